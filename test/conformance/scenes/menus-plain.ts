import { menu, menuItem, scene, tearoffMenuItem } from "themeshot";

export default scene(menu({}, tearoffMenuItem(), menuItem({ label: "_One" }), menuItem({ label: "T_wo" })));
