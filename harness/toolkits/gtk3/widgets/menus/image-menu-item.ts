import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Action } from "../../../common/builder/action.ts";
import { type StockItem, stockItem } from "../../../common/icons/stock-items.ts";
import { type Accelerator, parseAccelerator } from "../../../common/keys/accelerator.ts";
import { iconSource } from "../../../common/widgets/icon-source.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { ICON_SIZES } from "../../icons/sizes.ts";
import { roundedSides } from "../css-box.ts";
import { along, bothSides, grown, largestOf, type Measure, type Orientation } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Widget } from "../widget.ts";
import { MenuItem } from "./menu-item.ts";

export class ImageMenuItem extends MenuItem {
  #image: Widget | undefined;

  override finish(): void {
    const { props, context } = this;
    super.finish();
    this.#image ??= context.objects.widget(props, "image");
    if (this.#usesStock) this.#image ??= this.#createImage({ stock: props.string("label") ?? "" });
    if (!this.#image) return;
    const visible = props.flag("always-show-image", false) || context.settings.flag("gtk-menu-images", false);
    this.#image.props.assign({ values: { visible, "pixel-size": ICON_SIZES.menu } });
    // A stock item makes its image as soon as it has both properties, so the label's node may come second.
    const comesFirst =
      this.#usesStock && props.names.indexOf("use-stock") < props.names.indexOf("label") && !props.has("use-underline");
    this.adopt(this.#image, comesFirst ? { index: 0 } : {});
  }

  override get toggleRequest(): number {
    const length = this.#image?.measure(this.#axis).minimum ?? 0;
    return length > 0 ? length + this.#spacing : 0;
  }

  protected override follow(action: Action): void {
    super.follow(action);
    if (!usesActionAppearance(this)) return;
    followAction(this, action, { "always-show-image": action.props.flag("always-show-image", false) });
    const source = iconSource(this, action.props);
    if (source || !this.props.has("image")) this.#image = this.#createImage(source);
  }

  protected override get labelValues(): { label: string; "use-underline": boolean } {
    const label = this.#stock?.label ?? super.labelValues.label;
    return { label, "use-underline": this.props.flag("use-underline", this.#usesStock) };
  }

  /** A stock item's accelerator comes only with an `accel-group` to put it in. */
  protected override get accelerator(): Accelerator | undefined {
    const text = this.props.has("accel-group") ? this.#stock?.accelerator : undefined;
    return text === undefined ? super.accelerator : parseAccelerator(text);
  }

  /** Across the flow, the image may reach into the item's padding. */
  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const own = super.measureContent(orientation, forSize);
    if (orientation === this.#axis || !this.#image) return own;
    return largestOf([own, grown(this.#image.measure(orientation), -bothSides(this.box.edges, orientation))]);
  }

  protected override placeContent(area: Rect): void {
    super.placeContent(area);
    if (!this.#image?.visible) return;
    const axis = this.#axis;
    const row = along(axis, this.allocation);
    const { width, height } = along(axis, { x: 0, y: 0, ...preferredSize(this.#image, "minimum") });
    const { left, right, top, bottom } = roundedSides(this.style, "padding");
    const [before, after] = axis === "horizontal" ? [left, right] : [top, bottom];
    const column = this.toggleSize - this.#spacing;
    const start = this.contentFlow.reversed ? row.width - this.borderWidth - after - column : this.borderWidth + before;
    const [x, y] = [Math.max(0, start + half(column - width)), Math.max(0, half(row.height - height))];
    this.#image.allocate(along(axis, rect(row.x + x, row.y + y, width, height)));
  }

  get #axis(): Orientation {
    return this.contentFlow.vertical ? "vertical" : "horizontal";
  }

  get #spacing(): number {
    return this.style.widget.number("GtkMenuItem-toggle-spacing");
  }

  get #usesStock(): boolean {
    return this.props.flag("use-stock", false) && this.props.has("label");
  }

  get #stock(): StockItem | undefined {
    return this.#usesStock ? stockItem(this.props.string("label") ?? "") : undefined;
  }

  #createImage(source: Readonly<Record<string, string>> | undefined): Widget {
    return this.make("GtkImage", { ...source, "icon-size": "menu" });
  }
}
