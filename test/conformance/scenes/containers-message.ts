import { messageDialog, scene } from "themeshot";

export default scene(
  messageDialog({
    messageType: "question",
    text: "Replace the file?",
    secondaryText:
      "A file of that name is already there. Replacing it overwrites its contents, which cannot be undone.",
    buttons: "yes-no",
  }),
);
