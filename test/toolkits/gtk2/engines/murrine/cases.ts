import { STATES } from "../../../../../harness/model/state.ts";
import { SHADOWS, SIDES } from "../../../../../harness/toolkits/gtk2/paint/enums.ts";
import { recordedSheet } from "../recording.ts";

/** A case for each value of one field. A `name` picks a style of fixtures/murrine.gtkrc. */
const each = (title, base, field, values) =>
  Object.fromEntries(values.map((value) => [`${title}, ${value}`, { ...base, [field]: value }]));
const numbered = (name) => [0, 1, 2, 3, 4, 5].map((number) => `${name}${number}`);
const box = (detail, type, more = {}) => ({ function: "box", detail, type, size: [32, 22], ...more });

const STYLES = ["plain", "one", "two"];
const button = box("button", "GtkButton");
const mark = { shadow: "in", size: [16, 16] };
const gap = { gapStart: 5, gapWidth: 10 };

export const MURRINE_CASES = recordedSheet("murrine", {
  entry: { function: "shadow", detail: "entry", type: "GtkEntry", at: [0, 0] },
  ...each("button", button, "state", STATES),
  ...each("button", button, "name", ["round", "square", "fixed", "one", ...numbered("glaze"), ...numbered("glow")]),
  "pressed button": { ...button, shadow: "in" },
  "upright button": { ...button, size: [14, 26] },
  ...each("option menu", box("optionmenu", "GtkOptionMenu"), "name", ["plain", "one"]),
  ...each("spin panel", box("spinbutton", "GtkSpinButton", { size: [16, 24] }), "direction", ["ltr", "rtl"]),
  ...each("scale knob", box("hscale", "GtkHScale", { size: [15, 20] }), "name", STYLES),
  ...each("scale", box("", "GtkHScale", { name: "round" }), "detail", ["trough", "trough-lower"]),
  ...each("scrollbar trough", box("trough", "GtkHScrollbar", { size: [34, 14] }), "name", STYLES),
  ...each("scrollbar slider", box("slider", "GtkHScrollbar", { size: [34, 14] }), "name", ["one", "two"]),
  stepper: box("hscrollbar", "GtkHScrollbar", { size: [14, 14] }),
  ...each("progress", box("bar", "GtkProgressBar"), "name", ["plain", "two"]),
  ...each("menu bar", box("menubar", "GtkMenuBar"), "name", STYLES),
  ...each("toolbar", box("toolbar", "GtkToolbar"), "name", ["plain", "two"]),
  ...each("menu", box("menu", "GtkMenu"), "name", ["plain", "two"]),
  ...each("menu item", box("menuitem", "GtkMenuItem"), "name", STYLES),
  tooltip: { function: "flat_box", detail: "tooltip" },
  ...each("row", { function: "flat_box", detail: "cell_odd", type: "GtkTreeView", state: "selected" }, "name", STYLES),
  ...each("frame", { function: "shadow", detail: "frame" }, "shadow", SHADOWS.slice(1)),
  ...each("page", { function: "box_gap", detail: "notebook", name: "round", ...gap }, "gapSide", SIDES),
  ...each("tab", { function: "extension", detail: "tab", name: "round", size: [25, 21] }, "gapSide", SIDES),
  ...each("check", { function: "check", ...mark }, "shadow", ["in", "out", "etched-in"]),
  ...each("radio", { function: "option", ...mark }, "shadow", ["in", "out", "etched-in"]),
  ...each("arrow", { function: "arrow", arrow: "left", size: [11, 11] }, "name", STYLES),
  ...each("option menu's arrows", { function: "tab", size: [7, 13] }, "name", STYLES),
  ...each("focus", { function: "focus", detail: "button", at: [7, 7], size: [24, 16] }, "name", STYLES),
  ...each("handle", { function: "handle", orientation: "vertical" }, "name", STYLES),
  ...each("separator", { function: "hline", size: [30, 0] }, "name", ["plain", "one"]),
  expander: { function: "expander", type: "GtkExpander", expander: "collapsed", name: "two", at: [16, 16] },
  "resize grip": { function: "resize_grip", edge: "south-east" },
});
