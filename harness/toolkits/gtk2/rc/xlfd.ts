import { type FontDescription, PANGO_SCALE } from "../../../graphics/text/types.ts";

const FIELDS = 14;
const WEIGHTS = new Map([
  ["thin", 100],
  ["extralight", 200],
  ["ultralight", 200],
  ["light", 300],
  ["demi", 600],
  ["demibold", 600],
  ["semibold", 600],
  ["bold", 700],
  ["extrabold", 800],
  ["ultrabold", 800],
  ["black", 900],
  ["heavy", 900],
]);
const SLANTS = new Map<string, "italic" | "oblique">([
  ["i", "italic"],
  ["ri", "italic"],
  ["o", "oblique"],
  ["ro", "oblique"],
]);
const STRETCHES = new Map([
  ["narrow", "condensed"],
  ["condensed", "condensed"],
  ["semicondensed", "semi-condensed"],
  ["semiexpanded", "semi-expanded"],
  ["expanded", "expanded"],
  ["wide", "expanded"],
]);
/** The family that stands for X's bitmap fonts of fixed width. */
const FIXED = "Monospace";

function isStated(field: string): boolean {
  return field !== "" && !/[*?]/.test(field);
}

function sizeOf(pixels: string, decipoints: string): FontDescription {
  if (/^[1-9]\d{0,3}$/.test(pixels)) return { size: Number(pixels) * PANGO_SCALE, absolute: true };
  return /^[1-9]\d{0,4}$/.test(decipoints) ? { size: Math.round((Number(decipoints) * PANGO_SCALE) / 10) } : {};
}

/** X's short names for its fixed fonts: `fixed`, `9x15`, `7x13bold`. */
function parseAlias(name: string): FontDescription | undefined {
  const found = /^\d+x(\d+)(bold)?$/.exec(name === "fixed" ? "6x13" : name);
  if (!found) return undefined;
  return { family: FIXED, style: "normal", weight: found[2] ? 700 : 400, ...sizeOf(found[1] ?? "", "") };
}

/** One `*` may stand for several fields. Short names mostly leave out the empty field before the size, or the last ones. */
function spreadFields(name: string): string[] | undefined {
  const fields = (name.startsWith("*") ? `-${name}` : name).split("-").slice(1);
  if (!/^[-*]/.test(name) || fields.length > FIELDS) return undefined;
  if (fields.length === FIELDS) return fields;
  if (!name.includes("*")) return undefined;
  const number = fields.findIndex((field) => /^\d+$/.test(field));
  if (number < 0) return fields;
  const size = fields[number] ?? "";
  const head = [...fields.slice(0, number), "*", "*", "*", "*", "*", "*"].slice(0, 6);
  // No bitmap font is 60 pixels high, and none is smaller than 6 points.
  return Number(size) < 60 ? [...head, size] : [...head, "*", size];
}

/**
 * Reads an X font name such as `-adobe-helvetica-bold-r-normal--12-120-75-75-p-70-iso8859-1`.
 * A family or a size that is a wildcard stays unset.
 */
export function parseXlfd(text: string): FontDescription | undefined {
  const name = text.trim().toLowerCase();
  const fields = spreadFields(name);
  if (!fields) return parseAlias(name);
  const [, family = "", weight = "", slant = "", width = "", , pixels = "", decipoints = "", , , spacing] = fields;
  const isFixed = family === "fixed" || (!isStated(family) && (spacing === "m" || spacing === "c"));
  return {
    ...(isFixed ? { family: FIXED } : isStated(family) && { family }),
    style: SLANTS.get(slant) ?? "normal",
    weight: WEIGHTS.get(weight.replaceAll(" ", "")) ?? 400,
    stretch: STRETCHES.get(width.replaceAll(" ", "")) ?? "normal",
    ...sizeOf(pixels, decipoints),
  };
}
