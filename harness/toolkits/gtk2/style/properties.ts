import type { RawValue } from "../rc/raw-value.ts";
import { Classes } from "./classes.ts";
import { convertValue, formatValue, type Mismatch } from "./convert.ts";
import { STYLE_PROPERTIES } from "./property-table.ts";
import { specOf, type ValueSpec } from "./value-spec.ts";

export const GTK_CLASSES = new Classes();

export interface StyleProperty {
  readonly spec: ValueSpec;
  /** The classes that `Class::name` may name, nearest first: the widget's own, up to the one that introduces it. */
  readonly owners: readonly string[];
}

/** The property of that name for a class with this ancestry. A subclass's hides its parent's. */
export function findProperty(ancestry: readonly string[], name: string): StyleProperty | undefined {
  for (const [index, type] of ancestry.entries()) {
    const spec = specOf(STYLE_PROPERTIES[type], name);
    if (spec) return { spec, owners: ancestry.slice(0, index + 1) };
  }
  return undefined;
}

export function propertyNames(ancestry: readonly string[]): string[] {
  return [...new Set(ancestry.flatMap((type) => Object.keys(STYLE_PROPERTIES[type] ?? {})))];
}

/** An assignment's value as text, and what is wrong with it, as far as GTK's own classes tell. */
export function checkProperty(owner: string, name: string, raw: RawValue): { text: string; problem?: Mismatch } {
  const property = GTK_CLASSES.has(owner) ? findProperty(GTK_CLASSES.ancestry(owner), name) : undefined;
  if (!property) return { text: raw.written };
  const result = convertValue(raw, property.spec);
  return "value" in result ? { text: formatValue(result.value) } : { text: raw.written, problem: result };
}
