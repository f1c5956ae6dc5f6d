import type { Color } from "../../base/color/color.ts";
import { parseColor } from "../../base/color/parse.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { type FontField, mergeFonts, parseFontDescription, parseFontField } from "./font-description.ts";
import { MarkupError } from "./markup-syntax.ts";
import { PANGO_SCALE, type TextSpan, UNDERLINES } from "./types.ts";

/** What a tag does to the text inside it. `steps` makes it larger or smaller than the text around it. */
export type Effect = Omit<TextSpan, "start" | "end"> & { readonly steps?: number };

interface Attribute {
  readonly allowed: string;
  read(value: string): Effect | undefined;
}

export const SIZE_STEP = 1.2;
const NAMED_SIZES = ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large"];
const BOOLEANS = new Map(["true", "yes", "t", "y", "false", "no", "f", "n"].map((word, index) => [word, index < 4]));
const LARGEST_LENGTH = 2 ** 31;

const SYNONYMS = new Map(
  Object.entries({
    font_desc: "font",
    face: "font_family",
    font_size: "size",
    font_style: "style",
    font_weight: "weight",
    font_variant: "variant",
    font_stretch: "stretch",
    color: "foreground",
    fgcolor: "foreground",
    bgcolor: "background",
    fgalpha: "alpha",
    bgalpha: "background_alpha",
  }),
);

/** GTK 2 draws the same with and without these. */
const WITHOUT_EFFECT = ["alpha", "background_alpha", "lang", "segment", "gravity_hint"];
const NOT_DRAWN = [
  ...["overline", "overline_color", "baseline_shift", "font_scale", "font_features", "gravity"],
  ...["allow_breaks", "insert_hyphens", "show", "line_height", "text_transform"],
];

function readLength(value: string): number | undefined {
  const points = /^[+-]?(\d+(\.\d*)?|\.\d+)pt$/.test(value) ? Number.parseFloat(value) * PANGO_SCALE : Number.NaN;
  const units = /^\s*[+-]?\d+$/.test(value) ? Number(value) : Math.trunc(points);
  return Math.abs(units) < LARGEST_LENGTH ? units : undefined;
}

function readSize(value: string): Effect | undefined {
  const size = readLength(value) ?? 0;
  if (size > 0) return { font: { size } };
  if (value === "larger" || value === "smaller") return { steps: value === "larger" ? 1 : -1 };
  if (NAMED_SIZES.includes(value))
    return { scale: SIZE_STEP ** (NAMED_SIZES.indexOf(value) - NAMED_SIZES.indexOf("medium")) };
  const scale = value.endsWith("%") ? Number(value.slice(0, -1)) / 100 : 0;
  return scale > 0 && Number.isFinite(scale) ? { scale } : undefined;
}

/** GTK 2 ignores an alpha channel. */
function readColor(value: string): Color | undefined {
  const hasAlpha = /^#([\da-f]{4}|[\da-f]{8}|[\da-f]{16})$/i.test(value);
  return parseColor(hasAlpha ? value.slice(0, 1 + (3 * (value.length - 1)) / 4) : value);
}

function plain<Key extends keyof Effect>(
  key: Key,
  allowed: string,
  parse: (value: string) => Effect[Key] | undefined,
): Attribute {
  return { allowed, read: (value) => (parse(value) === undefined ? undefined : { [key]: parse(value) }) };
}

function fontField(field: FontField, allowed: string): Attribute {
  return plain("font", allowed, (value) => parseFontField(field, value));
}

const COLOR = 'a colour such as "#3465a4" or "red"';
const LENGTH = 'a number of 1024ths, or a length such as "2pt"';

/** A whole font comes first, so that the single fields beside it win. */
const ATTRIBUTES = new Map<string, Attribute>(
  Object.entries({
    font: plain("font", "a font name", parseFontDescription),
    font_family: plain("font", "a family", (family) => ({ family })),
    size: { allowed: `${LENGTH}, a percentage, larger, smaller, ${NAMED_SIZES.join(", ")}`, read: readSize },
    style: fontField("style", "normal, oblique or italic"),
    weight: fontField("weight", "a number, or a word such as light, normal or bold"),
    variant: fontField("variant", "a word such as normal or smallcaps"),
    stretch: fontField("stretch", "a word such as condensed, normal or expanded"),
    foreground: plain("foreground", COLOR, readColor),
    background: plain("background", COLOR, readColor),
    underline: plain("underline", UNDERLINES.join(", "), (value) =>
      UNDERLINES.find((kind) => kind === value.replace(/-line$/, "")),
    ),
    underline_color: plain("underlineColor", COLOR, parseColor),
    strikethrough: plain("strikethrough", "true or false", (value) => BOOLEANS.get(value)),
    strikethrough_color: plain("strikethroughColor", COLOR, parseColor),
    rise: plain("rise", LENGTH, readLength),
    letter_spacing: plain("letterSpacing", LENGTH, readLength),
    fallback: plain("fallback", "true or false", (value) => BOOLEANS.get(value)),
  }),
);

function canonical(attributes: readonly (readonly [string, string])[]): Map<string, string> {
  const known = [...ATTRIBUTES.keys(), ...WITHOUT_EFFECT, ...NOT_DRAWN];
  const values = new Map<string, string>();
  for (const [given, value] of attributes) {
    const spelt = given.replaceAll("-", "_");
    const name = SYNONYMS.get(spelt) ?? spelt;
    if (!known.includes(name)) throw new MarkupError(`<span> has no attribute "${given}"${didYouMean(given, known)}`);
    if (values.has(name)) throw new MarkupError(`<span> has "${name}" twice`);
    values.set(name, value);
  }
  return values;
}

/** The effect of a `<span>`. `onNotDrawn` hears of each attribute that is valid but not supported. */
export function readSpan(
  attributes: readonly (readonly [string, string])[],
  onNotDrawn: (name: string) => void,
): Effect {
  const values = canonical(attributes);
  for (const name of NOT_DRAWN) if (values.has(name)) onNotDrawn(name);
  let effect: Effect = {};
  for (const [name, { allowed, read }] of ATTRIBUTES) {
    const value = values.get(name);
    const next = value === undefined ? {} : read(value);
    if (!next) throw new MarkupError(`${name}="${value}" is not valid; it takes ${allowed}`);
    effect = { ...effect, ...next, ...(effect.font && next.font && { font: mergeFonts(effect.font, next.font) }) };
  }
  return effect;
}
