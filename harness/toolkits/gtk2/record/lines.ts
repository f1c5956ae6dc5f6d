import type { InventoryItem } from "../../../model/declarations.ts";
import { imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { Sheet } from "../rc/sheet.ts";

/** Every line that coverage counts. A block comes before its lines. */
export function linesOf(sheet: Sheet): InventoryItem[] {
  const styles = [...sheet.styles.values()];
  const parents = styles.flatMap(({ parent }) => parent ?? []);
  const fields = styles
    .flatMap(imageRulesOf)
    .flatMap(({ rule, origin: block }) => [...rule.fields.values()].map(({ origin }) => ({ origin, block })));
  return [...[...sheet.declarations, ...sheet.retiredOptions, ...parents].map((origin) => ({ origin })), ...fields];
}
