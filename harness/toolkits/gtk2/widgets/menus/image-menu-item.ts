import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size, translate, transpose } from "../../../../base/geometry/rect.ts";
import type { Action } from "../../../common/builder/action.ts";
import { type StockItem, stockItem } from "../../../common/icons/stock-items.ts";
import { type Accelerator, parseAccelerator } from "../../../common/keys/accelerator.ts";
import { iconSource } from "../../../common/widgets/icon-source.ts";
import { followAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { Image } from "../basic/image.ts";
import type { Widget } from "../widget.ts";
import { MenuItem } from "./menu-item.ts";

export class ImageMenuItem extends MenuItem {
  #image: Widget | undefined;

  get #usesStock(): boolean {
    return this.props.flag("use-stock", false) && this.props.has("label");
  }

  get #stock(): StockItem | undefined {
    return this.#usesStock ? stockItem(this.props.string("label") ?? "") : undefined;
  }

  #createImage(source: Readonly<Record<string, string>> | undefined): Widget {
    return this.create(Image, "GtkImage", { ...source, "icon-size": "gtk-menu" });
  }

  override finish(): void {
    super.finish();
    this.#image ??= this.context.objects.widget(this.props, "image");
    if (this.#usesStock) this.#image ??= this.#createImage({ stock: this.props.string("label") ?? "" });
    if (this.#image) this.adopt(this.#image, { internal: true });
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

  override applyStyle(): void {
    const always = this.props.flag("always-show-image", false);
    this.#image?.props.set("visible", always || this.style.settings.flag("gtk-menu-images"));
  }

  get #imageSize(): Size {
    return this.#image?.visible ? this.#image.request : { width: 0, height: 0 };
  }

  override get toggleRequest(): number {
    const length = this.#imageSize[this.contentFlow.vertical ? "height" : "width"];
    return length > 0 ? length + this.style.number("toggle-spacing") : 0;
  }

  protected override measure(): Size {
    const size = super.measure();
    const across = this.contentFlow.vertical ? "width" : "height";
    return { ...size, [across]: Math.max(size[across], this.#imageSize[across]) };
  }

  protected override place(box: Rect): void {
    super.place(box);
    if (!this.#image?.visible) return;
    const { style } = this;
    const { vertical, reversed } = this.contentFlow;
    const turned = (upright: Rect): Rect => (vertical ? transpose(upright) : upright);
    const [row, image] = [turned(box), turned({ x: 0, y: 0, ...this.#imageSize })];
    const margin = this.borderWidth + (vertical ? style.ythickness : style.xthickness) + this.padding;
    const column = this.toggleSize - style.number("toggle-spacing");
    // GTK halves this without a sign, which sends an empty image with no column of its own to the item's edge.
    const x = ((reversed ? row.width - margin - column : margin) + ((column - image.width) >>> 1)) | 0;
    const placed = rect(Math.max(0, x), Math.max(0, half(row.height - image.height)), image.width, image.height);
    this.#image.allocate(translate(turned(placed), box.x, box.y));
  }
}
