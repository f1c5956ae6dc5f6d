import { half } from "../../../../base/geometry/numbers.ts";
import { intersect, type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin, PlainBin } from "../bin.ts";
import { type Align, ORIENTATIONS } from "../measure.ts";
import { alignOf } from "../placement.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Widget } from "../widget.ts";

function fit(align: Align, least: number, natural: number, room: number): { offset: number; size: number } {
  const size = Math.max(least, align === "fill" || align === "baseline" ? room : Math.min(room, natural));
  if (align === "center") return { offset: half(room) - half(size), size };
  return { offset: align === "end" ? room - size : 0, size };
}

export class Overlay extends PlainBin {
  /** The children that lie over the main one, each with the rectangle that it is cut to. */
  readonly #layers = new Map<Widget, Rect>();

  override add(child: Widget, role?: string): void {
    if (role === "overlay") this.#layers.set(this.adopt(child), child.allocation);
    else super.add(child, role);
  }

  protected override placeContent(area: Rect): void {
    const { child } = this;
    child?.allocate(area);
    const under = (child instanceof Bin && child.isA("GtkScrolledWindow") && child.child?.allocation) || area;
    for (const layer of [...this.#layers.keys()].filter(({ visible }) => visible)) {
      const [least, natural] = [preferredSize(layer, "minimum"), preferredSize(layer, "natural")];
      const [halign, valign] = [alignOf(layer, "horizontal"), alignOf(layer, "vertical")];
      const across = fit(halign, least.width, natural.width, under.width);
      const down = fit(valign, least.height, natural.height, under.height);
      const box = rect(under.x + across.offset, under.y + down.offset, across.size, down.size);
      this.#layers.set(layer, box);
      this.#markEdges(layer);
      layer.allocate(box);
    }
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    this.child?.draw(target);
    for (const [layer, box] of this.#layers) target.canvas.clip(intersect(box, area), () => layer.draw(target));
  }

  /** A layer gets the classes of the edges that it is aligned to, which may change its size. */
  #markEdges(layer: Widget): void {
    const edges: Partial<Record<Align, string>>[] = [
      { start: "left", end: "right" },
      { start: "top", end: "bottom" },
    ];
    const names = ORIENTATIONS.flatMap((orientation, index) => edges[index]?.[alignOf(layer, orientation)] ?? []);
    if (names.every((name) => layer.node.classes.has(name))) return;
    for (const widget of layer.addClass(...names).descendants()) widget.forgetSize();
    layer.queueResize();
  }
}
