import {
  checkMenuItem,
  imageMenuItem,
  menu,
  menuItem,
  radioMenuItem,
  scene,
  separatorMenuItem,
  tearoffMenuItem,
} from "themeshot";

export default scene(
  menu(
    {},
    tearoffMenuItem(),
    imageMenuItem({ stock: "gtk-new" }),
    imageMenuItem({ stock: "gtk-open", state: "prelight" }),
    menuItem({ label: "Open _Recent", submenu: menu() }),
    imageMenuItem({ stock: "gtk-save", state: "insensitive" }),
    separatorMenuItem(),
    checkMenuItem({ label: "_Toolbar", active: true }),
    checkMenuItem({ label: "_Full Screen", accelerator: "F11" }),
    separatorMenuItem(),
    radioMenuItem({ label: "_Icons", active: true }),
    radioMenuItem({ label: "_List" }),
    separatorMenuItem(),
    imageMenuItem({ stock: "gtk-quit" }),
  ),
  { directions: ["ltr", "rtl"] },
);
