import { largest, sum } from "../../../../base/geometry/numbers.ts";
import { inset, mirror, padded, type Rect, rect, type Size, transpose } from "../../../../base/geometry/rect.ts";
import { flowIn } from "../../../common/widgets/menu-flow.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { barFrame } from "./bar-frame.ts";
import type { MenuItem } from "./menu-item.ts";
import { MenuShell } from "./menu-shell.ts";

export class MenuBar extends MenuShell {
  /** An item's size with its icon or check mark. */
  #sizeOf({ request, toggleRequest }: MenuItem): Size {
    const axis = flowIn(this, "child-pack-direction").vertical ? "height" : "width";
    return { ...request, [axis]: request[axis] + toggleRequest };
  }

  /** A hidden bar asks for nothing, which shows in a handle box, an expander or a size group. */
  protected override measure(): Size {
    if (!this.visible) return { width: 0, height: 0 };
    const sizes = this.visibleItems.map((item) => this.#sizeOf(item));
    const [widths, heights] = [sizes.map(({ width }) => width), sizes.map(({ height }) => height)];
    const content = flowIn(this, "pack-direction").vertical
      ? { width: largest(widths), height: sum(heights) }
      : { width: sum(widths), height: largest(heights) };
    const frame = barFrame(this.style);
    const padding = this.borderWidth + this.style.number("internal-padding");
    return padded(content, padding + frame.width, padding + frame.height);
  }

  protected override place(box: Rect): void {
    const { vertical, reversed } = flowIn(this, "pack-direction");
    const frame = barFrame(this.style);
    // The padding above and below is asked for, but the items get it.
    const sideways = frame.width + this.style.number("internal-padding");
    const inside = inset(box, this.borderWidth + sideways, this.borderWidth + frame.height);
    const row = vertical ? transpose(inside) : inside;
    let x = row.x;
    for (const item of this.visibleItems) {
      const length = this.#sizeOf(item)[vertical ? "height" : "width"];
      if (item === this.items.at(-1) && item.props.flag("right-justified", false)) x = row.x + row.width - length;
      const slot = rect(x, row.y, length, row.height);
      const placed = reversed ? mirror(slot, row) : slot;
      item.toggleSize = item.toggleRequest;
      item.allocate(vertical ? transpose(placed) : placed);
      x += length;
    }
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, "normal", (inside) => {
      const shadow = this.style.choice<Shadow>("shadow-type");
      inside.box("menubar", this.state, shadow, inset(this.allocation, this.borderWidth));
      super.paint(inside);
    });
  }
}
