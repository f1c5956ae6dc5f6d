import { STATES } from "../../../harness/model/state.ts";
import { ARROWS, EXPANDER_STYLES, ORIENTATIONS, SHADOWS, SIDES } from "../../../harness/toolkits/gtk2/paint/enums.ts";

const CELL = { width: 50, height: 40 };
const COLUMNS = 20;
const MARGIN = 4;

export const EDGES = ["north-west", "north", "north-east", "west", "east", "south-west", "south", "south-east"];

const ROWS = ["even", "odd"].flatMap((row) =>
  ["", "_ruled", "_sorted", "_ruled_sorted"].map((end) => `cell_${row}${end}`),
);

/** For each function, the details that an engine tells apart, with the class that they need if they need one. */
export const DETAILS = {
  arrow: ["menu_scroll_arrow_up", "hscrollbar GtkHScrollbar", "vscrollbar GtkVScrollbar", "vscrollbar"],
  box: [
    "buttondefault",
    "trough",
    "menu GtkMenu",
    "paned",
    "optionmenu GtkOptionMenu",
    "optionmenu",
    "hscrollbar",
  ].concat(["spinbutton", "spinbutton_up", "spinbutton_down"].map((detail) => `${detail} GtkSpinButton`)),
  box_gap: ["notebook"],
  check: ["check", "cellcheck"],
  diamond: [],
  expander: ["expander GtkExpander", "treeview GtkTreeView"],
  extension: ["tab"],
  flat_box: ["text", "entry_bg", "viewportbin", "tooltip", ...ROWS.map((detail) => `${detail} GtkTreeView`)],
  focus: ["add-mode", "colorwheel_light", "colorwheel_dark", "button"],
  handle: ["paned"],
  hline: ["label", "menuitem"],
  option: ["option", "radio"],
  resize_grip: [],
  shadow: ["buttondefault", "trough", "menu", "entry GtkSpinButton", "spinbutton GtkSpinButton", "frame"],
  shadow_gap: ["frame"],
  slider: ["hscale", "vscale"],
  spinner: ["spinner GtkSpinner"],
  tab: ["optionmenutab GtkOptionMenu"],
  vline: [],
};

/** Below these sizes a part of the drawing has a negative size, which X and cairo each treat in their own way. */
const SMALLEST = { box: 4, check: 3, focus: 4, handle: 3, option: 3, slider: 9 };

function randomRect(dice, name, area) {
  const least = SMALLEST[name] ?? 1;
  const side = (room) => least + dice.below(dice.chance(0.15) ? 5 : room - 2 * MARGIN - least);
  const [x, y, width, height] = [area.x + MARGIN, area.y + MARGIN, side(area.width), side(area.height)];
  if (name === "expander") return { x: x + 20, y: y + 16, width: 0, height: 0 };
  return { x, y, width: name === "vline" ? 0 : width, height: name === "hline" ? 0 : height };
}

function randomStep(dice, index, styles) {
  const area = { x: (index % COLUMNS) * CELL.width, y: Math.floor(index / COLUMNS) * CELL.height, ...CELL };
  const name = dice.pick(Object.keys(DETAILS));
  const [detail, type = "GtkButton"] = dice.pick([...DETAILS[name], undefined])?.split(" ") ?? [];
  const call = { function: name, detail, state: dice.pick(STATES), rect: randomRect(dice, name, area), area };
  const extras = {
    shadow: dice.pick(SHADOWS),
    arrow: dice.pick(ARROWS.slice(0, 4)),
    gapSide: dice.pick(SIDES),
    gapStart: dice.below(10),
    gapWidth: dice.below(16),
    orientation: dice.pick(ORIENTATIONS),
    edge: dice.pick(EDGES),
    expander: dice.pick(EXPANDER_STYLES),
    step: dice.below(20),
  };
  if (["hline", "vline", "focus", "expander", "resize_grip"].includes(name)) delete extras.shadow;
  return { type, name: `s${dice.below(styles)}`, direction: dice.pick(["ltr", "rtl"]), call: { ...call, ...extras } };
}

/** A grid of calls of every kind and size, for widgets named `s0` and so on. */
export function randomSheet(dice, rows, styles) {
  const steps = Array.from({ length: rows * COLUMNS }, (_, index) => randomStep(dice, index, styles));
  return { steps, width: COLUMNS * CELL.width, height: rows * CELL.height };
}
