import { tagsIn } from "../../../model/object-spec.ts";
import type { Properties } from "../builder/properties.ts";
import { defaultIcon } from "../icons/stock-names.ts";
import type { SceneWidget } from "./objects.ts";

/** Whether GTK or the scene's own icon factories have an icon for a stock id. One that only the theme has does not count. */
function isKnownStock({ context: { objects } }: SceneWidget, id: string): boolean {
  if (defaultIcon(id)) return true;
  const factories = objects.all.filter(({ type }) => type === "GtkIconFactory");
  return factories.some(({ tags }) => tagsIn(tags, "sources").some(({ attributes }) => attributes["stock-id"] === id));
}

/** The properties of the image for a tool button's or an action's `stock-id` and `icon-name`, if they make one. */
export function iconSource(widget: SceneWidget, props: Properties): Record<string, string> | undefined {
  const [stock, name] = [props.string("stock-id"), props.string("icon-name")];
  if (stock !== undefined && isKnownStock(widget, stock)) return { stock };
  return name === undefined ? undefined : { "icon-name": name };
}
