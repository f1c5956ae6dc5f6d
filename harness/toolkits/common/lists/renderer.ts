import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { type ChildSpec, type ObjectSpec, type PropertyValue, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";
import { type ColumnKind, columnRange, type Model, type Row, type Value, valueText } from "./model.ts";
import type { ListView } from "./view.ts";

export type CellClass<View, Cell> = new (props: Properties, view: View) => Cell;

function cellClass<Class>(
  cells: ReadonlyMap<string, Class>,
  { context: { classes } }: ListView,
  { type, at }: ObjectSpec,
): Class {
  const ancestry = classes.has(type) ? classes.ancestry(type) : [type];
  const [Class] = ancestry.flatMap((name) => cells.get(name) ?? []);
  if (Class) return Class;
  const cure = `declare its parent in the scene's options, as in classes: { ${type}: "GtkCellRendererText" }`;
  throw new InputError(`${type} is not a known cell renderer; ${cure}`, at);
}

export interface CellPacking {
  /** The model's column for each property that changes from row to row. */
  readonly bindings?: Readonly<Record<string, number>>;
  readonly expand?: boolean;
}

/** GTK converts between numbers and flags, and from either to text. */
function converted(property: string, value: Value, kind: ColumnKind): PropertyValue | undefined {
  if (property === "text" || property === "markup") return valueText(value, kind);
  return typeof value === "boolean" ? Number(value) : value;
}

/** Turns rows into cells. */
export abstract class RowRenderer<View extends ListView, Cell> {
  /** The toolkit's cell for each of GTK's renderer classes. */
  protected abstract readonly classes: ReadonlyMap<string, CellClass<View, Cell>>;
  readonly expand: boolean;
  readonly #spec: ObjectSpec;
  readonly #bindings: readonly (readonly [property: string, column: number])[];
  readonly #cells = new Map<Row | undefined, Cell>();

  constructor(spec: ObjectSpec, { bindings = {}, expand = false }: CellPacking) {
    this.#spec = spec;
    this.#bindings = Object.entries(bindings);
    this.expand = expand;
  }

  /** The cell for a row. Without a row it has only the values that all rows share. */
  cell(view: View, model: Model | undefined, row: Row | undefined): Cell {
    if (!this.#cells.has(row)) view.context.objects.countCell(this.#spec);
    return remember(
      this.#cells,
      row,
      () => new (cellClass(this.classes, view, this.#spec))(this.#properties(model, row), view),
    );
  }

  #properties(model: Model | undefined, row: Row | undefined): Properties {
    const { type, properties, at } = this.#spec;
    if (!model || !row) return new Properties(type, properties, at);
    const shared = Object.entries(properties.values).filter(([name]) => !this.#bindings.some(([own]) => own === name));
    const props = new Properties(type, { ...properties, values: Object.fromEntries(shared) }, at);
    for (const [name, column] of this.#bindings) {
      const kind = model.columns[column];
      if (!kind) throw new InputError(`${type}: "${name}" is column ${column}, but ${columnRange(model.columns)}`, at);
      const value = converted(name, row.values[column], kind);
      if (value !== undefined) props.set(name, value);
    }
    return props;
  }
}

/** The columns that a cell's `<attributes>` name. */
export function bindingsOf({ object, tags }: ChildSpec): Record<string, number> {
  return Object.fromEntries(
    tagsIn(tags, "attributes").map(({ attributes, text, at }) => {
      const name = (attributes.name ?? "").replaceAll("_", "-");
      return [name, new Properties(`attributes of ${object.type}`, { values: { [name]: text } }, at).int(name, 0)];
    }),
  );
}

export function isCellRenderer({ object }: ChildSpec): boolean {
  return object.type.startsWith("GtkCellRenderer");
}
