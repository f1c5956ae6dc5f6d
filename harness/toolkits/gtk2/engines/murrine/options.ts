import type { EngineOption } from "../../rc/engine-syntax.ts";
import { colorOption, flagOption, retiredOption } from "../../rc/options.ts";
import { byteOption, decimalOption } from "../kit/strict-options.ts";
import { colorsOption, type Four, fourOf, type Pair, renamedOption, shadesOption, twoOf } from "./syntax.ts";

/** An option, with the value that holds where no block sets it. */
export interface Setting<T> extends EngineOption<T> {
  readonly fallback: T;
}

function setting<T>(option: EngineOption<T>, fallback: NoInfer<T>): Setting<T> {
  return { ...option, fallback };
}

const variant = (name: string, fallback: number): Setting<number> => setting(byteOption(name), fallback);
const factor = (name: string, fallback: number): Setting<number> => setting(decimalOption(name), fallback);
const topAndBottom = (name: string): Setting<Pair<number>> => setting(shadesOption(name, twoOf), [1, 1]);

export const OPTIONS = {
  arrowStyle: variant("arrowstyle", 0),
  borderColors: setting(colorsOption("border_colors", twoOf), false),
  borderShades: topAndBottom("border_shades"),
  cellStyle: variant("cellstyle", 1),
  colorizeScrollbar: setting(flagOption("colorize_scrollbar"), true),
  comboStyle: variant("comboboxstyle", 0),
  contrast: factor("contrast", 1),
  defaultButtonColor: colorOption("default_button_color"),
  expanderStyle: variant("expanderstyle", 0),
  focusColor: colorOption("focus_color"),
  focusStyle: variant("focusstyle", 2),
  glazeStyle: variant("glazestyle", 1),
  glowShade: factor("glow_shade", 1),
  glowStyle: variant("glowstyle", 0),
  gradientColors: setting(colorsOption("gradient_colors", fourOf), false),
  gradientShades: setting<Four<number>>(shadesOption("gradient_shades", fourOf), [1.1, 1, 1, 1.1]),
  handleStyle: variant("handlestyle", 0),
  headerStyle: variant("listviewheaderstyle", 1),
  highlightShade: factor("highlight_shade", 1.1),
  listStyle: variant("listviewstyle", 0),
  menuBarItemStyle: variant("menubaritemstyle", 0),
  menuBarStyle: variant("menubarstyle", 0),
  menuItemStyle: variant("menuitemstyle", 1),
  menuStyle: variant("menustyle", 1),
  prelightShade: factor("prelight_shade", 1.04),
  progressStyle: variant("progressbarstyle", 1),
  reliefStyle: variant("reliefstyle", 2),
  rimShade: factor("lightborder_shade", 1.1),
  rimStyle: variant("lightborderstyle", 0),
  roundness: variant("roundness", 1),
  scrollbarStyle: variant("scrollbarstyle", 0),
  separatorStyle: variant("separatorstyle", 0),
  shadowShades: topAndBottom("shadow_shades"),
  sliderStyle: variant("sliderstyle", 0),
  spinStyle: variant("spinbuttonstyle", 0),
  stepperStyle: variant("stepperstyle", 0),
  textShade: factor("text_shade", 1.12),
  textStyle: variant("textstyle", 0),
  toolbarStyle: variant("toolbarstyle", 0),
  troughBorderShades: topAndBottom("trough_border_shades"),
  troughShades: topAndBottom("trough_shades"),
};

/** A still picture on a screen without a compositor shows neither. */
const WITHOUT_EFFECT = [flagOption("animation"), flagOption("rgba")];

const RETIRED = [
  ...["gradients", "profile", "squaredstyle", "style"].map((name) => retiredOption(name)),
  retiredOption("scrollbar_color", "remove it", (reader) => reader.color()),
  renamedOption("hilight_ratio", OPTIONS.highlightShade, 0.90909),
  renamedOption("highlight_ratio", OPTIONS.highlightShade),
  renamedOption("lightborder_ratio", OPTIONS.rimShade),
];

export const SYNTAX: readonly EngineOption<unknown>[] = [...Object.values(OPTIONS), ...WITHOUT_EFFECT, ...RETIRED];
