import type { Rect } from "../../../../base/geometry/rect.ts";
import { STATE } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { IconBox } from "../icon-box.ts";
import { type Measure, type Orientation, withoutBaseline } from "../measure.ts";
import { Widget } from "../widget.ts";

const USUAL_SIZE = 16;

/** It stands still, as it does when animations are off. */
export class Spinner extends Widget {
  readonly #icon = new IconBox(this, this.node, USUAL_SIZE, "spinner");

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override get ownStates(): number {
    return this.props.flag("active", false) ? STATE.checked : 0;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return withoutBaseline(this.#icon.measure(orientation));
  }

  protected override placeContent(area: Rect): void {
    this.#icon.allocate(area);
  }

  protected override drawContent(target: PaintTarget): void {
    this.#icon.draw(target);
  }
}
