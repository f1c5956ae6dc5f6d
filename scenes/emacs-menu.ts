import { checkMenuItem, menu, menuItem, radioMenuItem, scene, separatorMenuItem } from "themeshot";

/** Emacs gives this name to a pop-up menu and to each item in it. */
const name = "emacs-menuitem";

export default scene(
  menu(
    { name },
    menuItem({ name, label: "Buffer Menu", state: "insensitive" }),
    separatorMenuItem({ name }),
    menuItem({ name, label: "*scratch*" }),
    menuItem({ name, label: "*Messages*", state: "prelight" }),
    menuItem({ name, label: "Others", submenu: menu({ name }) }),
    separatorMenuItem({ name }),
    checkMenuItem({ name, label: "Auto Fill", active: true }),
    radioMenuItem({ name, label: "Wrap at Window Edge", active: true }),
    radioMenuItem({ name, label: "Truncate Long Lines" }),
  ),
  { directions: ["ltr", "rtl"] },
);
