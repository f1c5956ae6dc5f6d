import {
  column,
  fromColumn,
  hbox,
  iconCell,
  iconView,
  progressCell,
  scene,
  scrolledWindow,
  type TreeViewProps,
  textCell,
  toggleCell,
  treeView,
  vbox,
  type WidgetNode,
  window,
} from "themeshot/gtk3";

const rows: TreeViewProps["rows"] = [
  {
    values: ["Open", true, 80],
    expanded: true,
    children: [{ values: ["Selected", true, 50], selected: true }, ["Child", false, 20]],
  },
  { values: ["Closed", false, 0], children: [["Hidden", false, 0]] },
  ["", false, 0],
  { values: ["Hover", true, 100], hovered: true },
];

const framed = (view: WidgetNode, heightRequest: number) =>
  scrolledWindow({ shadowType: "in", widthRequest: 330, heightRequest }, view);

function tree(props: TreeViewProps, header: "hover" | "active"): WidgetNode {
  const columns = [
    column({ title: "Name", sort: "ascending" }),
    column(
      { title: "Done", state: header },
      toggleCell({ active: fromColumn(1) }),
      toggleCell({ active: fromColumn(1), radio: true }),
    ),
    column({ title: "Progress" }, progressCell({ value: fromColumn(2) })),
  ];
  return framed(treeView({ rows, separators: [2], ...props }, ...columns), 170);
}

const icons = iconView(
  { rows: [["Music"], { values: ["Photos"], selected: true }, ["Work"]] },
  iconCell({ iconName: "folder", size: "gtk-dnd" }),
  textCell({ text: fromColumn(0) }),
);

export default scene(
  window(
    { borderWidth: 12 },
    hbox(
      { spacing: 12 },
      vbox({ spacing: 12 }, tree({ focused: true }, "hover"), tree({ state: "disabled" }, "hover")),
      vbox({ spacing: 12 }, tree({ enableGridLines: "both", enableTreeLines: true }, "active"), framed(icons, 170)),
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
