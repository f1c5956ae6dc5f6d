import { tagsIn } from "../../../../model/object-spec.ts";
import { Properties } from "../../../common/builder/properties.ts";
import type { Widget } from "../widget.ts";

export const MESSAGE_TYPES = ["info", "warning", "question", "error", "other"] as const;

/** GtkResponseType, whose numbers run down from -1. */
const RESPONSES = [
  "none",
  "reject",
  "accept",
  "delete-event",
  "ok",
  "cancel",
  "close",
  "yes",
  "no",
  "apply",
  "help",
] as const;

export interface ActionWidget {
  readonly widget: Widget;
  /** Undefined for an application's own number. */
  readonly response: (typeof RESPONSES)[number] | undefined;
  readonly isDefault: boolean;
}

/** What the `<action-widgets>` of a dialog or an info bar list. */
export function actionWidgets({ tags, context }: Widget): ActionWidget[] {
  return tagsIn(tags, "action-widgets").flatMap(({ attributes, text, at }) => {
    const props = new Properties("<action-widget>", { values: attributes }, at);
    const number = Number(attributes.response);
    const response = Number.isNaN(number) ? props.choice("response", RESPONSES, "none") : RESPONSES[-1 - number];
    const widget = context.objects.find(text.trim());
    return widget ? [{ widget, response, isDefault: props.flag("default", false) }] : [];
  });
}
