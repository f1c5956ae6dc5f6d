import { button, checkButton, dialog, entry, scene, vbox } from "themeshot/gtk3";

export default scene(
  dialog(
    { buttons: [button({ label: "_Cancel" }), button({ label: "_Rename", default: true })] },
    vbox(
      { spacing: 8, margin: 12 },
      entry({ text: "Notes", focused: true }),
      checkButton({ label: "Keep a copy", active: true }),
    ),
  ),
);
