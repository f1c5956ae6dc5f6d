// What only a typed scene can ask of the views: open trees, selections, cursors, and the pointer on a part.
import * as ui from "themeshot/gtk3";

const rows: ui.TreeRow[] = [
  {
    values: ["Herbs", true],
    expanded: true,
    children: [
      { values: ["Basil", true], selected: true },
      {
        values: ["Mint", false],
        expanded: true,
        expander: "prelight",
        children: [
          ["Pepper", true],
          ["Spear", false],
        ],
      },
      { values: ["Sage", false], children: [["Hidden", true]] },
    ],
  },
  { values: ["Roots", false], selected: true, children: [["Hidden", true]] },
];

function tree(props: ui.TreeViewProps) {
  const sown = ui.column({ title: "Sown", state: "active" }, ui.toggleCell({ active: ui.fromColumn(1) }));
  return ui.treeView({ rows, ...props }, ui.column({ title: "Name", state: "hover" }), sown);
}

const row = (...children: ui.WidgetNode[]) => ui.hbox({ spacing: 6 }, ...children);
const page = (title: string) => ui.label({ label: title, pack: { name: title, title } });
const tabs = Array.from({ length: 8 }, (_, index) => ({ tab: `Tab ${index}`, content: page(`Page ${index}`) }));

export default ui.scene(
  ui.window(
    {},
    ui.vbox(
      { spacing: 6 },
      row(
        tree({ enableTreeLines: true, focused: true }),
        tree({ levelIndentation: 7, enableGridLines: "both" }),
        tree({
          showExpanders: false,
          levelIndentation: 12,
          separators: [1],
          rows: [rows[0], ["", false], ["Last", true]],
        }),
      ),
      ui.iconView(
        { columns: 3, focused: true, rows: [["One"], { values: ["Two"], selected: true }, ["Three"]] },
        ui.iconCell({ iconName: "folder" }),
        ui.textCell({ text: ui.fromColumn(0) }),
      ),
      row(
        ui.entry({ text: "Some selected text", selection: [5, 13], focused: true }),
        ui.entry({ text: "abc שלום", cursor: 4, focused: true }),
        ui.searchEntry({
          text: "A long text that goes far beyond the room",
          cursor: -1,
          state: "hover",
          part: "secondary-icon",
        }),
      ),
      row(
        ui.spinButton({ value: 4, state: "hover", part: "up" }),
        ui.spinButton({ value: 4, state: "active", part: "down" }),
        ...([{ state: "hover" }, { state: "active" }, { focused: true }] as const).map((props) =>
          ui.comboBoxText({ items: ["One"], active: 0, ...props }),
        ),
      ),
      row(
        ui.textView({ text: "First line\nSecond line\nThird", selection: [3, 25], widthRequest: 120 }),
        ui.calendar({ markedDays: [3, 15], showWeekNumbers: true, state: "hover", part: "next-month" }),
        ui.notebook({ page: 5, scrollable: true, widthRequest: 300, state: "hover", part: "4" }, ...tabs),
      ),
      row(
        ui.stackSwitcher({ stack: "pages" }),
        ui.stack({ id: "pages", visibleChildName: "Two" }, page("One"), page("Two")),
      ),
    ),
  ),
);
