import { EXPANDER_STYLES, SHADOWS, SIDES } from "../../../../../harness/toolkits/gtk2/paint/enums.ts";
import { recordedSheet } from "../recording.ts";

const each = (values, make) => Object.fromEntries(values.map(make));
const gap = { gapStart: 5, gapWidth: 8 };
const spin = { type: "GtkSpinButton", shadow: "in" };
const row = { function: "flat_box", type: "GtkTreeView" };
const mark = { shadow: "in", size: [13, 13] };

export const BUILTIN_CASES = recordedSheet("built-in", {
  ...each(SHADOWS, (shadow) => [`box, shadow ${shadow}`, { function: "box", shadow }]),
  ...each(SHADOWS.slice(1), (shadow) => [`thin shadow ${shadow}`, { function: "shadow", shadow, name: "thin" }]),
  "shadow with no thickness across": { function: "shadow", name: "uneven" },
  "default ring": { function: "box", shadow: "in", detail: "buttondefault" },
  trough: { function: "box", shadow: "in", detail: "trough" },
  menu: { function: "box", detail: "menu", type: "GtkMenu" },
  "adwaita's menu": { function: "box", detail: "menu", type: "GtkMenu", name: "adwaita" },
  "adwaita's other boxes": { function: "box", detail: "menu", name: "adwaita" },
  "option menu": { function: "box", detail: "optionmenu", type: "GtkOptionMenu", size: [32, 20] },
  "selected pane without the focus": { function: "box", detail: "paned", state: "selected" },
  ...each(["ltr", "rtl"], (direction) => [
    `spin panel, ${direction}`,
    { ...spin, function: "box", detail: "spinbutton", direction },
  ]),
  ...each(["ltr", "rtl"], (direction) => [
    `spin entry, ${direction}`,
    { ...spin, function: "shadow", detail: "entry", direction },
  ]),
  "spin stepper": { ...spin, function: "box", detail: "spinbutton_up", shadow: "out" },
  ...each(SIDES, (gapSide) => [`box with a gap, ${gapSide}`, { function: "box_gap", gapSide, ...gap }]),
  ...each(SIDES, (gapSide) => [
    `frame with a gap, ${gapSide}`,
    { function: "shadow_gap", shadow: "etched-in", gapSide, ...gap },
  ]),
  "a narrow frame loses the end of its gapped side": {
    function: "shadow_gap",
    gapSide: "left",
    size: [10, 24],
    ...gap,
  },
  ...each(SIDES, (gapSide) => [`tab open to the ${gapSide}`, { function: "extension", state: "active", gapSide }]),
  "horizontal line": { function: "hline", size: [20, 0] },
  "thick line": { function: "hline", size: [20, 0], name: "uneven" },
  "vertical line": { function: "vline", size: [0, 20] },
  "insensitive label line": { function: "hline", size: [20, 0], detail: "label", state: "insensitive" },
  tooltip: { function: "flat_box", detail: "tooltip" },
  "entry background": { function: "flat_box", detail: "entry_bg" },
  "odd, ruled and sorted row": { ...row, detail: "cell_odd_ruled_sorted" },
  "odd row from the even colour": { ...row, detail: "cell_odd_ruled", name: "bold" },
  "selected row without the focus": { ...row, detail: "cell_even", state: "selected" },
  "selected sorted row": { ...row, detail: "cell_even_sorted", state: "selected" },
  check: { ...mark, function: "check" },
  "inconsistent check": { ...mark, function: "check", shadow: "etched-in" },
  "menu check": { ...mark, function: "check", detail: "check", size: [22, 22] },
  radio: { ...mark, function: "option" },
  "inconsistent radio": { ...mark, function: "option", shadow: "etched-in" },
  ...each(["up", "down", "left", "right"], (arrow) => [`arrow ${arrow}`, { function: "arrow", arrow, size: [12, 12] }]),
  "insensitive arrow": { function: "arrow", arrow: "down", state: "insensitive", size: [20, 5] },
  "option menu arrows": { function: "tab", type: "GtkOptionMenu", name: "bold" },
  ...each(EXPANDER_STYLES, (expander) => [`expander ${expander}`, { function: "expander", expander, at: [20, 16] }]),
  "large expander, rtl": {
    ...row,
    function: "expander",
    expander: "collapsed",
    at: [20, 16],
    name: "bold",
    direction: "rtl",
  },
  focus: { function: "focus" },
  "wide, dashed focus": { function: "focus", name: "bold" },
  "solid focus": { function: "focus", name: "solid" },
  slider: { function: "slider", detail: "hscale", orientation: "horizontal" },
  handle: { function: "handle", orientation: "vertical" },
  "pane handle": { function: "handle", detail: "paned", shadow: "none", orientation: "horizontal", size: [32, 5] },
  ...each(["south-east", "south-west", "north-west", "east", "north"], (edge) => [
    `grip ${edge}`,
    { function: "resize_grip", edge },
  ]),
  diamond: { function: "diamond", size: [24, 12] },
  spinner: { function: "spinner", step: 3, size: [24, 24] },
  ...each(["tiny", "huge"], (name) => [
    `${name} expander`,
    { ...row, function: "expander", expander: "collapsed", at: [20, 16], name },
  ]),
});
