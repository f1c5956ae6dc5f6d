import { button, image, infoBar, label, scene, vbox, window } from "themeshot";

const MESSAGES = [
  ["info", "The document has been saved."],
  ["warning", "The file has changed on disk."],
  ["question", "Keep the older version too?"],
  ["error", "The folder cannot be read."],
] as const;

export default scene(
  window(
    { borderWidth: 12 },
    vbox(
      { spacing: 8 },
      ...MESSAGES.map(([messageType, text]) =>
        infoBar(
          { messageType, buttons: [button({ stock: "gtk-ok" })] },
          image({ stock: `gtk-dialog-${messageType}`, size: "gtk-large-toolbar", pack: { expand: false } }),
          label({ label: text, xalign: 0 }),
        ),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
