import { button, dialog, label, scene } from "themeshot";

const buttons = [
  button({ label: "Yes", focused: true }),
  button({ label: "No", state: "prelight" }),
  button({ label: "Save All" }),
];

export default scene(
  dialog({ name: "emacs-dialog", buttons }, label({ label: "Save file ~/notes.org?", xpad: 10, ypad: 10 })),
  { directions: ["ltr", "rtl"] },
);
