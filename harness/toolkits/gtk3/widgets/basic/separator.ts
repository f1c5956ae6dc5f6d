import { type Measure, NOTHING } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Widget } from "../widget.ts";

export class Separator extends Widget {
  protected override updateNodes(): void {
    showOrientation(this.node, orientationOf(this));
  }

  protected override measureContent(): Measure {
    return NOTHING;
  }
}
