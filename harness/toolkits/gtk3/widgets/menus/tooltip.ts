import { Box } from "../basic/box.ts";
import { Window } from "../windows/window.ts";

const SPACING = 6;
const LONGEST_LINE = 70;

/** The window of a tooltip. Its properties stand for GtkTooltip's setters: `text` or `markup`, and `icon-name`. */
export class TooltipWindow extends Window {
  override wantsShadow = true;

  override finish(): void {
    const { props } = this;
    const [icon, label] = [props.string("icon-name"), props.string("markup") ?? props.string("text")];
    const box = this.setChild(this.create(Box, "GtkBox", { spacing: SPACING, margin: SPACING }));
    if (icon !== undefined)
      box.pack(this.make("GtkImage", { "icon-name": icon, "icon-size": "menu" }), { fill: false });
    if (label !== undefined) {
      const values = { label, "use-markup": props.has("markup"), wrap: true, "max-width-chars": LONGEST_LINE };
      box.pack(this.make("GtkLabel", values), { fill: false });
    }
    props.assign({ values: { type: "popup", resizable: false } });
    super.finish();
  }
}
