import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { withUses } from "../../model/origin.ts";
import type { Shot } from "../../model/shot.ts";

/** A theme is read afresh for each variant, so a declaration is known by its place. */
export function placeKey({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The places of the declarations that a shot uses. */
export function placesUsedBy({ theme, elements }: Pick<Shot, "theme" | "elements">): Set<string> {
  const reads = new Set(elements().flatMap((element) => element.reads));
  const origins = withUses([...reads].flatMap((read) => theme.declarations.usedBy(read)));
  return new Set([...origins].map(({ at }) => placeKey(at)));
}
