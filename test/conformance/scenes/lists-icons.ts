import {
  fromColumn,
  hbox,
  iconCell,
  iconView,
  scene,
  scrolledWindow,
  textCell,
  toggleCell,
  vbox,
  window,
} from "themeshot";

const rows = [
  ["One"],
  { values: ["Two\nlines"], selected: true },
  ["A wide third"],
  { values: ["Four"], selected: true },
  ["Five"],
];
const cells = () => [
  iconCell({ file: "lists-dot.xpm", followState: true }),
  textCell({ text: fromColumn(0), xalign: 0.5 }),
];
const size = { widthRequest: 260, heightRequest: 190 };

export default scene(
  window(
    {},
    vbox(
      { spacing: 4 },
      hbox(
        { spacing: 4 },
        iconView({ rows, focused: true, ...size }, ...cells()),
        iconView(
          { rows, itemWidth: 45, spacing: 3, margin: 2, itemPadding: 1, rowSpacing: 9, columnSpacing: 1, ...size },
          ...cells(),
        ),
        iconView({ rows, state: "insensitive", columns: 3, ...size }, ...cells()),
      ),
      hbox(
        { spacing: 4 },
        iconView({ rows, itemOrientation: "horizontal", spacing: 2, focused: true, ...size }, ...cells(), toggleCell()),
        scrolledWindow(
          { widthRequest: 200, hscrollbarPolicy: "automatic", vscrollbarPolicy: "automatic" },
          iconView({ rows }, ...cells()),
        ),
        iconView({ rows, columns: 2 }),
        iconView({}),
      ),
    ),
  ),
);
