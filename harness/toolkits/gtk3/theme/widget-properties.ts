import type { WidgetPropertyTable } from "../css/declaration.ts";
import { PARENTS } from "../widgets/class-table.ts";
import { WIDGET_PROPERTY_TABLE } from "./widget-property-table.ts";
import type { WidgetProperty } from "./widget-values.ts";

/** By names such as `GtkDialog-button-spacing`. A theme's value counts only under the class that defines it. */
export const WIDGET_PROPERTIES: ReadonlyMap<string, WidgetProperty> = new Map(
  Object.entries(WIDGET_PROPERTY_TABLE).flatMap(([type, properties]) =>
    Object.entries(properties).map(([name, property]) => [`${type}-${name}`, property] as const),
  ),
);

/** The proper name for one that is written with a derived class, or with `_` for `-`. */
export function properName(written: string): string | undefined {
  const [, start, rest = ""] = /^([^-]*)-(.*)$/s.exec(written) ?? [];
  for (let type = start; type !== undefined; type = PARENTS.get(type)) {
    const name = `${type}-${rest.replaceAll("_", "-")}`;
    if (WIDGET_PROPERTIES.has(name)) return name;
  }
  return undefined;
}

export const widgetProperties: WidgetPropertyTable = {
  parserOf: (name) => WIDGET_PROPERTIES.get(name)?.read,
  isDeprecated: (name) => WIDGET_PROPERTIES.get(properName(name) ?? "")?.deprecated ?? false,
  defaultOf(name) {
    const property = WIDGET_PROPERTIES.get(name);
    if (!property) throw new Error(`GTK 3 has no style property ${name}`);
    return property.initial;
  },
};
