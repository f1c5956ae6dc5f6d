import { half } from "../../../../base/geometry/numbers.ts";
import { inset, padded, type Size } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { MenuItem } from "./menu-item.ts";

const DASH = 5;
const BARE_SIZE: Size = { width: 6, height: 4 };

/** The dashed line at the top of a menu that can be torn off. */
export class TearoffMenuItem extends MenuItem {
  protected override measure(): Size {
    const { style, borderWidth } = this;
    const line = { ...BARE_SIZE, height: BARE_SIZE.height + style.ythickness };
    return padded(line, borderWidth + style.xthickness, borderWidth + style.ythickness);
  }

  override paint(painter: Painter): void {
    const origin = painter.window.x;
    if (this.state === "prelight") {
      this.paintHighlight(painter);
      this.#paintDashes(painter.unclipped, origin);
      return;
    }
    // The item wipes out whatever the engine drew for the menu behind it.
    painter.inWindow(painter.area, "parent", (wiped) => this.#paintDashes(wiped.unclipped, origin));
  }

  /** From right to left, GTK measures the dashes from `origin`, the edge of the window, and draws each backwards. */
  #paintDashes(painter: Painter, origin: number): void {
    const box = inset(this.allocation, this.borderWidth);
    const y = box.y + half(box.height - this.style.ythickness);
    const end = box.x + box.width;
    for (let x = box.x; x < end; x += 2 * DASH) {
      const stop = Math.min(x + DASH, end);
      if (this.isRtl) painter.hline("tearoffmenuitem", "normal", origin + end - x, origin + end - stop, y);
      else painter.hline("tearoffmenuitem", "normal", x, stop, y);
    }
  }
}
