import { type Measure, NOTHING } from "../measure.ts";
import { Widget } from "../widget.ts";

/** Only its application draws in it. */
export class DrawingArea extends Widget {
  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(): Measure {
    return NOTHING;
  }
}
