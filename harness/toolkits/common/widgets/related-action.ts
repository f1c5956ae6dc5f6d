import type { ObjectSpec, PropertyValue } from "../../../model/object-spec.ts";
import { Action } from "../builder/action.ts";
import type { SceneWidget } from "./objects.ts";

type Values = Readonly<Record<string, PropertyValue | undefined>>;

/** The action that a widget's `related-action` refers to. */
export function relatedAction({ context: { objects }, props }: SceneWidget): Action | undefined {
  const spec = objects.reference(props, "related-action");
  if (!spec) return undefined;
  const holdsIt = (holder: ObjectSpec) => holder.children.some(({ object }) => object === spec);
  return objects.shared(spec, () => new Action(spec, objects.all.find(holdsIt)));
}

/** The properties that GtkBuilder sets after the action has had its say: none, if the action comes later in the file. */
function setAfterAction({ context: { objects }, props, id }: SceneWidget): string[] {
  const { ids } = objects;
  const actionId = objects.reference(props, "related-action")?.id;
  if (actionId === undefined || id === undefined || ids.indexOf(actionId) > ids.indexOf(id)) return [];
  return props.names.slice(props.names.indexOf("related-action") + 1);
}

/** Whether the widget takes its label and its icon from its action. */
export function usesActionAppearance(widget: SceneWidget): boolean {
  return widget.props.flag("use-action-appearance", true) || setAfterAction(widget).includes("use-action-appearance");
}

/** Gives a widget its action's visibility and sensitivity, and the `values` that its class takes from it. */
export function followAction(widget: SceneWidget, action: Action, values: Values): void {
  const kept = setAfterAction(widget);
  const all = { visible: action.is("visible"), sensitive: action.is("sensitive"), ...values };
  for (const [name, value] of Object.entries(all)) {
    if (value !== undefined && !kept.includes(name)) widget.props.set(name, value);
  }
}

/** Gives a button the label and the states of its `related-action`, if it has one. */
export function followButtonAction(button: SceneWidget): void {
  const action = relatedAction(button);
  if (!action) return;
  const looks = {
    label: action.stock ?? action.shortLabel,
    "use-stock": action.stock !== undefined,
    "use-underline": true,
  };
  followAction(button, action, {
    ...(usesActionAppearance(button) && looks),
    active: action.isToggle ? action.active : undefined,
  });
}
