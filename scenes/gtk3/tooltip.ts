import { scene, tooltip } from "themeshot/gtk3";

export default scene(tooltip({ markup: "A tooltip with <b>bold</b> text", iconName: "edit-find-symbolic" }));
