import type { Size } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";

/** What an application would draw here is unknown, so only the background shows. */
export class DrawingArea extends Widget {
  override get hasWindow(): boolean {
    return true;
  }

  protected override measure(): Size {
    return { width: 0, height: 0 };
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, "normal");
  }
}
