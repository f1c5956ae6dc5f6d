import { half } from "../../../../base/geometry/numbers.ts";
import { rect, type Size } from "../../../../base/geometry/rect.ts";
import { ORIENTATIONS, type Orientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";

export class Separator extends Widget {
  get orientation(): Orientation {
    return this.props.choice("orientation", ORIENTATIONS, this.isA("GtkVSeparator") ? "vertical" : "horizontal");
  }

  override get facts(): WidgetFacts {
    return { orientation: this.orientation };
  }

  protected override measure(): Size {
    const { style } = this;
    const wide = style.flag("wide-separators");
    if (this.orientation === "horizontal") {
      return { width: 1, height: wide ? style.number("separator-height") : style.ythickness };
    }
    return { width: wide ? style.number("separator-width") : style.xthickness, height: 1 };
  }

  override paint(painter: Painter): void {
    const { x, y, width, height } = this.allocation;
    const wide = this.style.flag("wide-separators");
    if (this.orientation === "horizontal") {
      const top = y + half(height - this.requisition.height);
      if (wide) painter.box("hseparator", this.state, "etched-out", rect(x, top, width, this.requisition.height));
      else painter.hline("hseparator", this.state, x, x + width - 1, top);
    } else {
      const left = x + half(width - this.requisition.width);
      if (wide) painter.box("vseparator", this.state, "etched-out", rect(left, y, this.requisition.width, height));
      else painter.vline("vseparator", this.state, y, y + height - 1, left);
    }
  }
}
