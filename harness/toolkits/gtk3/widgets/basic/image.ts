import { resolve } from "node:path";
import { clamp } from "../../../../base/geometry/numbers.ts";
import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import type { Icon } from "../../icons/finder.ts";
import { drawIcon, type PaintTarget } from "../../paint/index.ts";
import { iconPixels } from "../icon-size.ts";
import { exactly, type Measure, type Orientation } from "../measure.ts";
import { lastSet } from "../written-order.ts";
import { Misc } from "./misc.ts";

const SOURCES = ["icon-name", "stock", "pixbuf", "file", "resource"];

export class Image extends Misc {
  protected override measureContent(orientation: Orientation): Measure {
    const { width, height } = this.#size(this.#icon);
    const size = (orientation === "horizontal" ? width : height) + 2 * this.pad(orientation);
    if (orientation === "horizontal" || this.props.string("valign") === undefined) return exactly(size);
    return { ...exactly(size), baseline: exactly(Math.trunc(size * this.#shareAboveBaseline)) };
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const icon = this.#icon;
    if (!icon) return;
    const [room, { width, height }] = [this.unpadded(area), this.#size(icon)];
    const x = room.x + Math.floor((room.width - width) * this.xalign);
    const level = this.baseline === undefined ? undefined : area.y + this.baseline - height * this.#shareAboveBaseline;
    const y =
      level === undefined
        ? room.y + Math.floor((room.height - height) * this.yalign)
        : Math.trunc(clamp(level, room.y, room.y + room.height - height));
    drawIcon(target, this.style, icon, x, y);
  }

  /** The property that gives the picture. */
  get #source(): string | undefined {
    return lastSet(this.props, ...SOURCES);
  }

  get #pixelSize(): number {
    return this.props.int("pixel-size", -1);
  }

  get #nominalSize(): number {
    return this.#pixelSize >= 0 ? this.#pixelSize : iconPixels(this.props, "icon-size", "button");
  }

  get #icon(): Icon | undefined {
    const { props, style, direction, context } = this;
    const source = this.#source;
    if (source === undefined) return undefined;
    const name = props.string(source) ?? "";
    if (source === "stock")
      return context.icons.stock(style, name, { size: iconPixels(props, "icon-size", "button"), direction });
    if (source === "pixbuf" || source === "file")
      return context.icons.file(style, resolve(context.folder, name), props.position(source));
    if (source === "resource") this.unsupported("an image from the application's resources", source);
    const request = {
      size: this.#nominalSize,
      forceSize: this.#pixelSize >= 0,
      direction,
      fallback: props.flag("use-fallback", false),
    };
    return context.icons.named(style, source === "resource" ? "image-missing" : name, request);
  }

  #size(icon: Icon | undefined): Size {
    if (icon && (this.#source !== "icon-name" || this.#pixelSize <= 0)) return icon;
    return { width: this.#nominalSize, height: this.#nominalSize };
  }

  get #shareAboveBaseline(): number {
    const { ascent, descent } = this.fontMetrics;
    return Math.fround(ascent / (ascent + descent));
  }
}
