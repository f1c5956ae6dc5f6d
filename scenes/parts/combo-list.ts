import { column, fromColumn, scene, scrolledWindow, textCell, treeView, window } from "themeshot";

const rows = [["Apple"], { values: ["Banana"], selected: true }, ["Cherry"]];

// What a combo box opens if the theme sets `appears-as-list`.
export default scene(
  window(
    { name: "gtk-combobox-popup-window", widthRequest: 120 },
    scrolledWindow(
      { hscrollbarPolicy: "never", vscrollbarPolicy: "never", shadowType: "in" },
      treeView({ rows, headersVisible: false }, column({}, textCell({ text: fromColumn(0) }))),
    ),
  ),
);
