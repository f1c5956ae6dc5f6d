import { button, hbox, messageDialog, scene } from "themeshot/gtk3";

export default scene(
  messageDialog({
    // As on desktops whose dialogs have header bars.
    titlebar: hbox({ heightRequest: 16 }),
    text: "Save the changes?",
    secondaryText: "They will be lost if you close without saving.",
    buttons: [
      button({ label: "Discard", cssClasses: ["destructive-action"] }),
      button({ label: "Cancel", state: "hover" }),
      button({ label: "Save", default: true }),
    ],
  }),
  { directions: ["ltr", "rtl"] },
);
