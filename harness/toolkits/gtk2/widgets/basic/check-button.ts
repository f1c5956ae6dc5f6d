import { half } from "../../../../base/geometry/numbers.ts";
import {
  inset,
  intersect,
  isEmpty,
  mirror,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { ToggleButton } from "./toggle-button.ts";

export class CheckButton extends ToggleButton {
  protected readonly indicator: { function: "check" | "option"; detail: string } = {
    function: "check",
    detail: "checkbutton",
  };

  get #size(): number {
    return this.style.number("indicator-size");
  }

  get #spacing(): number {
    return this.style.number("indicator-spacing");
  }

  protected override measure(): Size {
    if (!this.drawsIndicator) return super.measure();
    const content = padded(this.childRequest, this.borderWidth);
    const indicator = this.#size + 2 * this.#spacing;
    const width = content.width + indicator + (this.visibleChild ? this.#spacing : 0);
    return padded({ width, height: Math.max(content.height, indicator) }, this.focusExtent);
  }

  protected override place(box: Rect): void {
    const child = this.visibleChild;
    if (!child || !this.drawsIndicator) {
      super.place(box);
      return;
    }
    const room = inset(box, this.borderWidth + this.focusExtent);
    const lead = this.#size + 3 * this.#spacing;
    const width = Math.max(1, Math.min(child.request.width, room.width - lead));
    const height = Math.max(1, Math.min(child.request.height, room.height));
    const placed = rect(room.x + lead, box.y + half(box.height - height), width, height);
    child.allocate(this.isRtl ? mirror(placed, box) : placed);
  }

  protected override paintFace(painter: Painter): void {
    if (!this.drawsIndicator) {
      super.paintFace(painter);
      return;
    }
    const inside = inset(this.allocation, this.borderWidth);
    const highlight = intersect(painter.area, inside);
    if (this.state === "prelight" && !isEmpty(highlight))
      painter.flatBox("checkbutton", "prelight", "etched-out", highlight);

    const ringed = this.style.flag("interior-focus") ? this.visibleChild : undefined;
    const box = this.allocation;
    const x = inside.x + this.#spacing + (ringed ? 0 : this.focusExtent);
    const mark = rect(x, box.y + half(box.height - this.#size), this.#size, this.#size);
    painter.call({
      ...this.indicator,
      state: this.#markState,
      shadow: this.#markShadow,
      rect: this.isRtl ? mirror(mark, box) : mark,
    });
    if (this.hasFocus)
      painter.focus("checkbutton", this.state, ringed ? inset(ringed.allocation, -this.focusExtent) : inside);
  }

  get #markState(): State {
    if (this.held) return "active";
    if (this.hovered) return "prelight";
    return this.isSensitive ? "normal" : "insensitive";
  }

  get #markShadow(): Shadow {
    if (this.inconsistent) return "etched-in";
    return this.active ? "in" : "out";
  }
}
