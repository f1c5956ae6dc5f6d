import { formatFontDescription, parseFontDescription } from "../../../../graphics/text/font-description.ts";
import { type FontDescription, PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { tag } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { lastSet } from "../written-order.ts";

const LABEL_PADDING = 5;
const SIGNIFICANT_DIGITS = 4;
/** Faces have the same names at any resolution. */
const ANY_DPI = 96;

export class FontButton extends Button {
  override finish(): void {
    const { props } = this;
    const name = lastSet(props, "font", "font-name");
    const font = parseFontDescription(props.string(name ?? "font") ?? "Sans 12");
    const { size = 0, absolute, ...design } = font;
    const row = this.setChild(this.create(Box, "GtkBox"));
    const title = row.pack(this.make("GtkLabel", { label: this.#title(design) }), {
      expand: true,
      padding: LABEL_PADDING,
    });
    if (props.flag("use-font", false)) {
      const value = formatFontDescription(props.flag("use-size", false) ? font : design);
      title.addTags([tag("attributes", {}, [tag("attribute", { name: "font-desc", value })])]);
    }
    const sizeBox = row.pack(this.create(Box, "GtkBox", { visible: props.flag("show-size", true) }));
    const label = `${String(Number((size / PANGO_SCALE).toPrecision(SIGNIFICANT_DIGITS))).padStart(2)}${absolute ? "px" : ""}`;
    sizeBox.pack(this.make("GtkSeparator", { orientation: "vertical" }), { fill: false });
    sizeBox.pack(this.make("GtkLabel", { label }), { fill: false, padding: LABEL_PADDING });
    this.addClass("font");
  }

  /** A family that is not installed is called `None`. */
  #title(font: FontDescription): string {
    const typesetter = this.context.typesetter(ANY_DPI);
    const family =
      font.family !== undefined && typesetter.faceName({ family: font.family }) !== undefined ? font.family : "None";
    return this.props.flag("show-style", true) ? `${family} ${typesetter.faceName(font) ?? ""}` : family;
  }
}
