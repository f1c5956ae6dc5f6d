import { half, sum } from "../../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../../base/geometry/rect.ts";
import { StyleNode } from "../../../css/node.ts";
import { IconBox } from "../../icon-box.ts";
import { largestOf, type Orientation, totalOf, towardsNatural } from "../../measure.ts";
import type { TabOwner } from "./tab.ts";

/** From left to right: two before the tabs, and two after them. */
const ARROWS = [
  { part: "backward", end: "start", pointsBack: true },
  { part: "secondary-forward", end: "start", pointsBack: false },
  { part: "secondary-backward", end: "end", pointsBack: true },
  { part: "forward", end: "end", pointsBack: false },
] as const;

export type Arrow = (typeof ARROWS)[number] & { readonly box: IconBox };

/** The scroll arrows that the theme gives a notebook. */
export function arrowsOf(notebook: TabOwner): Arrow[] {
  if (!notebook.props.flag("scrollable", false)) return [];
  const isLevel = notebook.tabsRun === "horizontal";
  const size = `GtkWidget-scroll-arrow-${isLevel ? "h" : "v"}length`;
  const [back, forth] = isLevel ? (["arrow-left", "arrow-right"] as const) : (["arrow-down", "arrow-up"] as const);
  return ARROWS.filter(({ part }) => notebook.style.widget.flag(`GtkNotebook-has-${part}-stepper`)).map((arrow) => ({
    ...arrow,
    box: new IconBox(
      notebook,
      new StyleNode("arrow", [arrow.pointsBack ? "down" : "up"]),
      size,
      arrow.pointsBack ? back : forth,
    ),
  }));
}

/** The arrows at one end of the tabs. They lie side by side whichever way the tabs run. */
export class ArrowGroup {
  readonly #boxes: readonly IconBox[];

  constructor(arrows: readonly Arrow[], end: Arrow["end"]) {
    this.#boxes = arrows.filter((arrow) => arrow.end === end).map(({ box }) => box);
  }

  extent(orientation: Orientation): number {
    const sizes = this.#boxes.map((box) => box.measure(orientation));
    return (orientation === "horizontal" ? totalOf(sizes) : largestOf(sizes)).minimum;
  }

  allocate(area: Rect): void {
    const widths = this.#boxes.map((box) => box.measure("horizontal"));
    const { sizes, left } = towardsNatural(widths, area.width - sum(widths.map(({ minimum }) => minimum)));
    const split = sizes.length > 1 ? (sizes[0] ?? 0) + half(left) : area.width;
    this.#boxes[0]?.allocate({ ...area, width: split });
    this.#boxes[1]?.allocate(rect(area.x + split, area.y, area.width - split, area.height));
  }
}
