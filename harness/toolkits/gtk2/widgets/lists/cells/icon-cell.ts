import type { Color } from "../../../../../base/color/color.ts";
import { div, largest } from "../../../../../base/geometry/numbers.ts";
import { inset, intersect, padded, type Rect, type Size } from "../../../../../base/geometry/rect.ts";
import { type Bitmap, mapColors } from "../../../../../graphics/images/bitmap.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace, type RowLook } from "./cell.ts";

const SOURCES = ["stock-id", "icon-name", "pixbuf"];

function tinted(icon: Bitmap, { red, green, blue }: Color): Bitmap {
  const scale = (channel: number, tint: number): number => ((channel * div(tint, 255)) >> 8) & 0xff;
  return mapColors(icon, ([r, g, b]) => [scale(r, red), scale(g, green), scale(b, blue)]);
}

export class IconCell extends Cell {
  #file(property: string): Bitmap | undefined {
    const name = this.props.string(property);
    return name ? this.view.context.icons.file(this.view, name, this.props.position(property)) : undefined;
  }

  get #icon(): Bitmap | undefined {
    const { props, view } = this;
    const { icons } = view.context;
    const source = props.names.findLast((name) => SOURCES.includes(name) && props.string(name) !== "");
    if (source === undefined || source === "pixbuf") return this.#file("pixbuf");
    const [name, size] = [props.string(source) ?? "", props.string("stock-size") ?? "gtk-menu"];
    if (source === "stock-id") return icons.stock(view, name, size);
    const { width, height } = icons.size(view, size);
    return icons.named(view, name, Math.min(width, height));
  }

  #expanderIcon(expanded: boolean): Bitmap | undefined {
    return this.#file(expanded ? "pixbuf-expander-open" : "pixbuf-expander-closed");
  }

  get #icons(): Bitmap[] {
    return [this.#icon, this.#expanderIcon(true), this.#expanderIcon(false)].filter((icon) => icon !== undefined);
  }

  protected override measure(): Size {
    const icons = this.#icons;
    const extent = (axis: keyof Size): number => largest(icons.map((icon) => icon[axis]));
    return padded({ width: extent("width"), height: extent("height") }, this.xpad, this.ypad);
  }

  protected override align(area: Rect): Rect {
    return this.#icons.length > 0 ? super.align(area) : { ...area, ...this.measure() };
  }

  #inState(icon: Bitmap, { selected, hovered }: RowLook): Bitmap {
    const { view } = this;
    if (!this.isSensitive) return view.context.icons.inState(view, icon, "insensitive");
    if (!(selected || hovered) || !this.props.flag("follow-state", false)) return icon;
    return tinted(icon, view.style.base(selected ? this.selectedState : "prelight"));
  }

  protected override paintContent(painter: Painter, { area }: CellPlace, look: RowLook): void {
    const icon = (look.expanded === undefined ? undefined : this.#expanderIcon(look.expanded)) ?? this.#icon;
    if (!icon) return;
    const box = inset(this.align(area), this.xpad, this.ypad);
    painter.withArea(intersect(painter.area, area)).image(this.#inState(icon, look), box);
  }
}
