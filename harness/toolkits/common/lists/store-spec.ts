import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { largest } from "../../../base/geometry/numbers.ts";
import { type ObjectSpec, objectSpec, type Tag, tag } from "../../../model/object-spec.ts";
import type { Value } from "./model.ts";

export interface NestedRow {
  readonly values: readonly Value[];
  readonly children?: readonly RowData[] | undefined;
}

export type RowData = readonly Value[] | NestedRow;

function nested(row: RowData): NestedRow {
  return "length" in row ? { values: row } : row;
}

function everyRow(rows: readonly RowData[]): NestedRow[] {
  return rows.map(nested).flatMap((row) => [row, ...everyRow(row.children ?? [])]);
}

function columnType(rows: readonly NestedRow[], column: number): string {
  const values = rows.map((row) => row.values[column]).filter((value) => value !== undefined);
  const [kind, other] = new Set(values.map((value) => typeof value));
  if (other) throw new InputError(`column ${column} of the rows holds a ${kind} and a ${other}; it must keep to one`);
  if (kind === "number") return values.every(Number.isInteger) ? "gint" : "gdouble";
  return kind === "boolean" ? "gboolean" : "gchararray";
}

function rowTag(row: RowData): Tag {
  const { values, children = [] } = nested(row);
  const cols = values.flatMap((value, id) => (value === undefined ? [] : tag("col", { id: `${id}` }, `${value}`)));
  return tag("row", {}, [...cols, ...children.map(rowTag)]);
}

/** A store of these rows, whose values decide the columns' types. It is a tree if any row has a list of children. */
export function storeSpec(rows: readonly RowData[]): ObjectSpec {
  const all = everyRow(rows);
  const length = Math.max(1, largest(all.map(({ values }) => values.length)));
  const columns = Array.from({ length }, (_, column) => tag("column", { type: columnType(all, column) }));
  const type = all.some(({ children }) => children) ? "GtkTreeStore" : "GtkListStore";
  return objectSpec(type, {}, [tag("columns", {}, columns), tag("data", {}, rows.map(rowTag))]);
}
