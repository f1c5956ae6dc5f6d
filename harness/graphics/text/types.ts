import type { Color, Rgba } from "../../base/color/color.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import type { Rect } from "../../base/geometry/rect.ts";
import type { Canvas } from "../svg/canvas.ts";

/** Pango units in a pixel or a point. */
export const PANGO_SCALE = 1024;

/** Pango units to the nearest pixel. */
export function toPixels(units: number): number {
  return (units + PANGO_SCALE / 2) >> 10;
}

/** Pango units rounded to a whole pixel, still in Pango units. */
export function snap(units: number): number {
  return toPixels(units) * PANGO_SCALE;
}

/** A Pango font description. A field that is absent is taken from the description merged under it. */
export interface FontDescription {
  readonly family?: string;
  readonly style?: "normal" | "oblique" | "italic";
  readonly variant?: string;
  readonly weight?: number;
  readonly stretch?: string;
  readonly gravity?: string;
  /** In Pango units: of points, or of pixels when `absolute`. */
  readonly size?: number;
  readonly absolute?: boolean;
  /** Axes of a variable font, as in `wght=200,wdth=80`. */
  readonly variations?: string;
}

export const UNDERLINES = ["none", "single", "double", "low", "error"] as const;
export type Underline = (typeof UNDERLINES)[number];

export const ELLIPSIZE_MODES = ["none", "start", "middle", "end"] as const;
export type Ellipsize = (typeof ELLIPSIZE_MODES)[number];

export const WRAP_MODES = ["word", "char", "word-char"] as const;
export type WrapMode = (typeof WRAP_MODES)[number];

/** UTF-16 indices; `end` is not included. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Attributes for a range of text. Later spans win. */
export interface TextSpan extends Range {
  readonly font?: FontDescription;
  readonly scale?: number;
  readonly underline?: Underline;
  readonly underlineColor?: Color;
  readonly strikethrough?: boolean;
  readonly strikethroughColor?: Color;
  readonly foreground?: Color;
  readonly background?: Color;
  /** In Pango units. */
  readonly rise?: number;
  readonly letterSpacing?: number;
  /** Smaller, and raised or lowered, by the amounts that the preceding font asks for. These add up when nested. */
  readonly position?: "superscript" | "subscript";
  /** Whether a character that the font lacks is taken from another font. */
  readonly fallback?: boolean;
}

export interface TextRequest {
  readonly text: string;
  readonly spans?: readonly TextSpan[];
  readonly font: FontDescription;
  /** For a paragraph that has no strong character. */
  readonly direction: Direction;
  /** In Pango units. With it, text wraps, or is cut when `ellipsize` is set. */
  readonly width?: number | undefined;
  readonly wrap?: WrapMode;
  readonly ellipsize?: Ellipsize;
  /** With `ellipsize`: how many lines a paragraph may wrap to before it is cut. The default is 1. */
  readonly lines?: number;
  readonly align?: "left" | "center" | "right";
  readonly justify?: boolean;
  readonly singleParagraph?: boolean;
  /** In Pango units: for a paragraph's first line, or for its other lines when negative. */
  readonly indent?: number;
  /** In Pango units, between lines. */
  readonly spacing?: number;
  /** In degrees, anticlockwise. It changes how the text is drawn, not its extents. */
  readonly angle?: number;
}

/** One line of a layout and its logical extents, in Pango units. */
export interface TextLine extends Rect, Range {
  readonly direction: Direction;
  readonly baseline: number;
}

/** Where text would be inserted, in Pango units. The two places differ where the direction of the text changes. */
export interface Caret {
  readonly strongX: number;
  readonly weakX: number;
  readonly y: number;
  readonly height: number;
}

/** What text needs of a canvas. */
export type TextCanvas = Pick<Canvas, "scale" | "stamp" | "fillRect" | "transform">;

/** Text that has been shaped and broken into lines. Rectangles are relative to the layout's origin. */
export interface TextLayout {
  readonly text: string;
  /** Logical extents in Pango units. */
  readonly extents: Rect;
  /** Logical extents rounded outwards to pixels. */
  readonly pixels: Rect;
  /** What the glyphs cover, in Pango units. */
  readonly ink: Rect;
  readonly lines: readonly TextLine[];
  /** The same text, drawn without its angle. */
  unturned(): TextLayout;
  caret(index: number): Caret;
  /** What selecting the UTF-16 range `start` to `end` covers, in Pango units. */
  selection(start: number, end: number): Rect[];
  /** Draws as GTK's own engine draws insensitive text: embossed in white, or stippled where a span has a colour. */
  drawInsensitive(canvas: Canvas, x: number, y: number, color: Color): void;
  /** Draws with the origin at (x, y). With `plain`, spans' own colours are ignored, as for an embossed shadow. */
  draw(canvas: TextCanvas, x: number, y: number, color: Color | Rgba, plain?: boolean): void;
}

/** Text without its markup, and the attributes that the markup gave. */
export interface StyledText {
  readonly text: string;
  readonly spans: readonly TextSpan[];
}

/** In Pango units. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly charWidth: number;
  readonly digitWidth: number;
  /** How far above the baseline a line through the text lies. */
  readonly strikethrough: number;
}

/** Lays text out as Pango does, at one resolution and with one set of fonts. */
export interface Typesetter {
  layout(request: TextRequest): TextLayout;
  metrics(font: FontDescription): FontMetrics;
  /** Whether the best match for `font` has a character itself, with no other font's help. */
  hasCharacter(font: FontDescription, character: string): boolean;
  /** The name, such as `Bold Oblique`, of the face that is exactly `font`, if its family has one. */
  faceName(font: FontDescription): string | undefined;
}

/** In pixels from the top. */
export function firstBaseline(layout: TextLayout): number {
  return toPixels(layout.lines[0]?.baseline ?? 0);
}
