import { image, messageDialog, scene } from "themeshot";

export default scene(
  messageDialog({
    text: "<i>Saved</i>",
    useMarkup: true,
    secondaryText: "In <b>notes</b>",
    secondaryUseMarkup: true,
    image: image({ stock: "gtk-save", size: "gtk-dnd" }),
    buttons: "ok",
  }),
);
