import { isAbsolute } from "node:path";
import type { Origin } from "../../../model/origin.ts";
import { type DeclaredRule, imageRulesOf } from "../engines/pixmap/declared-rules.ts";
import type { ImageRule } from "../engines/pixmap/rule.ts";
import { SLOTS, type Slot } from "../engines/pixmap/slots.ts";
import type { Sheet, StockSource } from "../rc/sheet.ts";

/** A line that names an image file which exists. */
export interface NamedImage {
  readonly path: string;
  readonly origin: Origin;
  /** Where it stands in an `image` block, if it does. */
  readonly within?: { readonly rule: ImageRule; readonly slot: Slot };
}

export function stockSources({ stockTables }: Sheet): StockSource[] {
  return stockTables.flatMap((table) => [...table.values()].flatMap(({ value }) => value));
}

function imagesOfRule({ rule }: DeclaredRule): NamedImage[] {
  return Object.values(SLOTS).flatMap((slot) => {
    const file = rule.field(slot.file);
    return file?.value.path === undefined
      ? []
      : [{ path: file.value.path, origin: file.origin, within: { rule, slot } }];
  });
}

/** Whether or not any widget would show them. */
export function namedImages(sheet: Sheet): NamedImage[] {
  const styles = [...sheet.styles.values()];
  const backgrounds = new Set(styles.flatMap(({ pixmaps }) => [...pixmaps.values()]));
  return [
    ...styles.flatMap(imageRulesOf).flatMap(imagesOfRule),
    ...[...backgrounds].flatMap(({ value, origin }) => (origin && isAbsolute(value) ? [{ path: value, origin }] : [])),
    ...stockSources(sheet).flatMap(({ file, origin }) => (file === undefined ? [] : [{ path: file, origin }])),
  ];
}
