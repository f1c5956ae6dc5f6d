import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { STATE } from "../../css/node.ts";
import { drawBackground, drawBorder, drawLine, type PaintTarget } from "../../paint/index.ts";
import { roundedSides } from "../css-box.ts";
import { bothSides, exactly, type Measure, type Orientation } from "../measure.ts";
import { MenuItem } from "./menu-item.ts";

const DASH = 5;
const LEAST_WIDTH = 6;
const LEAST_HEIGHT = 4;

/** The dashed line at the top of a menu that can be torn off. */
export class TearoffMenuItem extends MenuItem {
  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation): Measure {
    const padding = roundedSides(this.style, "padding");
    return exactly(
      bothSides(padding, orientation) + (orientation === "horizontal" ? LEAST_WIDTH : padding.top + LEAST_HEIGHT),
    );
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const style = this.context.styles.of(this.node.saved());
    if (this.state & STATE.hover) {
      drawBackground(target, style, area);
      drawBorder(target, style, area);
    }
    const y = area.y + half(area.height - roundedSides(style, "padding").bottom);
    const point = (offset: number) => ({ x: area.x + (this.isRtl ? area.width - offset : offset), y });
    for (let x = 0; x < area.width; x += 2 * DASH)
      drawLine(target, style, point(x), point(Math.min(x + DASH, area.width)));
  }
}
