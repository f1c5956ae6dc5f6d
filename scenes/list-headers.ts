import { column, fromColumn, scene, scrolledWindow, textCell, toggleCell, treeView, window } from "themeshot";

const rows = [["One", "Two"], { values: ["Three", "Four"], selected: true }];
const second = () => textCell({ text: fromColumn(1) });

export default scene(
  window(
    { borderWidth: 10 },
    scrolledWindow(
      { shadowType: "in", hscrollbarPolicy: "never", heightRequest: 110 },
      treeView(
        { rows, rulesHint: true },
        column({ title: "Normal", clickable: true, resizable: true }),
        column({ title: "Prelight", state: "prelight" }, second()),
        column({ title: "Active", state: "active" }),
        column({ title: "Focused", focused: true }, second()),
        column({ title: "Ascending", sort: "ascending" }),
        column({ title: "Descending", sort: "descending" }, second()),
        column({ title: "Mixed" }, toggleCell({ inconsistent: true }), toggleCell({ inconsistent: true, radio: true })),
      ),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
