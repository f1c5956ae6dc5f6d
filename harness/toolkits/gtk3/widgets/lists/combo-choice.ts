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

/** GTK leaves out an item that has no text. */
function itemsModel({ tags }: Widget): Model {
  const rows = tagsIn(tags, "items")
    .filter(({ text }) => text !== "")
    .map(({ text, attributes }, index) => ({ path: `${index}`, values: [text, attributes.id], children: [] }));
  return { columns: ["text", "text"], rows, isTree: false, isSortable: true };
}

/**
 * What a combo box shows. The order of its properties matters, as in GTK: `active-id` needs the model and its id column
 * before it, and an entry stays empty unless its text column is known by the time the row is chosen.
 */
export function choiceOf(combo: Widget): Choice {
  const { props } = combo;
  const hasItems = combo.isA("GtkComboBoxText");
  const model = modelOf(combo) ?? (hasItems ? itemsModel(combo) : undefined);
  const rowsAt = momentOf(combo, "model");
  const [activeAt, idAt] = [momentOf(combo, "active"), momentOf(combo, "active-id")];
  const idColumn = hasItems ? 1 : momentOf(combo, "id-column") < idAt ? props.int("id-column", -1) : -1;
  const byId =
    idAt > Math.max(rowsAt, activeAt)
      ? model?.rows.find(({ values }) => values[idColumn] === props.string("active-id"))
      : undefined;
  const row = byId ?? model?.rows[props.int("active", -1)];
  const chosenAt = Math.max(rowsAt, byId ? idAt : activeAt);
  const column = hasItems
    ? 0
    : momentOf(combo, "entry-text-column") < chosenAt
      ? props.int("entry-text-column", -1)
      : -1;
  return { model, row, text: valueText(row?.values[column], model?.columns[column]) };
}
