import { half, largest } from "../../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { Side } from "../../../paint/enums.ts";
import type { Widget } from "../../widget.ts";
import { orientRect, orientSize } from "../orient.ts";
import { isTopOrBottom } from "../sides.ts";
import type { Tab } from "./page.ts";

/** `tab-border` sets both borders, and whichever property comes last wins. */
function tabBorder({ props }: Widget, name: string): number {
  return props.int(props.names.findLast((other) => other === name || other === "tab-border") ?? name, 2);
}

/** The measurements of a notebook's tabs. Lengths, and each `width` here, run along the strip; depths run across it. */
export class TabMetrics {
  readonly side: Side;
  readonly horizontal: boolean;
  readonly thickness: Size;
  readonly overlap: number;
  readonly focusWidth: number;
  readonly #curvature: number;
  /** Around a label, inside the tab's bevel. */
  readonly #margin: Size;
  readonly #homogeneous: boolean;

  constructor(notebook: Widget, side: Side) {
    const { style } = notebook;
    this.side = side;
    this.horizontal = isTopOrBottom(side);
    this.thickness = this.oriented({ width: style.xthickness, height: style.ythickness });
    this.overlap = style.number("tab-overlap");
    this.focusWidth = style.number("focus-line-width");
    this.#curvature = style.number("tab-curvature");
    this.#margin = this.oriented({
      width: tabBorder(notebook, "tab-hborder") + this.focusWidth,
      height: tabBorder(notebook, "tab-vborder") + this.focusWidth,
    });
    this.#homogeneous = notebook.props.flag("homogeneous", false);
  }

  /** Whether the tabs are above, or to the left of, the page. */
  get leading(): boolean {
    return this.side === "top" || this.side === "left";
  }

  oriented(size: Size): Size {
    return orientSize(size, this.horizontal);
  }

  /** How far each tab starts from the next, before any expands. */
  lengths(tabs: readonly Tab[]): number[] {
    const extra = 2 * (this.thickness.width + this.#curvature + this.#margin.width) - this.overlap;
    const own = tabs.map(({ label }) => this.oriented(label.request).width + extra);
    return this.#homogeneous ? own.fill(largest(own)) : own;
  }

  depth(tabs: readonly Tab[], actions: readonly Widget[]): number {
    const bevel = this.thickness.height;
    return largest([
      ...tabs.map(({ label }) => this.oriented(label.request).height + 2 * (bevel + this.#margin.height)),
      ...actions.map((action) => this.oriented(action.request).height + bevel),
    ]);
  }

  /** Where a tab's label goes. It fills the curved ends too, but only in a horizontal strip. */
  labelBox({ content, label }: Tab, tab: Rect): Rect {
    const { x, y, width, height } = orientRect(tab, this.horizontal);
    const end = this.thickness.width + this.#margin.width + (this.horizontal ? 0 : this.#curvature);
    const natural = this.oriented(label.request).width;
    const fills = content.packing.flag("tab-fill", true);
    const box = rect(
      x + (fills ? end : half(width - natural)),
      y + this.#margin.height + (this.leading ? this.thickness.height : 0),
      fills ? width - 2 * end : natural,
      height - this.thickness.height - 2 * this.#margin.height,
    );
    return orientRect(box, this.horizontal);
  }
}
