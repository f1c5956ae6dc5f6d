import { tagsIn } from "../../../../model/object-spec.ts";
import { momentOf } from "../../../common/builder/order.ts";
import { type Model, modelOf, type Row, valueText } from "../../../common/lists/model.ts";
import type { Widget } from "../widget.ts";

export interface Choice {
  readonly model: Model | undefined;
  readonly row: Row | undefined;
  /** What the choice puts in the entry. */
  readonly text: string | undefined;
}

function itemsModel(combo: Widget): Model {
  const rows = tagsIn(combo.tags, "items").map(({ text }, index) => ({
    path: `${index}`,
    values: [text],
    children: [],
  }));
  return { columns: ["text"], rows, isTree: false, isSortable: true };
}

/**
 * What a combo box shows. The order of its properties matters, as in GTK: a GtkComboBoxText forgets an `active` that
 * comes before its rows, and an entry stays empty unless its text column is known by the time the row is chosen.
 */
export function choiceOf(combo: Widget): Choice {
  const own = modelOf(combo);
  const hasItems = combo.isA("GtkComboBoxText");
  if (!own) return { model: hasItems ? itemsModel(combo) : undefined, row: undefined, text: undefined };
  const [modelAt, activeAt] = [momentOf(combo, "model"), momentOf(combo, "active")];
  const row = hasItems && activeAt < modelAt ? undefined : own.rows[combo.props.int("active", -1)];
  const property = combo.isA("GtkComboBoxEntry") ? "text-column" : "entry-text-column";
  const column = momentOf(combo, property) < Math.max(modelAt, activeAt) ? combo.props.int(property, -1) : -1;
  return { model: own, row, text: valueText(row?.values[column], own.columns[column]) };
}
