import { tagsIn } from "../../../../model/object-spec.ts";
import type { Widget } from "../widget.ts";

const HELP_RESPONSE = -11;

/** Sets the buttons that answer "help" apart from the others, as `<action-widgets>` does in a dialog or an info bar. */
export function setHelpApart(owner: Widget, actionArea: Widget): void {
  for (const { attributes, text } of tagsIn(owner.tags, "action-widgets")) {
    const button = owner.context.objects.find(text.trim());
    const helps = Number.parseInt(attributes.response ?? "", 10) === HELP_RESPONSE;
    if (helps && button?.parent === actionArea) button.packing.set("secondary", true);
  }
}

/** The owner's style sets these borders and this spacing, whatever the scene says. */
export function spaceAreas({ style }: Widget, contentArea: Widget, actionArea: Widget): void {
  contentArea.props.set("border-width", style.number("content-area-border"));
  actionArea.props.set("border-width", style.number("action-area-border"));
  actionArea.props.set("spacing", style.number("button-spacing"));
}
