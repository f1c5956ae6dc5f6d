// Computed values: colours are resolved, and lengths are in pixels.
import type { Rgba } from "../../../base/color/color.ts";

/** A length that depends on a size known only when drawing: `px` plus `percent` of that size. */
export interface Length {
  readonly px: number;
  readonly percent: number;
}

export function resolveLength({ px, percent }: Length, whole: number): number {
  return px + (percent * whole) / 100;
}

/** A corner's two radii, or a position. */
export interface LengthPair {
  readonly x: Length;
  readonly y: Length;
}

export interface Sides<T> {
  readonly top: T;
  readonly right: T;
  readonly bottom: T;
  readonly left: T;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly inset: boolean;
  readonly color: Rgba;
}

/** As in SVG and cairo: `x' = a x + c y + e` and `y' = b x + d y + f`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Colours for symbolic icons by name: `success`, `warning` and `error`. For a missing one, `color` is used. */
export type Palette = ReadonlyMap<string, Rgba>;

export interface ColorStop {
  readonly color: Rgba;
  readonly offset: Length | undefined;
}

export interface LinearGradient {
  readonly kind: "linear";
  readonly repeating: boolean;
  /** Degrees clockwise from upwards, or the side or corner that it runs to: -1 is left or top, 1 right or bottom. */
  readonly direction: number | { readonly x: -1 | 0 | 1; readonly y: -1 | 0 | 1 };
  readonly stops: readonly ColorStop[];
}

export type RadialExtent = "closest-side" | "farthest-side" | "closest-corner" | "farthest-corner";

export interface RadialGradient {
  readonly kind: "radial";
  readonly repeating: boolean;
  readonly circle: boolean;
  /** A circle's radius is `x`. */
  readonly size: RadialExtent | LengthPair;
  readonly position: LengthPair;
  readonly stops: readonly ColorStop[];
}

/** In fractions of the image's width and height. */
export interface GradientEnd {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** `-gtk-gradient()`. The stops are in the order written. */
export interface GtkGradient {
  readonly kind: "gtk-gradient";
  readonly radial: boolean;
  readonly start: GradientEnd;
  readonly end: GradientEnd;
  readonly stops: readonly { readonly offset: number; readonly color: Rgba }[];
}

/** Each `file` is an absolute path for the theme's `Files`, which also reach into resource bundles. */
export type Image =
  | LinearGradient
  | RadialGradient
  | GtkGradient
  | { readonly kind: "url"; readonly file: string }
  | { readonly kind: "recolor"; readonly file: string; readonly color: Rgba; readonly palette: Palette }
  | { readonly kind: "icon"; readonly name: string; readonly color: Rgba; readonly palette: Palette }
  /** The one image of `-gtk-scaled()` that suits the screen. It has `scale` pixels for each CSS pixel. */
  | { readonly kind: "scaled"; readonly image: Image; readonly scale: number }
  /** `progress` is the share of `end`, which is written first. */
  | { readonly kind: "cross-fade"; readonly start: Image | undefined; readonly end: Image; readonly progress: number }
  /** `image()`: the first image that loads, or else the colour. */
  | { readonly kind: "fallback"; readonly images: readonly Image[]; readonly color: Rgba | undefined };

/** A side that is `auto` is undefined. */
export type BackgroundSize = "cover" | "contain" | { readonly x: Length | undefined; readonly y: Length | undefined };

export type RepeatStyle = "no-repeat" | "stretch" | "repeat" | "round" | "space";

export interface Repeat {
  readonly x: RepeatStyle;
  readonly y: RepeatStyle;
}

/** A number is a multiple of the border's width. */
export type BorderImageWidth = Length | number | "auto";

export const BORDER_STYLES = [
  "none",
  "solid",
  "inset",
  "outset",
  "hidden",
  "dotted",
  "dashed",
  "double",
  "groove",
  "ridge",
] as const;
export type BorderStyle = (typeof BORDER_STYLES)[number];

export const AREAS = ["border-box", "padding-box", "content-box"] as const;
export type Area = (typeof AREAS)[number];

export const BLEND_MODES = [
  "color-burn",
  "color-dodge",
  "color",
  "darken",
  "difference",
  "exclusion",
  "hard-light",
  "hue",
  "lighten",
  "luminosity",
  "multiply",
  "normal",
  "overlay",
  "saturate",
  "screen",
  "soft-light",
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

export const FONT_STRETCHES = [
  "ultra-condensed",
  "extra-condensed",
  "condensed",
  "semi-condensed",
  "normal",
  "semi-expanded",
  "expanded",
  "extra-expanded",
  "ultra-expanded",
] as const;

export type Side = keyof Sides<unknown>;
export type Corner = "top-left" | "top-right" | "bottom-right" | "bottom-left";

type Each<Name extends string, T> = { readonly [N in Name]: T };

/** Every longhand that can show in a still picture. A list of layers repeats where it is shorter than the images. */
export interface Values
  extends Each<`${"margin" | "padding"}-${Side}` | `border-${Side}-width`, number>,
    Each<`border-${Side}-style`, BorderStyle>,
    Each<`border-${Side}-color`, Rgba>,
    Each<`${"border" | "-gtk-outline"}-${Corner}-radius`, LengthPair> {
  readonly color: Rgba;
  readonly opacity: number;
  readonly "min-width": number;
  readonly "min-height": number;

  readonly "-gtk-dpi": number;
  readonly "font-size": number;
  readonly "font-family": readonly string[];
  readonly "font-style": "normal" | "oblique" | "italic";
  readonly "font-variant": "normal" | "small-caps";
  readonly "font-weight": number;
  readonly "font-stretch": (typeof FONT_STRETCHES)[number];
  readonly "font-feature-settings": string;
  readonly "letter-spacing": number;
  readonly "text-decoration-line": "none" | "underline" | "line-through";
  readonly "text-decoration-color": Rgba;
  readonly "text-decoration-style": "solid" | "double" | "wavy";
  /** Shadows are in the order written: the last lies on top. */
  readonly "text-shadow": readonly Shadow[];
  readonly "caret-color": Rgba;
  readonly "-gtk-secondary-caret-color": Rgba;

  readonly "box-shadow": readonly Shadow[];
  readonly "background-color": Rgba;
  /** The first layer lies on top, and `none` is undefined. */
  readonly "background-image": readonly (Image | undefined)[];
  readonly "background-clip": readonly Area[];
  readonly "background-origin": readonly Area[];
  readonly "background-size": readonly BackgroundSize[];
  readonly "background-position": readonly LengthPair[];
  readonly "background-repeat": readonly Repeat[];
  readonly "background-blend-mode": readonly BlendMode[];

  readonly "border-image-source": Image | undefined;
  readonly "border-image-repeat": Repeat;
  /** A plain number is in `px`. */
  readonly "border-image-slice": Sides<Length>;
  readonly "border-image-width": Sides<BorderImageWidth>;

  readonly "outline-style": BorderStyle;
  readonly "outline-width": number;
  readonly "outline-offset": number;
  readonly "outline-color": Rgba;

  /** The name of an icon theme to use in place of the desktop's. */
  readonly "-gtk-icon-theme": string | undefined;
  readonly "-gtk-icon-palette": Palette;
  readonly "-gtk-icon-source": Image | "builtin" | undefined;
  readonly "-gtk-icon-shadow": readonly Shadow[];
  readonly "-gtk-icon-style": "requested" | "regular" | "symbolic";
  readonly "-gtk-icon-transform": Matrix | undefined;
  readonly "-gtk-icon-effect": "none" | "highlight" | "dim";
}

export type Longhand = keyof Values;
