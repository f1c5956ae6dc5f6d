import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";

/** The first number, at any depth of `value`, that is not within the limit. */
function excessIn(value: unknown, limit: number): number | undefined {
  if (typeof value === "number") return Math.abs(value) <= limit ? undefined : value;
  if (typeof value !== "object" || value === null) return undefined;
  for (const part of Object.values(value)) {
    const excess = excessIn(part, limit);
    if (excess !== undefined) return excess;
  }
  return undefined;
}

/** Refuses a value that holds a number too large to lay out or to draw, or one such as `calc(1px / 0)`. */
export function checkMeasures(name: string, value: unknown, at: Position | undefined): void {
  if (!at) return;
  // Themes write radii such as 9999999px for "as round as can be", and drawing scales those down.
  const limit = name === "font-size" ? LIMITS.fontSize : name.endsWith("radius") ? 2 ** 53 : LIMITS.widgetSide;
  const excess = excessIn(value, limit);
  if (excess !== undefined) throw new InputError(`${name} comes to ${excess}; the limit is ${limit}`, at);
}
