import { parseFontDescription } from "../../../../graphics/text/font-description.ts";
import { type FontDescription, PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { Box } from "../basic/box.ts";
import { Separator } from "../basic/separator.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";
import { PresetButton } from "./preset-button.ts";

const LABEL_PADDING = 5;
/** As in C's `%g`. */
const SIGNIFICANT_DIGITS = 6;

export class FontButton extends PresetButton {
  #title(font: FontDescription): string {
    const face = this.props.flag("show-style", true) ? this.context.typesetter.faceName(font) : undefined;
    return face === undefined || face.toLowerCase() === "regular" ? (font.family ?? "") : `${font.family} ${face}`;
  }

  protected buildContent(): Widget {
    const { props } = this;
    const font = parseFontDescription(props.string("font-name") ?? "Sans 12");
    const { size = 0, absolute: _, ...design } = font;
    const row = this.create(Box, "GtkHBox");
    const title = this.create(Label, "GtkLabel", { label: this.#title(font) });
    row.adopt(title, { packing: { padding: LABEL_PADDING } });
    if (props.flag("use-font", false)) title.modify({ font: props.flag("use-size", false) ? font : design });
    if (props.flag("show-size", true)) {
      const packing = { expand: false, fill: false };
      const label = Number((size / PANGO_SCALE).toPrecision(SIGNIFICANT_DIGITS));
      row.adopt(this.create(Separator, "GtkVSeparator"), { packing });
      row.adopt(this.create(Label, "GtkLabel", { label }), { packing: { ...packing, padding: LABEL_PADDING } });
    }
    return row;
  }
}
