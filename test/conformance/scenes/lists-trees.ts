import {
  column,
  fromColumn,
  hbox,
  iconCell,
  scene,
  scrolledWindow,
  textCell,
  toggleCell,
  treeView,
  vbox,
  window,
} from "themeshot";

const leaf = (name: string) => [name, "file", false];
const rows = [
  {
    values: ["A long name at the top", "folder", true],
    expanded: true,
    children: [
      { values: ["Open", "folder", true], expanded: true, selected: true, children: [leaf("One"), leaf("Two")] },
      { values: ["Shut", "folder", false], expander: "prelight", children: [leaf("Unseen")] },
      { values: ["Last", "folder", false], expanded: true, children: [leaf("Deep")] },
    ],
  },
  { values: leaf("Plain"), selected: true },
];
const name = (props = {}) =>
  column(
    { title: "_Name", ...props },
    iconCell({ file: "lists-dot.xpm", followState: true }),
    textCell({ text: fromColumn(0) }),
  );
const kind = (props = {}) => column({ title: "Kind", ...props }, textCell({ text: fromColumn(1) }));
const done = (props = {}) => column({ title: "Done", ...props }, toggleCell({ active: fromColumn(2) }));

export default scene(
  window(
    {},
    vbox(
      { spacing: 4 },
      hbox(
        { spacing: 4 },
        treeView(
          { rows, rulesHint: true, enableTreeLines: true, focused: true },
          name({ sort: "ascending" }),
          kind({ state: "prelight" }),
          kind({ state: "active" }),
        ),
        treeView(
          { rows, enableGridLines: "both", focused: true },
          name({ spacing: 3 }),
          done({ sort: "descending", alignment: 1 }),
          kind({ alignment: 0.5, focused: true }),
        ),
      ),
      hbox(
        { spacing: 4 },
        treeView({ rows, state: "insensitive", rulesHint: true }, name(), done()),
        treeView(
          {
            rows,
            showExpanders: false,
            levelIndentation: 9,
            headersVisible: false,
            enableGridLines: "horizontal",
            focused: true,
          },
          name({ maxWidth: 60 }),
          kind({ visible: false }),
        ),
        scrolledWindow(
          // Wide enough for all columns: right to left, where GTK scrolls a narrower view to depends on timing.
          { widthRequest: 330, heightRequest: 100 },
          treeView({ rows, enableGridLines: "vertical" }, name(), kind(), done()),
        ),
      ),
      hbox(
        { spacing: 4, heightRequest: 110 },
        treeView({ focused: true }, name(), kind()),
        treeView(
          { rows: [leaf("One"), leaf("Two")], widthRequest: 333 },
          kind({ expand: true }),
          done({ fixedWidth: 25 }),
          name({ expand: true, minWidth: 90 }),
          kind(),
        ),
        treeView(
          { rows: [{ values: leaf("One"), hovered: true }], focused: true },
          column({}, toggleCell(), toggleCell({ radio: true })),
        ),
      ),
    ),
  ),
);
