import { atLeast, inset, rect } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";

export class EventBox extends Bin {
  override get hasWindow(): boolean {
    return this.props.flag("visible-window", true);
  }

  override paint(painter: Painter): void {
    if (!this.hasWindow) {
      super.paint(painter);
      return;
    }
    painter.inWindow(atLeast(inset(this.allocation, this.borderWidth), 1), "normal", (inside) => {
      const { x, y } = inside.window;
      if (!this.props.flag("app-paintable", false)) inside.flatBox("eventbox", this.state, "none", rect(x, y, -1, -1));
      super.paint(inside);
    });
  }
}
