import { scene, tooltip } from "themeshot";

export default scene(tooltip({ stock: "gtk-save", markup: "<b>Save</b>\nWrite the document to its file" }), {
  directions: ["ltr", "rtl"],
});
