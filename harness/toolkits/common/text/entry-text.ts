import { clamp, div, half } from "../../../base/geometry/numbers.ts";
import { type FontMetrics, PANGO_SCALE, type TextLayout, toPixels } from "../../../graphics/text/types.ts";
import { Properties } from "../builder/properties.ts";
import type { SceneWidget } from "../widgets/objects.ts";

/** GTK hides text behind the first of these that the font has, or else behind asterisks. */
const MASKS = ["\u25cf", "\u2022", "\u2731", "\u273a"];

/** The text that a scene gives a widget, directly or in its buffer. */
export function givenText({ props, context }: SceneWidget): string {
  const buffer = context.objects.reference(props, "buffer");
  const shared = buffer && new Properties(buffer.type, buffer.properties, buffer.at).string("text");
  return props.string("text") ?? shared ?? "";
}

/** What decides the character that hides a password. */
export interface MaskStyle {
  /** The theme's `invisible-char`. */
  code(): number;
  fontHas(character: string): boolean;
}

function maskOf(props: Properties, style: MaskStyle): string {
  const given = props.string("invisible-char");
  if (given !== undefined && props.flag("invisible-char-set", true)) return [...given][0] ?? "";
  const code = style.code();
  const masks = code > 0 && code <= 0x10ffff ? [String.fromCodePoint(code), ...MASKS] : MASKS;
  return masks.find((mask) => style.fontHas(mask)) ?? "*";
}

/** `text` as the entry shows it: cut to its greatest length, and hidden if it is a password. */
export function shownText(props: Properties, text: string, style: MaskStyle): string {
  const most = props.int("max-length", 0);
  const characters = [...text].slice(0, most > 0 ? most : undefined);
  return props.flag("visibility", true) ? characters.join("") : maskOf(props, style).repeat(characters.length);
}

/** How far text is moved to the left in `room` pixels: aligned when it fits, or else scrolled to show the cursor. */
export function scrollOffset(layout: TextLayout, cursor: number, room: number, xalign: number): number {
  const excess = toPixels(layout.extents.width) - room;
  const align = layout.lines[0]?.direction === "rtl" ? Math.fround(1 - xalign) : xalign;
  const { strongX, weakX } = layout.caret(cursor);
  const [strong, weak] = [div(strongX, PANGO_SCALE), div(weakX, PANGO_SCALE)];
  const offset = clamp(excess > 0 ? 0 : Math.trunc(Math.fround(excess * align)), strong - room, strong);
  return Math.abs(strong - weak) <= room ? clamp(offset, weak - room, weak) : offset;
}

/** The text's top in `room` pixels. It keeps the given baseline, or else the font's, unless taller glyphs would then be cut off. */
export function textTop(
  { extents, lines }: TextLayout,
  { ascent, descent }: FontMetrics,
  room: number,
  baseline = -1,
): number {
  const spare = room * PANGO_SCALE - extents.height;
  const wanted = baseline < 0 ? half(room * PANGO_SCALE - ascent - descent) + ascent : baseline * PANGO_SCALE;
  const onBaseline = wanted - (lines[0]?.baseline ?? 0);
  return div(spare < 0 ? half(spare) : clamp(onBaseline, 0, spare), PANGO_SCALE);
}
