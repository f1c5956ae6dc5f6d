import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { STATES } from "../../../harness/model/state.ts";
import { EXPANDER_STYLES, ORIENTATIONS, SHADOWS, SIDES } from "../../../harness/toolkits/gtk2/paint/enums.ts";
import { DETAILS, EDGES } from "./calls.ts";

const IMAGES = 24;

const keyword = (nickname) => nickname.toUpperCase().replaceAll("-", "_");

const CONDITIONS = {
  state: STATES,
  shadow: SHADOWS,
  gap_side: SIDES,
  orientation: ORIENTATIONS,
  direction: ["ltr", "rtl"],
  arrow_direction: ["up", "down", "left", "right"],
  expander_style: EXPANDER_STYLES,
  window_edge: EDGES,
};

/** Noise that may repeat along either axis or have a clear middle: the pixmap engine treats each of those its own way. */
function randomImage(dice) {
  const png = new PNG({ width: 1 + dice.below(dice.chance(0.2) ? 70 : 14), height: 1 + dice.below(14) });
  const [flatX, flatY, hasAlpha, hollow] = [0.3, 0.3, 0.6, 0.2].map((share) => dice.chance(share));
  const noise = png.data.map((_, at) => (at % 4 === 3 && (!hasAlpha || dice.chance(0.5)) ? 255 : dice.below(256)));
  for (let y = 0; y < png.height; y++) {
    for (let x = 0; x < png.width; x++) {
      const [from, to] = [((flatY ? 0 : y) * png.width + (flatX ? 0 : x)) * 4, (y * png.width + x) * 4];
      png.data.set(noise.subarray(from, from + 4), to);
      if (hasAlpha && hollow && x > 1 && y > 1 && x < png.width - 2) png.data[to + 3] = 0;
    }
  }
  return PNG.sync.write(png, { colorType: hasAlpha ? 6 : 2 });
}

function randomPicture(dice, prefix) {
  // With no far border and no middle, GTK would read past the end of the image.
  const far = () => 1 + dice.below(dice.chance(0.2) ? 12 : 4);
  const near = () => far() - 1;
  const stretches = prefix === "" || prefix === "overlay_";
  return [
    `${prefix}file = "${dice.below(IMAGES)}.png"`,
    dice.chance(0.7) ? `${prefix}border = { ${[near(), far(), near(), far()].join(", ")} }` : "",
    stretches && dice.chance(0.4) ? `${prefix}stretch = ${dice.pick(["TRUE", "FALSE"])}` : "",
  ].join(" ");
}

function randomRule(dice) {
  const name = dice.pick([...Object.keys(DETAILS).filter((each) => each !== "spinner"), "stepper"]);
  // GTK compares the orientation of a gap with uninitialised memory.
  const askable = Object.keys(CONDITIONS).filter((field) => field !== "orientation" || !name.endsWith("_gap"));
  const conditions = dice
    .some(0, 2, () => dice.pick(askable))
    .map((field) => `${field} = ${keyword(dice.pick(CONDITIONS[field]))}`);
  const detail = dice.chance(0.2) && dice.pick(DETAILS[name] ?? ["hscrollbar"])?.split(" ")[0];
  const pictures = ["", "overlay_", "gap_", "gap_start_", "gap_end_"].filter((prefix) =>
    dice.chance(prefix ? 0.4 : 0.9),
  );
  const parts = [
    ...conditions,
    detail ? `detail = "${detail}"` : "",
    ...pictures.map((prefix) => randomPicture(dice, prefix)),
  ];
  return `image { function = ${keyword(name)} ${parts.join(" ")} }`;
}

function randomBasics(dice) {
  const color = () => `"#${(0x1000000 + dice.below(0x1000000)).toString(16).slice(1)}"`;
  const properties = [
    `GtkWidget::focus-line-width = ${dice.below(4)}`,
    `GtkWidget::focus-line-pattern = "${dice.some(0, 3, () => `\\${1 + dice.below(5)}`).join("")}"`,
    `GtkExpander::expander-size = ${4 + dice.below(24)}`,
    `GtkTreeView::even-row-color = ${color()}`,
    `GtkTreeView::odd-row-color = ${color()}`,
    `GtkOptionMenu::indicator-size = { ${3 + dice.below(9)}, 9 }`,
    `GtkRange::slider-width = ${6 + dice.below(16)}`,
    `GtkRange::stepper-size = ${6 + dice.below(16)}`,
    `GtkSpinner::num-steps = ${2 + dice.below(16)}`,
  ];
  return [
    `xthickness = ${dice.below(5)} ythickness = ${dice.below(5)}`,
    ...["fg", "bg", "text", "base"].flatMap((role) => STATES.map((state) => `${role}[${keyword(state)}] = ${color()}`)),
    ...properties.filter(() => dice.chance(0.5)),
  ];
}

function randomStyle(dice, engine, index) {
  const rules = () => (engine === "pixmap" ? dice.some(20, 50, () => randomRule(dice)) : []);
  const block = () => (engine === "built-in" ? [] : [`engine "${engine}" {`, ...rules(), "}"]);
  const parent = index > 0 && dice.chance(0.3) ? ` = "s${dice.below(index)}"` : "";
  const attachments = [index, ...dice.some(0, 1, () => dice.below(index))].map(
    (style) => `widget "s${index}" style "s${style}"`,
  );
  return [`style "s${index}"${parent} {`, ...randomBasics(dice), ...block(), "}", ...attachments].join("\n");
}

function writeTheme(dice, folder, text) {
  for (let image = 0; image < IMAGES; image++) writeFileSync(join(folder, `${image}.png`), randomImage(dice));
  writeFileSync(join(folder, "gtkrc"), `${text}\n`);
  return join(folder, "gtkrc");
}

/** Writes a gtkrc that styles the widgets `s0` and so on, and its images. Returns its path. */
export function writeRandomTheme(dice, folder, engine, styles) {
  return writeTheme(
    dice,
    folder,
    Array.from({ length: styles }, (_, index) => randomStyle(dice, engine, index)).join("\n"),
  );
}

/** The same with one style for every widget, which has background images. */
export function writeWidgetTheme(dice, folder, engine) {
  const image = () => (dice.chance(0.25) ? dice.pick(["<parent>", "<none>"]) : `${dice.below(IMAGES)}.png`);
  const backgrounds = STATES.map((state) => `bg_pixmap[${keyword(state)}] = "${image()}"`);
  const everywhere = ['style "all" = "s0" {', ...backgrounds, "}", 'class "GtkWidget" style "all"'];
  return writeTheme(dice, folder, [randomStyle(dice, engine, 0), ...everywhere].join("\n"));
}
