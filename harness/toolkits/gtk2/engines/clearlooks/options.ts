import type { EngineOption } from "../../rc/engine-syntax.ts";
import { colorOption, flagOption, retiredOption, wordOption } from "../../rc/options.ts";
import { HINT } from "../kit/hints.ts";
import { byteOption, decimalOption } from "../kit/strict-options.ts";

const VARIANTS = ["CLASSIC", "GLOSSY", "INVERTED", "GUMMY"] as const;

/** The value of the `style` option. */
export type Variant = (typeof VARIANTS)[number];

export const OPTIONS = {
  variant: wordOption("style", VARIANTS),
  radius: decimalOption("radius"),
  contrast: decimalOption("contrast"),
  hint: HINT,
  focusColor: colorOption("focus_color"),
  disableFocus: flagOption("disable_focus"),
  scrollbarColor: colorOption("scrollbar_color"),
  colorizeScrollbar: flagOption("colorize_scrollbar"),
  relief: byteOption("reliefstyle"),
  menubar: byteOption("menubarstyle"),
  toolbar: byteOption("toolbarstyle"),
  /** A shot shows the first frame, which is the same with it and without. */
  animation: flagOption("animation"),
};

const RETIRED = ["sunkenmenubar", "progressbarstyle", "menuitemstyle", "listviewitemstyle"];

export const ALL_OPTIONS: readonly EngineOption<unknown>[] = [
  ...Object.values(OPTIONS),
  ...RETIRED.map((name) => retiredOption(name)),
];
