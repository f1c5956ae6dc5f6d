import type { Rect } from "../../../../base/geometry/rect.ts";
import { stockItem } from "../../../common/icons/stock-items.ts";
import { followButtonAction } from "../../../common/widgets/related-action.ts";
import { Bin } from "../bin.ts";
import { type Measure, NOTHING, type Orientation, POSITIONS } from "../measure.ts";
import type { Widget } from "../widget.ts";
import type { Values } from "../widget-tree.ts";
import { Box } from "./box.ts";

export class Button extends Bin {
  /** Holds the image and the label, in a button that has an image. */
  #pair: Box | undefined;

  override finish(): void {
    followButtonAction(this);
    const { props, context } = this;
    const text = props.string("label");
    const stock = text !== undefined && props.flag("use-stock", false) ? stockItem(text) : undefined;
    const image = context.objects.widget(props, "image") ?? (stock && this.make("GtkImage", { stock: stock.id }));
    const mnemonic = props.flag("use-underline", false) || props.flag("use-stock", false);
    const label =
      text === undefined
        ? undefined
        : this.make("GtkLabel", { label: stock?.label ?? text, "use-underline": mnemonic, valign: "baseline" });
    if (image) this.setChild(this.#withImage(image, label));
    else if (label) this.setChild(label);
    if (image ? !label : label) this.addClass(image ? "image-button" : "text-button");
    const { child, contentAlignment: values } = this;
    if (values && (child?.isA("GtkMisc") || child?.isA("GtkAlignment"))) child.props.assign({ values });
  }

  override applyStyle(): void {
    this.#pair?.props.set("spacing", this.style.widget.number("GtkButton-image-spacing"));
  }

  protected override updateNodes(): void {
    this.node.setClass("flat", this.props.choice("relief", ["normal", "half", "none"], this.usualRelief) === "none");
  }

  protected get usualRelief(): "normal" | "none" {
    return "normal";
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override get outlinesFocus(): boolean {
    return true;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.child?.visible ? this.child.measure(orientation, forSize) : { ...NOTHING, baseline: NOTHING };
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    this.child?.allocate(area, baseline);
  }

  /** Where the content lies, if the button says so. */
  protected get contentAlignment(): Values | undefined {
    const { props } = this;
    if (!props.has("xalign") && !props.has("yalign")) return undefined;
    return { xalign: props.double("xalign", 0.5), yalign: props.double("yalign", 0.5) };
  }

  /** Beside a label, the image is hidden unless the button or the settings ask for it. */
  #withImage(image: Widget, label: Widget | undefined): Widget {
    const { props, context } = this;
    const position = props.choice("image-position", POSITIONS, "left");
    const orientation = position === "left" || position === "right" ? "horizontal" : "vertical";
    const visible =
      !label || props.flag("always-show-image", false) || context.settings.flag("gtk-button-images", false);
    image.props.assign({ values: { visible, valign: "baseline" } });
    const packedAt = (atStart: boolean): Values => ({ fill: false, "pack-type": atStart ? "start" : "end" });
    const imageLeads = position === "left" || position === "top";
    this.#pair = this.create(Box, "GtkBox", { orientation, valign: "baseline" });
    this.#pair.pack(image, packedAt(imageLeads));
    if (label) this.#pair.pack(label, packedAt(!imageLeads));
    const alignment = this.make("GtkAlignment", { xscale: 0, yscale: 0, valign: "baseline" });
    alignment.add(this.#pair);
    return alignment;
  }
}
