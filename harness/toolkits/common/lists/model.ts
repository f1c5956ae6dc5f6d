import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { div } from "../../../base/geometry/numbers.ts";
import { type ObjectSpec, type Tag, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";
import type { ListView } from "./view.ts";

/** Text that was never set is undefined. A pixbuf is the name of its file. */
export type Value = string | number | boolean | undefined;
export type ColumnKind = "text" | "flag" | "int" | "real";

export interface Row {
  /** As GTK writes it: `2:0` is the first child of the third row. */
  readonly path: string;
  readonly values: readonly Value[];
  readonly children: readonly Row[];
}

export interface Model {
  readonly columns: readonly ColumnKind[];
  readonly rows: readonly Row[];
  /** A tree leaves room for expanders even when no row has children. */
  readonly isTree: boolean;
  readonly isSortable: boolean;
}

const UNSET: Record<ColumnKind, Value> = { text: undefined, flag: false, int: 0, real: 0 };

function kindOf({ attributes: { type = "" } }: Tag): ColumnKind {
  if (type === "gboolean") return "flag";
  if (type === "gfloat" || type === "gdouble") return "real";
  return /^gu?(char|int|int64|long)$/.test(type) ? "int" : "text";
}

function readValue({ text, at }: Tag, kind: ColumnKind, owner: string): Value {
  if (kind === "text") return text;
  const col = new Properties(owner, { values: { col: text } }, at);
  if (kind === "flag") return col.flag("col", false);
  return kind === "int" ? Math.trunc(col.double("col", 0)) : col.double("col", 0);
}

function readValues(row: Tag, columns: readonly ColumnKind[], owner: string): Value[] {
  const values = columns.map((kind) => UNSET[kind]);
  for (const col of row.children.filter(({ name }) => name === "col")) {
    const { id = "" } = col.attributes;
    const kind = /^\d+$/.test(id) ? columns[Number(id)] : undefined;
    if (!kind) throw new InputError(`${owner}: a <col> has the id "${id}", but ${columnRange(columns)}`, col.at);
    values[Number(id)] = readValue(col, kind, owner);
  }
  return values;
}

/** The end of a message about a column that does not exist. */
export function columnRange({ length }: readonly ColumnKind[]): string {
  return length === 0 ? "the model has no columns" : `the model's columns are 0 to ${length - 1}`;
}

function countRows(level: readonly Tag[]): number {
  const all = [...level];
  for (const { children } of all) for (const child of children) all.push(child);
  return all.filter(({ name }) => name === "row").length;
}

function readStore({ type, tags, at }: ObjectSpec, isTree: boolean): Model {
  const columns = tagsIn(tags, "columns").map(kindOf);
  const mostRows = Math.min(LIMITS.rows, div(LIMITS.cells, Math.max(1, columns.length)));
  if (countRows(tagsIn(tags, "data")) > mostRows) {
    throw new InputError(`${type} is past the limit of ${LIMITS.rows} rows or ${LIMITS.cells} values`, at);
  }
  const readRows = (level: readonly Tag[], parents: readonly number[]): Row[] => {
    if (parents.length > LIMITS.nesting) throw new InputError(`rows nest more than ${LIMITS.nesting} deep`, at);
    return level
      .filter(({ name }) => name === "row")
      .map((row, index) => ({
        path: [...parents, index].join(":"),
        values: readValues(row, columns, type),
        children: isTree ? readRows(row.children, [...parents, index]) : [],
      }));
  };
  return { columns, rows: readRows(tagsIn(tags, "data"), []), isTree, isSortable: true };
}

/** Only a program can tell a filter what to hide or a sorter what to sort by, so both show their child's rows. */
function readModel(
  view: ListView,
  holder: Properties,
  property: string,
  seen: readonly ObjectSpec[],
): Model | undefined {
  const { objects, classes } = view.context;
  const spec = objects.reference(holder, property);
  if (!spec) return undefined;
  const isA = (type: string): boolean => spec.type === type || (classes.has(spec.type) && classes.isA(spec.type, type));
  if (isA("GtkListStore") || isA("GtkTreeStore")) {
    return objects.shared(spec, () => readStore(spec, isA("GtkTreeStore")));
  }
  const isSortable = isA("GtkTreeModelSort");
  if (!isSortable && !isA("GtkTreeModelFilter")) return holder.refuse(property, "a GtkListStore or a GtkTreeStore");
  if (seen.includes(spec) || seen.length > LIMITS.nesting) throw new InputError(`${spec.type} holds itself`, spec.at);
  const props = new Properties(spec.type, spec.properties, spec.at);
  const child = readModel(view, props, isSortable ? "model" : "child-model", [...seen, spec]);
  return child && { ...child, isSortable };
}

/** The model that a view's `model` property refers to. */
export function modelOf(view: ListView): Model | undefined {
  return readModel(view, view.props, "model", []);
}

/** A value as GTK turns it into a string. */
export function valueText(value: Value, kind: ColumnKind | undefined): string | undefined {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" ? value.toFixed(kind === "real" ? 6 : 0) : value;
}
