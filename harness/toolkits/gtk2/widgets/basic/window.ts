import { rect } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import type { Widget } from "../widget.ts";

export class Window extends Bin {
  override get hasWindow(): boolean {
    return true;
  }

  override asToplevel(): Widget {
    return this;
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, this.state, (inside) => {
      this.paintBackground(inside);
      super.paint(inside);
    });
  }

  protected paintBackground(painter: Painter): void {
    if (!this.props.flag("app-paintable", false)) painter.flatBox("base", "normal", "none", rect(0, 0, -1, -1));
  }
}
