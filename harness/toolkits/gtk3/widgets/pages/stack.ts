import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { drawBackground, type PaintTarget } from "../../paint/index.ts";
import { moveTo } from "../basic/box.ts";
import { largestOf, type Measure, type Orientation } from "../measure.ts";
import { alignOf } from "../placement.ts";
import { Widget } from "../widget.ts";
import { lastSet } from "../written-order.ts";
import { chosenPage } from "./page-number.ts";

export class Stack extends Widget {
  /** Moving a page does not change which one shows. */
  readonly #asAdded: Widget[] = [];

  override add(child: Widget): void {
    this.#asAdded.push(this.adopt(child));
  }

  override reorder(child: Widget, position: number): void {
    moveTo(this.adopted, child, position);
  }

  /** GtkBuilder sets `visible-child-name` before there are any children, so that has no effect. */
  get current(): Widget | undefined {
    const number = chosenPage(this);
    const named =
      number === undefined ? this.context.objects.widget(this.props, "visible-child") : this.adopted.at(number);
    return named?.parent === this && named.visible ? named : this.#asAdded.find((page) => page.visible);
  }

  protected override updateNodes(): void {
    const { current } = this;
    for (const page of this.adopted) page.childVisible = page === current;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const { props } = this;
    const own = orientation === "horizontal" ? "hhomogeneous" : "vhomogeneous";
    const isEven = props.flag(lastSet(props, own, "homogeneous") ?? own, true);
    return largestOf(
      this.adopted.filter((page) => isEven || page.childVisible).map((page) => page.measure(orientation, forSize)),
    );
  }

  protected override placeContent(area: Rect): void {
    const { current } = this;
    if (!current) return;
    const grows = this.props.flag("interpolate-size", false);
    const excess = grows ? Math.max(0, current.measure("vertical", area.width).natural - area.height) : 0;
    const align = alignOf(current, "vertical");
    const above = align === "end" ? excess : align === "center" ? half(excess) : 0;
    current.allocate({ ...area, y: area.y - above, height: area.height + excess });
  }

  /** GTK draws a stack's background a second time, over its border, and cuts off the page's shadows. */
  protected override drawContent(target: PaintTarget, area: Rect): void {
    drawBackground(target, this.style, this.allocation);
    target.canvas.clip(this.allocation, () => super.drawContent(target, area));
  }
}

/** The stack that a switcher or a sidebar stands for. */
export function stackOf({ context, props }: Widget): Stack | undefined {
  const stack = context.objects.widget(props, "stack");
  return stack === undefined || stack instanceof Stack ? stack : props.refuse("stack", "a GtkStack");
}
