import { type Border, insetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { drawIconSource, type PaintTarget } from "../../paint/index.ts";
import { roundedSides } from "../css-box.ts";
import { addBorders, bothSides, exactly, type Measure, type Orientation } from "../measure.ts";
import { Misc } from "./misc.ts";

const LEAST_SIZE = 15;
const MIRRORED = { up: "up", down: "down", left: "right", right: "left" } as const;

export class Arrow extends Misc {
  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return exactly(LEAST_SIZE + bothSides(this.#edges, orientation) + 2 * this.pad(orientation));
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const way = this.props.choice("arrow-type", ["up", "down", "left", "right", "none"], "right");
    if (way === "none") return;
    const { x, y, width, height } = this.unpadded(insetBy(area, this.#edges));
    const side = Math.trunc(
      Math.fround(Math.min(width, height) * Math.fround(this.style.widget.number("GtkArrow-arrow-scaling"))),
    );
    const box = rect(x + (width - side) * this.xalign, y + (height - side) * this.yalign, side, side);
    drawIconSource(target, this.style, box, `arrow-${this.isRtl ? MIRRORED[way] : way}`);
  }

  get #edges(): Border {
    return addBorders(roundedSides(this.style, "padding"), roundedSides(this.style, "border"));
  }
}
