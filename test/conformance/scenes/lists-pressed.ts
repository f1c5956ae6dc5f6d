import { column, scene, scrolledWindow, treeView, window } from "themeshot";

const rows = [
  { values: ["Held"], expander: "active", children: [["Child"]] },
  ...["A row that is wider than the view", "C", "D", "E", "F"].map((text) => [text]),
];
const policies = { hscrollbarPolicy: "automatic", vscrollbarPolicy: "automatic" };

export default scene(
  window(
    { defaultWidth: 150, defaultHeight: 120 },
    scrolledWindow(policies, treeView({ rows, focused: true, enableGridLines: "both" }, column({ title: "Name" }))),
  ),
);
