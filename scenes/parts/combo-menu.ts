import { cellView, menu, menuItem, type State, scene, separatorMenuItem, textCell } from "themeshot";

const item = (text: string, state: State = "normal") => menuItem({ state }, cellView({}, textCell({ text })));

// What a combo box opens, unless the theme sets `appears-as-list`.
export default scene(
  menu(
    { name: "gtk-combobox-popup-menu", reserveToggleSize: false, widthRequest: 120 },
    item("Apple"),
    item("Banana", "prelight"),
    separatorMenuItem(),
    item("Cherry", "insensitive"),
  ),
);
