import { remember } from "../../../base/cache/remember.ts";
import type { Table } from "../rc/rc-style.ts";
import { type Resolved, resolved } from "./cascade.ts";
import { formatValue } from "./convert.ts";
import { FIXED_SETTINGS } from "./defaults.ts";
import { SETTINGS } from "./setting-table.ts";
import { specOf, type TypedValue } from "./value-spec.ts";

/** GtkSettings after all files are read. */
export class Settings {
  readonly #declared: Table<TypedValue>;
  readonly #values = new Map<string, Resolved<TypedValue>>();

  constructor(declared: Table<TypedValue>) {
    this.#declared = declared;
  }

  get(name: string): Resolved<TypedValue> {
    return remember(this.#values, name, () => {
      const spec = specOf(SETTINGS, name);
      if (!spec) throw new Error(`GTK has no setting ${name}`);
      const declared = FIXED_SETTINGS.has(name) ? undefined : this.#declared.get(name);
      const value = FIXED_SETTINGS.get(name) ?? declared?.value ?? spec.initial;
      return resolved(name, value, formatValue(value), declared ? [{ declared }] : []);
    });
  }
}
