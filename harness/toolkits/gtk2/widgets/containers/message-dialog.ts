import { parseFontDescription } from "../../../../graphics/text/font-description.ts";
import { PANGO_SCALE } from "../../../../graphics/text/types.ts";
import type { ObjectSpec } from "../../../../model/object-spec.ts";
import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { Image } from "../basic/image.ts";
import type { WidgetContext } from "../context.ts";
import { Label } from "../text/label.ts";
import type { Widget } from "../widget.ts";
import { AT_END, Dialog } from "./dialog.ts";
import { messageTypeOf } from "./shared-properties.ts";

const BUTTON_SETS = ["none", "ok", "close", "cancel", "yes-no", "ok-cancel"] as const;
const STOCK_BUTTONS: Readonly<Record<(typeof BUTTON_SETS)[number], readonly string[]>> = {
  none: [],
  ok: ["gtk-ok"],
  close: ["gtk-close"],
  cancel: ["gtk-cancel"],
  "yes-no": ["gtk-no", "gtk-yes"],
  "ok-cancel": ["gtk-cancel", "gtk-ok"],
};
const RIGID = { expand: false, fill: false };
/** The part of `message-border` that GTK takes the window and its box to provide. */
const OUTER_BORDER = 7;
const HEADLINE_SCALE = 1.2;

export class MessageDialog extends Dialog {
  readonly #row = this.contentArea.adopt(this.create(Box, "GtkHBox", { spacing: 12 }), { packing: RIGID });
  readonly #messageArea = this.#row.adopt(this.create(Box, "GtkVBox", { spacing: 12 }));
  readonly #primary = this.#messageArea.adopt(this.#label("text", "use-markup"), { packing: RIGID });
  readonly #secondary = this.#messageArea.adopt(this.#label("secondary-text", "secondary-use-markup"));
  readonly #buttons = STOCK_BUTTONS[this.props.choice("buttons", BUTTON_SETS, "none")].map((label) => {
    const button = this.create(Button, "GtkButton", { label, "use-stock": true, "can-default": true });
    return this.actionArea.adopt(button, { packing: AT_END });
  });

  constructor(context: WidgetContext, spec: ObjectSpec) {
    super(context, spec);
    this.props.assign({ values: { resizable: false, "border-width": 5, ...spec.properties.values } });
    this.contentArea.props.set("spacing", 14);
    this.#secondary.props.set("visible", this.props.has("secondary-text"));
  }

  #label(text: string, markup: string): Label {
    const content = { label: this.props.string(text) ?? "", "use-markup": this.props.flag(markup, false) };
    return this.create(Label, "GtkLabel", { ...content, wrap: true, selectable: true, xalign: 0, yalign: 0 });
  }

  #stockImage(): Image {
    const type = messageTypeOf(this);
    const stock = type === "other" ? "" : `gtk-dialog-${type}`;
    return this.create(Image, "GtkImage", { stock, "icon-size": "gtk-dialog", yalign: 0 });
  }

  override internalChild(name: string): Widget | undefined {
    return name === "message_area" ? this.#messageArea : super.internalChild(name);
  }

  override finish(): void {
    super.finish();
    const given = this.context.objects.widget(this.props, "image");
    this.#row.reorder(this.#row.adopt(given ?? this.#stockImage(), { packing: given ? {} : RIGID }), 0);
  }

  override applyStyle(): void {
    super.applyStyle();
    const { style } = this;
    this.#row.props.set("border-width", style.number("message-border") - OUTER_BORDER);
    if (style.flag("use-separator")) this.addSeparator();
    const affirmative = this.#buttons[1];
    if (affirmative && style.settings.flag("gtk-alternative-button-order")) this.actionArea.reorder(affirmative, 0);
    if (this.#secondary.visible && !this.props.flag("use-markup", false)) this.#makeHeadline();
  }

  /** GTK sizes it before the label has a style, and so from the default font and not from the label's own. */
  #makeHeadline(): void {
    const { size = 10 * PANGO_SCALE } = parseFontDescription(this.style.settings.string("gtk-font-name") ?? "");
    this.#primary.modify({ font: { weight: 700, size: Math.trunc(size * HEADLINE_SCALE) } });
  }
}
