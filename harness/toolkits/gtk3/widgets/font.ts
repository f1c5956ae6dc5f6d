import type { Color, Rgba } from "../../../base/color/color.ts";
import { type FontDescription, PANGO_SCALE, type TextSpan } from "../../../graphics/text/types.ts";
import type { Style } from "../css/style.ts";

const POINTS_PER_INCH = 72;
const UNDERLINES = { solid: "single", double: "double", wavy: "error" } as const;

export function fontOf(style: Style): FontDescription {
  return {
    family: style.get("font-family").join(","),
    style: style.get("font-style"),
    variant: style.get("font-variant"),
    weight: style.get("font-weight"),
    stretch: style.get("font-stretch"),
    size: Math.round((style.get("font-size") * PANGO_SCALE * POINTS_PER_INCH) / style.get("-gtk-dpi")),
  };
}

/** A colour as Pango keeps it, which has no alpha. */
export function textColor({ r, g, b }: Rgba): Color {
  return { red: Math.round(r * 0xffff), green: Math.round(g * 0xffff), blue: Math.round(b * 0xffff) };
}

function decoration(style: Style): Partial<TextSpan> {
  const line = style.get("text-decoration-line");
  if (line === "none") return {};
  const [own, text] = [style.get("text-decoration-color"), style.get("color")];
  const color = (["r", "g", "b", "a"] as const).some((channel) => own[channel] !== text[channel]) && textColor(own);
  if (line === "line-through") return { strikethrough: true, ...(color && { strikethroughColor: color }) };
  return { underline: UNDERLINES[style.get("text-decoration-style")], ...(color && { underlineColor: color }) };
}

/** `text-decoration` and `letter-spacing`, which only labels and entries show, as spans over all of `text`. */
export function styleSpans(style: Style, text: string): TextSpan[] {
  const letterSpacing = Math.trunc(style.get("letter-spacing")) * PANGO_SCALE;
  const effects = { ...decoration(style), ...(letterSpacing !== 0 && { letterSpacing }) };
  return Object.keys(effects).length > 0 ? [{ ...effects, start: 0, end: text.length }] : [];
}
