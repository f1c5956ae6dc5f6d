import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { PANGO_SCALE } from "../../../graphics/text/types.ts";
import type { Resolved } from "./cascade.ts";
import type { ResolvedFont } from "./font.ts";
import type { TypedValue } from "./value-spec.ts";

/** Numbers that are no lengths, or only bounds on one. */
const UNBOUNDED = /(?:max-child-expand|invisible-char|cycle-duration)$/;

function extentOf(value: TypedValue): number {
  if (typeof value === "number") return Math.abs(value);
  return typeof value === "object" && !("red" in value) ? Math.max(...Object.values(value).map(Math.abs)) : 0;
}

/** Refuses, at its line, a thickness or a style property that is larger than any picture. */
export function checkMeasure<T extends TypedValue>(resolved: Resolved<T>): Resolved<T> {
  const { origin, key } = resolved.read;
  if (!origin || extentOf(resolved.value) <= LIMITS.measure || UNBOUNDED.test(key)) return resolved;
  throw new InputError(`${origin.property} is ${origin.text}; the limit is ${LIMITS.measure}`, origin.at);
}

/** The typesetter has the last word, since it knows the resolution; here the line is known. */
export function checkFont(font: ResolvedFont): ResolvedFont {
  if ((font.value.size ?? 0) <= LIMITS.fontSize * PANGO_SCALE) return font;
  const origin = font.parts.find(({ read }) => read.key === "font.size")?.read.origin;
  throw new InputError(`the font ${origin?.text} is too large; the limit is ${LIMITS.fontSize} pixels`, origin?.at);
}
