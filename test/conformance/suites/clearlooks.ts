// Each of clearlooks' options through its values in each of its styles, and the installed themes that use it.
import { themeFigures } from "../engine-themes.ts";
import { sweep } from "../sweep.ts";

const STYLES = ["CLASSIC", "GLOSSY", "INVERTED", "GUMMY"];
const THEMES = ["Clearlooks", "TraditionalGreen", "TraditionalOk", "YaruGreen", "YaruOk"];
const FLAGS = ["FALSE", "TRUE"];

const RAISED = "buttons checks entries combos ranges progress notebooks";
const FOCUSED = "buttons checks entries list notebooks ranges containers-focus lists-icons";
const EVERYTHING = `${RAISED} bars dialog frames labels list menu`;
const RARE = [
  "basic-buttons controls-buttons controls-progress controls-scales controls-scrollbars controls-status controls-tooltip",
  "containers-notebooks containers-panes containers-scrolling lists-cells lists-combos lists-icons menus-bars",
  "menus-options menus-toolbars text-entries",
].join(" ");

const HINTS = {
  treeview: "entries",
  "treeview-header": "buttons",
  statusbar: "frames",
  comboboxentry: "buttons frames",
  spinbutton: "entries",
  scale: "ranges",
  hscale: "ranges",
  vscale: "ranges",
  scrollbar: "ranges",
  hscrollbar: "ranges",
  vscrollbar: "ranges",
  progressbar: "progress ranges",
  menubar: "menu",
  unknown: "ranges progress list bars",
};

const row = (option, values, scenes, more = {}) => ({ option, values, scenes, ...more });
const thickness = (x, y) => ({ style: `xthickness = ${x} ythickness = ${y}` });

const IN_EACH_STYLE = [
  row("radius", ["0.0", "1.5", "6.0", "14.0"], `${RAISED} frames menu`),
  row("radius", ["5.0"], RARE),
  row("radius", ["4.0"], EVERYTHING, { rtl: true }),
  row("radius", ["4.0"], "buttons checks entries combos notebooks", thickness(2, 2)),
  row("radius", ["4.0"], "buttons checks entries progress notebooks", thickness(4, 3)),
  row("contrast", ["0.8", "1.5"], `${RAISED} list`),
  row("focus_color", ['"#e02080"'], FOCUSED),
  row("disable_focus", FLAGS, FOCUSED),
  row("scrollbar_color", ['"#c04030"', '"#70b050"'], "ranges"),
  row("colorize_scrollbar", FLAGS, "ranges controls-scrollbars"),
  row("reliefstyle", [0, 1, 256], "buttons dialog menus-options"),
  row("menubarstyle", [0, 1, 2, 3], "bars"),
  row("toolbarstyle", [0, 1, 2], "bars menus-toolbars"),
];

const ROWS = [
  row("style", STYLES, EVERYTHING),
  ...STYLES.flatMap((style) => IN_EACH_STYLE.map((each) => ({ ...each, given: `style = ${style}` }))),
  ...Object.entries(HINTS).map(([hint, scenes]) => row("hint", [`"${hint}"`], scenes)),
  row("animation", FLAGS, "checks"),
  row("radius", [3], "buttons"),
  ...["sunkenmenubar", "progressbarstyle", "menuitemstyle", "listviewitemstyle"].map((name) => row(name, [1], "bars")),
];

export default async function clearlooks({ quick }) {
  return [
    ...(await sweep("clearlooks", ROWS, { quick })),
    ...(await themeFigures(quick ? THEMES.slice(0, 1) : THEMES, { quick })),
  ];
}
