import type { Dice } from "./dice.ts";

export const STATES = ["NORMAL", "ACTIVE", "PRELIGHT", "SELECTED", "INSENSITIVE"];
export const SCHEME_NAMES = ["bg_color", "fg_color", "accent", "link-2"];

const NAMES = ["red", "green", "gray", "Light Sea Green", "gray50", "DarkOliveGreen3", "maroon", "NAVY", "grey 90"];
const FONTS = [
  "Sans",
  "Serif 9",
  "Bold",
  "Monospace Italic 8",
  "11",
  "Sans Bold 7.5",
  "Condensed 12px",
  "",
  "Serif, Sans Light",
];

function hex(dice: Dice): string {
  const count = dice.pick([3, 6, 6, 6, 9, 12]);
  return `#${dice.some(count, count, () => dice.pick([..."0123456789abcdefABCDEF"])).join("")}`;
}

export function plainColor(dice: Dice): string {
  return dice.chance(0.75) ? hex(dice) : dice.pick(NAMES);
}

function factor(dice: Dice): string {
  return dice.chance(0.7)
    ? (dice.below(2000) / 1000).toFixed(3)
    : dice.pick(["1.", ".5", "-0.25", "2.5", "0.0", "9e-1"]);
}

function channel(dice: Dice): string {
  return dice.pick([String(dice.below(70000)), (dice.below(1100) / 1000).toFixed(3), "0x8000", "1", "0.3333333"]);
}

export function color(dice: Dice, depth = 0): string {
  const inner = (): string => color(dice, depth + 1);
  const forms = [
    () => `"${plainColor(dice)}"`,
    () => `'${plainColor(dice)}'`,
    () => `@${dice.pick(SCHEME_NAMES)}`,
    () => `@${dice.pick(SCHEME_NAMES)}`,
    () => `{ ${channel(dice)}, ${channel(dice)}, ${channel(dice)} }`,
    () => `shade (${factor(dice)}, ${inner()})`,
    () => `mix (${factor(dice)}, ${inner()}, ${inner()})`,
    () => `${dice.pick(["lighter", "darker"])}(${inner()})`,
  ];
  return dice.pick(depth > 2 ? forms.slice(0, 5) : forms)();
}

export function font(dice: Dice): string {
  return `"${dice.pick(FONTS)}"`;
}

export function smallInt(dice: Dice): string {
  return dice.chance(0.8) ? String(dice.below(7)) : dice.pick(["0x3", "010", "0b101", "$4", "00"]);
}

function whole(dice: Dice): string {
  return dice.chance(0.85) ? smallInt(dice) : dice.pick(["-1", "- 2", "2.7", "-0.5"]);
}

function border(dice: Dice): string {
  const count = dice.chance(0.9) ? 4 : dice.pick([2, 5]);
  return `{ ${dice.some(count, count, () => (dice.chance(0.95) ? smallInt(dice) : whole(dice))).join(", ")} }`;
}

const oneOf =
  (...texts: string[]) =>
  (dice: Dice): string =>
    dice.pick(texts);

const flag = oneOf("0", "1", "0", "1", "2", "-1", "TRUE", "FALSE", "1.0");
const fraction = oneOf("0.25", "1", "0", ".9", "1.5", "-0.1", "0.123456789");
const shadow = oneOf(
  "GTK_SHADOW_NONE",
  "none",
  "etched-in",
  "(out)",
  "3",
  "9",
  '"in"',
  "NONE",
  "GTK_SHADOW_ETCHED_OUT",
);
const pattern = oneOf('"\\2\\1"', '""', '"\\4\\4\\0\\1"', "'ab'", "12", "dashes", "{ 1, 2.5 }", "0.5");

/** Style properties, the classes to set them through, and a maker of mostly fitting values. */
const PROPERTIES: readonly [string, string[], (dice: Dice) => string][] = [
  ["focus-line-width", ["GtkWidget", "GtkButton", "GtkContainer", "GtkEntry", "GtkObject"], whole],
  ["focus_padding", ["GtkWidget", "GtkBin", "GtkCheckButton", "GtkLabel"], whole],
  ["interior-focus", ["GtkWidget", "GtkToggleButton", "GtkMisc"], flag],
  ["focus-line-pattern", ["GtkWidget", "GtkButton"], pattern],
  ["cursor-aspect-ratio", ["GtkWidget", "GtkEntry"], fraction],
  ["cursor_color", ["GtkWidget", "GtkEntry"], color],
  ["link-color", ["GtkWidget", "GtkLabel", "GimpDock"], color],
  ["tooltip-alpha", ["GtkWidget"], oneOf("200", "300", "-1", "12.5")],
  ["tooltip-radius", ["GtkWidget"], whole],
  ["draw-border", ["GtkWidget", "GtkLabel"], border],
  ["inner-border", ["GtkButton", "GtkEntry", "GtkWidget", "GtkCheckButton"], border],
  ["child-displacement-x", ["GtkButton", "GtkToggleButton"], whole],
  ["indicator_size", ["GtkCheckButton", "GtkButton"], oneOf("9", "14", "0x10")],
  ["shadow-type", ["GtkMenuBar", "GtkWidget"], shadow],
  ["horizontal-padding", ["GtkMenuItem"], whole],
  ["selected_shadow_type", ["GtkMenuItem"], shadow],
  ["no-such-property", ["GtkWidget"], oneOf("[ 1, (a b) ]", "word", "fn (1, { 2 })")],
];

export function property(dice: Dice): string {
  const [name, owners, value] = dice.pick(PROPERTIES);
  const misfit = dice.chance(0.06) ? dice.pick([flag, shadow, border, pattern]) : undefined;
  return `${dice.pick(owners)}::${name} = ${(misfit ?? value)(dice)}`;
}
