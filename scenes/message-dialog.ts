import { messageDialog, scene } from "themeshot";

export default scene(
  messageDialog({
    messageType: "warning",
    text: "Close without saving?",
    secondaryText: "The changes of the last ten minutes will be lost.",
    buttons: "ok-cancel",
  }),
  { directions: ["ltr", "rtl"] },
);
