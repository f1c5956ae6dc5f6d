// Each of murrine's options through its values, one beyond the last included, its warnings, and some themes.
import { shootBoth } from "../compare.ts";
import { themeFigures } from "../engine-themes.ts";
import { CORE_SCENES } from "../scenes.ts";
import { sweep, writeSweptTheme } from "../sweep.ts";

const upTo = (last) => Array.from({ length: last + 1 }, (_, value) => value);
const row = (option, values, scenes, given = "", more = {}) => ({ option, values, scenes, given, ...more });

const THEMES = ["Greybird", "MurrinaCandy", "Blue-Submarine"];

const GLAZED = "buttons ranges progress checks";
const BARS = "menubarstyle = 1 toolbarstyle = 1";
const PAIRS = ["{ 1.3, 0.7 }", "{ 0.8, 1.0 }"];
const BORDERS = '{ "#803010", "#106040" }';
const FILLS = '{ "#f0d0a0", "#c0a070", "#80a0c0", "#a0d0f0" }';
const FIXED = `border_colors = ${BORDERS} gradient_colors = ${FILLS}`;
const FLAT = "{ 1.0, 1.0, 1.0, 1.0 }";
const THIN = { style: "xthickness = 1 ythickness = 1" };
const RTL = { rtl: true };

const ROWS = [
  row("glazestyle", upTo(6), `${GLAZED} bars list`, `${BARS} highlight_shade = 1.25 roundness = 3`),
  row("animation", ["FALSE", "TRUE"], "checks"),
  row("arrowstyle", upTo(3), "ranges combos entries menu notebooks controls-buttons lists-trees"),
  row("arrowstyle", [1, 2], "ranges menu list", "", { ...RTL, style: "GtkRange::stepper-size = 15" }),
  row("border_colors", [BORDERS, "FALSE"], `${GLAZED} bars list entries menu dialog`),
  row("border_shades", PAIRS, `${GLAZED} list entries menu`),
  row("cellstyle", upTo(2), "list"),
  row("colorize_scrollbar", ["FALSE", "TRUE"], "ranges controls-scrollbars"),
  row("comboboxstyle", upTo(2), "combos lists-combos menus-options", "roundness = 4"),
  row("comboboxstyle", [1], "combos menus-options", FIXED, { ...RTL, ...THIN }),
  row("comboboxstyle", [1], "combos", "", { style: "GtkComboBox::appears-as-list = 1" }),
  row("contrast", ["0.0", "0.6", "1.4", "2.5"], `${GLAZED} frames entries notebooks`),
  row("default_button_color", ['"#c04080"'], "buttons dialog", FIXED),
  row("expanderstyle", upTo(3), "frames lists-trees containers-frames"),
  row("expanderstyle", upTo(2), "frames containers-frames", "roundness = 3", {
    ...RTL,
    style: "GtkExpander::expander-size = 15",
  }),
  row("focus_color", ['"#e02080"'], "buttons entries list"),
  row(
    "focusstyle",
    upTo(4),
    "buttons checks entries list notebooks ranges containers-focus lists-icons",
    "roundness = 3",
  ),
  row("glow_shade", ["0.6", "1.4"], `${GLAZED} controls-tooltip`),
  row("glowstyle", upTo(6), `${GLAZED} bars`, `${BARS} glow_shade = 1.4 roundness = 4`),
  row(
    "gradient_colors",
    [FILLS, "FALSE"],
    `${GLAZED} bars list menu notebooks lists-icons`,
    `${BARS} prelight_shade = 1.2`,
  ),
  row("gradient_shades", [FLAT, "{ 1.3, 1.1, 0.9, 0.7 }"], `${GLAZED} entries list notebooks`),
  row("gradient_shades", ["{ 1.3, 1.1, 0.9, 0.7 }"], `${GLAZED} notebooks`, "glazestyle = 0"),
  row("handlestyle", upTo(3), "ranges containers-panes", "sliderstyle = 1 scrollbarstyle = 2"),
  row("highlight_shade", ["0.8", "1.0", "1.3"], `${GLAZED} notebooks entries`),
  row("lightborder_shade", ["0.7", "1.0", "1.5"], `${GLAZED} notebooks`, "roundness = 4"),
  row("lightborderstyle", upTo(4), GLAZED, "lightborder_shade = 1.5 roundness = 6"),
  row("listviewheaderstyle", upTo(3), "list lists-pressed", "listviewstyle = 1"),
  row("listviewheaderstyle", upTo(2), "list", `glazestyle = 0 gradient_shades = ${FLAT}`, RTL),
  row("listviewstyle", upTo(3), "list lists-trees"),
  row("menubaritemstyle", upTo(2), "bars menus-bars", "roundness = 4"),
  row("menubarstyle", upTo(4), "bars menus-bars"),
  row("menuitemstyle", upTo(3), "menu menus-bars", "roundness = 4"),
  row("menuitemstyle", [0, 2], "menu", FIXED),
  row("menustyle", upTo(4), "menu menus-items"),
  row("prelight_shade", ["0.8", "1.3"], "controls-scrollbars"),
  row("progressbarstyle", upTo(3), "progress controls-progress lists-cells"),
  row("reliefstyle", upTo(6), "buttons checks entries ranges combos", "roundness = 3"),
  row("rgba", ["FALSE", "TRUE"], "buttons"),
  row("roundness", [0, 1, 2, 3, 5, 12, 258], `${GLAZED} entries notebooks frames combos`),
  row(
    "roundness",
    [1, 6],
    "containers-notebooks containers-tab-arrows controls-progress text-entries containers-scrolling",
    "",
    RTL,
  ),
  row("roundness", [0, 6], `${GLAZED} entries combos`, "", THIN),
  row("scrollbarstyle", upTo(8), "ranges"),
  row("separatorstyle", upTo(4), "frames bars menu"),
  row("separatorstyle", [1], "frames menu", "", {
    style: "GtkWidget::wide-separators = 1 GtkWidget::separator-height = 5",
  }),
  row("shadow_shades", ["{ 2.0, 0.2 }"], "buttons checks", "reliefstyle = 5"),
  row("sliderstyle", upTo(4), "ranges controls-scales", "roundness = 3"),
  row("spinbuttonstyle", upTo(2), "entries text-entries"),
  row("spinbuttonstyle", [1], "entries", FIXED, RTL),
  row("stepperstyle", upTo(4), "ranges controls-scrollbars", "roundness = 4"),
  row("stepperstyle", [0, 3], "list", "roundness = 4", { style: "GtkScrolledWindow::scrollbars-within-bevel = 1" }),
  row("text_shade", ["0.5"], "labels list", "textstyle = 1"),
  row("textstyle", upTo(5), "labels buttons list menu text-labels", "text_shade = 0.6"),
  row("toolbarstyle", upTo(3), "bars menus-toolbars"),
  row("trough_border_shades", PAIRS, "ranges progress"),
  row("trough_shades", PAIRS, "ranges progress"),
  row("hilight_ratio", ["1.2"], "buttons"),
  row("highlight_ratio", ["1.3"], "buttons"),
  row("lightborder_ratio", ["1.5"], "buttons"),
  row("scrollbar_color", ['"#ff0000"'], "ranges"),
  ...["gradients", "profile", "squaredstyle", "style"].map((option) => row(option, ["FALSE"], "buttons")),
];

const RETIRED = "gradients hilight_ratio highlight_ratio lightborder_ratio profile squaredstyle style".split(" ");

/** Each statement follows another on its line, because GTK gives a renamed option the line of the token before it. */
async function warnings() {
  const statements = [...RETIRED.map((option) => `${option} = 1.0`), 'scrollbar_color = "red"'];
  const theme = writeSweptTheme("murrine", statements.map((statement) => `\nrgba = FALSE ${statement}`).join(""));
  const [{ warnings: printed, shot }] = await shootBoth({ theme, scenes: CORE_SCENES.slice(0, 1) });
  // The words are our own, so a warning agrees if it has GTK's line and names the same options.
  const gist = (line) => [/^.*?:\d+:/.exec(line), line.match(/"\w+"/g)].flat().join(" ");
  const ours = shot.diagnostics.map(({ at, message }) => gist(`${at.file}:${at.line}: ${message}`));
  const real = printed.split("\n").filter((line) => line.includes("Murrine"));
  const faults = real.filter((line) => !ours.includes(gist(line)));
  return { name: "murrine: warnings", value: (real.length - faults.length) / statements.length, target: 1, faults };
}

export default async function murrine({ quick }) {
  return [
    ...(await sweep("murrine", ROWS, { quick })),
    await warnings(),
    ...(await themeFigures(quick ? THEMES.slice(0, 1) : THEMES, { quick })),
  ];
}
