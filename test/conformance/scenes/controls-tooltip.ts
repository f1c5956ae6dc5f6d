import { scene, tooltip } from "themeshot";

const markup = "<b>Save</b> writes the document to its file, and this text is long enough to need a second line";

export default scene(tooltip({ markup, stock: "gtk-save" }));
