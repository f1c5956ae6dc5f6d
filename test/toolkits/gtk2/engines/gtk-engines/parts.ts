import { SHADOWS, SIDES } from "../../../../../harness/toolkits/gtk2/paint/enums.ts";

const box = (detail, type, more = {}) => ({ function: "box", detail, type, size: [32, 22], ...more });
const along = (title, base, field, values) => values.map((value) => [`${title} ${value}`, { ...base, [field]: value }]);

const mark = { size: [13, 13] };
const gap = { gapStart: 5, gapWidth: 10 };
const MARKED = ["in", "out", "etched-in"];

/** One of each thing that the engines of gtk-engines draw in their own way, by title. */
const PARTS = [
  ...along("button", box("button", "GtkButton"), "state", ["normal", "prelight", "insensitive"]),
  ["pressed button", box("button", "GtkButton", { state: "active", shadow: "in" })],
  ["insensitive mixed button", box("button", "GtkButton", { state: "insensitive", shadow: "etched-in" })],
  ["entry", { function: "shadow", detail: "entry", type: "GtkEntry", shadow: "in" }],
  ...along("option menu", box("optionmenu", "GtkOptionMenu"), "direction", ["ltr", "rtl"]),
  ["spin panel", box("spinbutton", "GtkSpinButton", { size: [16, 24], shadow: "in" })],
  ["pressed spin arrow", box("spinbutton_up", "GtkSpinButton", { size: [16, 12], state: "active", shadow: "in" })],
  ...along("scale", box("", "GtkHScale", { shadow: "in" }), "detail", ["trough", "trough-lower"]),
  ["knob", { function: "slider", detail: "hscale", orientation: "horizontal", size: [31, 14] }],
  ["scrollbar trough", box("trough", "GtkHScrollbar", { size: [34, 15], shadow: "in", state: "active" })],
  ["slider", { function: "slider", detail: "slider", orientation: "vertical", size: [14, 26] }],
  ...along("stepper", box("", "GtkButton", { size: [15, 15] }), "detail", ["hscrollbar", "vscrollbar"]),
  ["progress trough", box("trough", "GtkProgressBar", { shadow: "in" })],
  ["progress", box("bar", "GtkProgressBar", { state: "prelight" })],
  ["menu", box("menu", "GtkMenu")],
  ["menu item", box("menuitem", "GtkMenuItem", { state: "prelight" })],
  ["row of an odd height", { function: "flat_box", detail: "cell_odd", type: "GtkTreeView", state: "selected" }],
  ...along("frame", { function: "shadow", detail: "frame" }, "shadow", SHADOWS.slice(1)),
  ...along("page", { function: "box_gap", detail: "notebook", type: "GtkNotebook", ...gap }, "gapSide", [
    "top",
    "right",
  ]),
  ...along("tab", { function: "extension", detail: "tab" }, "gapSide", SIDES),
  ["tab behind", { function: "extension", detail: "tab", gapSide: "bottom", state: "active" }],
  ...along("check", { function: "check", ...mark }, "shadow", MARKED),
  ...along("radio", { function: "option", ...mark }, "shadow", MARKED),
  ...along("arrow", { function: "arrow", size: [11, 11] }, "arrow", ["left", "down"]),
  ["stepper's arrow", { function: "arrow", detail: "vscrollbar", arrow: "up", size: [8, 8] }],
  [
    "option menu's arrow",
    { function: "tab", detail: "optionmenutab", type: "GtkOptionMenu", at: [9, 4], size: [7, 13] },
  ],
  ["focus", { function: "focus", detail: "button", at: [7, 7], size: [24, 16] }],
  ["pane handle", { function: "handle", detail: "paned", type: "GtkVPaned", orientation: "horizontal", size: [32, 7] }],
  ["separator", { function: "hline", size: [30, 0] }],
  ["separator given backwards", { function: "hline", at: [24, 4], size: [-12, 0] }],
  ["resize grip", { function: "resize_grip", edge: "south-east" }],
  ["diamond", { function: "diamond", size: [18, 18] }],
];

/** Every part in each of a fixture's styles, which widgets choose by their names. */
export function partsIn(names) {
  return Object.fromEntries(
    names.flatMap((name) => PARTS.map(([title, part]) => [`${name}: ${title}`, { ...part, name }])),
  );
}
