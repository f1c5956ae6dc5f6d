import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";

function numbersIn(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

/** Refuses a value that holds a number too large to lay out or to draw, or one such as `calc(1px / 0)`. */
export function checkMeasures(name: string, value: unknown, at: Position | undefined): void {
  if (!at) return;
  // Themes write radii such as 9999999px for "as round as can be", and drawing scales those down.
  const limit = name === "font-size" ? LIMITS.fontSize : name.endsWith("radius") ? 2 ** 53 : LIMITS.widgetSide;
  const excess = numbersIn(value).find((number) => !(Math.abs(number) <= limit));
  if (excess !== undefined) throw new InputError(`${name} comes to ${excess}; the limit is ${limit}`, at);
}
