import {
  column,
  fromColumn,
  iconCell,
  scene,
  stateGrid,
  type TreeRow,
  type TreeViewProps,
  textCell,
  treeView,
  type WidgetNode,
  window,
} from "themeshot";

const unseen = [["Unseen"]];
const rows: TreeRow[] = [
  {
    values: ["Home"],
    expanded: true,
    children: [
      { values: ["Music"], selected: true, expanded: true, children: [["Jazz"]] },
      { values: ["Hovered"], expander: "prelight", children: unseen },
    ],
  },
  { values: ["Media"], children: unseen },
];

function folders(props: TreeViewProps): WidgetNode {
  const cells = [iconCell({ file: "pictures/folder-small.xpm" }), textCell({ text: fromColumn(0) })];
  return treeView({ rows, headersVisible: false, widthRequest: 160, ...props }, column({}, ...cells));
}

export default scene(
  window(
    { borderWidth: 10 },
    stateGrid(
      { Plain: folders, Lines: (props) => folders({ enableTreeLines: true, rulesHint: true, ...props }) },
      { states: ["normal", "focused", "insensitive"] },
    ),
  ),
  { directions: ["ltr", "rtl"] },
);
