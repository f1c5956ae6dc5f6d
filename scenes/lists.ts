import {
  column,
  fromColumn,
  progressCell,
  scene,
  stateGrid,
  type TreeViewProps,
  textCell,
  toggleCell,
  treeView,
  type WidgetNode,
  window,
} from "themeshot";

const rows = [
  ["Apple", true, 20],
  ["Banana", false, 55],
  { values: ["Cherry", true, 90], selected: true },
  { values: ["Damson", false, 0], selected: true },
];

function fruit(props: TreeViewProps): WidgetNode {
  return treeView(
    { rows, ...props },
    column({ title: "Name", sort: "ascending", resizable: true }, textCell({ text: fromColumn(0) })),
    column(
      { title: "Ripe" },
      toggleCell({ active: fromColumn(1) }),
      toggleCell({ active: fromColumn(1), radio: true }),
    ),
    column({ title: "Grown" }, progressCell({ value: fromColumn(2), width: 70 })),
  );
}

export default scene(
  window(
    { borderWidth: 10 },
    stateGrid(
      {
        Plain: fruit,
        Ruled: (props) => fruit({ rulesHint: true, ...props }),
        Grid: (props) => fruit({ enableGridLines: "both", ...props }),
      },
      { states: ["normal", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
