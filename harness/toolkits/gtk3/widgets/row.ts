import { sum } from "../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../base/geometry/rect.ts";
import type { PaintTarget } from "../paint/index.ts";
import { rowHeight } from "./baseline.ts";
import { type Content, CssBox, type Part } from "./css-box.ts";
import {
  type Align,
  ANY_SIZE,
  aligned,
  along,
  flipped,
  type Measure,
  type Orientation,
  opposite,
  totalOf,
  towardsNatural,
} from "./measure.ts";
import { Widget } from "./widget.ts";

export interface RowItem {
  readonly part: Part;
  /** A widget also expands when its own properties say so. */
  readonly expand?: boolean;
  /** Across the row. A widget aligns itself. */
  readonly align?: Align;
}

export interface RowOptions {
  readonly orientation?: Orientation;
  /** Exchanges start and end in the items' `align`. */
  readonly flipAlign?: boolean;
  readonly drawBackwards?: boolean;
  /** Whether the CSS box that holds the row shows its outline. */
  readonly outlined?: boolean;
}

/**
 * Widgets and CSS boxes in a row or a column, with no spacing: GTK's box gadget. It is the content of a CSS box or a widget.
 * `describe` is asked each time, and lists the items from left to right, whatever the direction of the text.
 */
export class Row implements Content {
  readonly #describe: () => RowOptions & { readonly items: readonly RowItem[] };

  constructor(describe: () => RowOptions & { readonly items: readonly RowItem[] }) {
    this.#describe = describe;
  }

  measure(axis: Orientation, forSize: number): Measure {
    const { items, orientation = "horizontal" } = this.#describe();
    if (axis === orientation) return totalOf(items.map(({ part }) => part.measure(axis, forSize)));
    const sizes = forSize < 0 ? [] : shareOut(items, orientation, forSize, ANY_SIZE);
    return rowHeight(items.map(({ part }, index) => part.measure(axis, sizes[index])));
  }

  place(area: Rect, baseline?: number): void {
    const { items, orientation = "horizontal", flipAlign } = this.#describe();
    const line = along(orientation, area);
    const shared = orientation === "horizontal" ? baseline : undefined;
    const sizes = shareOut(items, orientation, line.width, line.height);
    let { x } = line;
    for (const [index, { part, align = "fill" }] of items.entries()) {
      const slot = rect(x, line.y, sizes[index] ?? 0, line.height);
      const own =
        part instanceof CssBox
          ? alignAcross(
              slot,
              part.measure(opposite(orientation), slot.width),
              flipAlign ? flipped(align) : align,
              shared,
            )
          : slot;
      part.allocate(along(orientation, own), shared);
      x += slot.width;
    }
  }

  outlined(): boolean {
    return this.#describe().outlined ?? false;
  }

  draw(target: PaintTarget): void {
    const { items, drawBackwards } = this.#describe();
    for (const { part } of drawBackwards ? items.toReversed() : items) part.draw(target);
  }
}

function shareOut(items: readonly RowItem[], orientation: Orientation, length: number, forSize: number): number[] {
  const extents = items.map(({ part }) => part.measure(orientation, forSize));
  let { sizes, left } = towardsNatural(extents, length - sum(extents.map(({ minimum }) => minimum)));
  const expanding = items.map(
    ({ part, expand }) => part.visible && (expand || (part instanceof Widget && part.expands(orientation))),
  );
  let waiting = expanding.filter(Boolean).length;
  return sizes.map((size, index) => {
    const extra = expanding[index] ? Math.trunc(left / waiting--) : 0;
    left -= extra;
    return size + extra;
  });
}

function alignAcross(slot: Rect, own: Measure, align: Align, baseline: number | undefined): Rect {
  const { offset, size } = aligned(align === "baseline" ? "center" : align, own.natural, slot.height);
  const level = align === "baseline" && own.baseline && baseline !== undefined;
  return rect(slot.x, slot.y + (level ? Math.max(0, baseline - own.baseline.minimum) : offset), slot.width, size);
}
