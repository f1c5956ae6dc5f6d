import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import { parseFontDescription } from "../../../graphics/text/font-description.ts";
import { parseMarkup } from "../../../graphics/text/markup.ts";
import {
  ELLIPSIZE_MODES,
  type Ellipsize,
  type FontDescription,
  PANGO_SCALE,
  type StyledText,
  type TextRequest,
  type TextSpan,
  UNDERLINES,
  WRAP_MODES,
} from "../../../graphics/text/types.ts";
import type { Properties } from "../builder/properties.ts";
import { parseAccelerator } from "../keys/accelerator.ts";
import { acceleratorText } from "../keys/accelerator-text.ts";
import { isSet } from "./cell-values.ts";

const ALIGNMENTS = ["left", "center", "right"] as const;
const SLANTS = ["normal", "oblique", "italic"] as const;
const VARIANTS = ["normal", "small-caps"] as const;
const CONDENSED = ["ultra-condensed", "extra-condensed", "condensed", "semi-condensed"];
const STRETCHES = [...CONDENSED, "normal", "semi-expanded", "expanded", "extra-expanded", "ultra-expanded"];

/** GDK's modifier masks that an accelerator shows, with their bits, in the order shown. */
const MASKS = [
  ["shift", 0],
  ["control", 2],
  ["mod1", 3],
  ["super", 26],
  ["hyper", 27],
  ["meta", 28],
] as const;

export function cellText(props: Properties, report: Report): StyledText {
  const source = props.names.findLast((name) => name === "text" || name === "markup");
  const options = { report, at: props.position("markup") };
  const markup = source === "markup" ? parseMarkup(props.string(source) ?? "", options) : undefined;
  return markup?.valid ? markup : { text: props.string("text") ?? "", spans: [] };
}

/** The key that an accelerator cell shows, unless it was given text after it. */
export function cellAccelerator(props: Properties): StyledText | undefined {
  const source = props.names.findLast((name) => ["text", "markup", "accel-key", "accel-mods"].includes(name));
  if (source === "text" || source === "markup") return undefined;
  const given = props.string("accel-mods")?.toLowerCase() ?? "";
  const held = MASKS.filter(([name, bit]) => given.includes(name) || Number(given) & (1 << bit));
  const modifiers = held.map(([name]) => `<${name}>`).join("");
  const accelerator = parseAccelerator(`${modifiers}0x${props.int("accel-key", 0).toString(16)}`);
  return { text: accelerator ? acceleratorText(accelerator) : "Disabled", spans: [] };
}

export function cellEllipsize(props: Properties): Ellipsize {
  return isSet(props, "ellipsize") ? props.choice("ellipsize", ELLIPSIZE_MODES, "none") : "none";
}

export function cellWrapWidth(props: Properties): number | undefined {
  const width = props.int("wrap-width", -1);
  return width < 0 ? undefined : width;
}

function cellFont(props: Properties): FontDescription {
  const whole = props.string("font") ?? props.string("font-desc");
  const size = props.int("size", Math.trunc(props.double("size-points", 0) * PANGO_SCALE));
  const family = props.string("family");
  return {
    ...(whole !== undefined && parseFontDescription(whole)),
    ...(isSet(props, "family") && family !== undefined && { family }),
    ...(isSet(props, "style") && { style: props.choice("style", SLANTS, "normal") }),
    ...(isSet(props, "variant") && { variant: props.choice("variant", VARIANTS, "normal") }),
    ...(isSet(props, "weight") && { weight: props.int("weight", 400) }),
    ...(isSet(props, "stretch") && { stretch: props.choice("stretch", STRETCHES, "normal") }),
    ...(isSet(props, "size", "size-points") && size > 0 && { size, absolute: false }),
  };
}

function cellSpan(props: Properties, end: number): TextSpan {
  const underline = isSet(props, "underline") ? props.choice("underline", UNDERLINES, "none") : "none";
  return {
    start: 0,
    end,
    font: cellFont(props),
    ...(underline !== "none" && { underline }),
    ...(isSet(props, "strikethrough") && { strikethrough: props.flag("strikethrough", false) }),
    ...(isSet(props, "scale") && { scale: props.double("scale", 1) }),
    ...(isSet(props, "rise") && { rise: props.int("rise", 0) }),
  };
}

/** How a cell's text is set, but for its width. `colors` go over all of it. */
export function cellTextRequest(
  props: Properties,
  { text, spans }: StyledText,
  isRtl: boolean,
  colors?: Partial<TextSpan>,
): Omit<TextRequest, "font" | "direction"> {
  const natural = isRtl ? "right" : "left";
  return {
    text,
    // The cell's attributes win over markup that starts with the text, and lose to markup that starts later.
    spans: [...spans, { ...cellSpan(props, text.length), ...colors }].sort((a, b) => a.start - b.start),
    wrap: cellWrapWidth(props) === undefined ? "char" : props.choice("wrap-mode", WRAP_MODES, "char"),
    ellipsize: cellEllipsize(props),
    align: isSet(props, "align", "alignment") ? props.choice("alignment", ALIGNMENTS, "left") : natural,
    singleParagraph: props.flag("single-paragraph-mode", false),
  };
}
