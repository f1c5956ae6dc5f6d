import {
  inset,
  insetBy,
  intersect,
  isEmpty,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import type { Side } from "../../paint/enums.ts";
import { SIDES } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import { shadowOf } from "./shared-properties.ts";
import { borderOn, isTopOrBottom, sideOf, stripOn } from "./sides.ts";

const HANDLE_DEPTH = 10;
const EMPTY_CONTENT: Size = { width: 25, height: 25 };

export class HandleBox extends Bin {
  get #side(): Side {
    return sideOf(this, "handle-position", "left");
  }

  override get facts(): WidgetFacts {
    return { shadow: shadowOf(this, "out"), handleSide: this.props.choice("handle-position", SIDES, "left") };
  }

  override get hasWindow(): boolean {
    return true;
  }

  /** A hidden child keeps its room. */
  protected override measure(): Size {
    const { width, height } = padded(this.child?.request ?? EMPTY_CONTENT, this.borderWidth);
    return isTopOrBottom(this.#side)
      ? { width, height: height + HANDLE_DEPTH }
      : { width: width + HANDLE_DEPTH, height };
  }

  protected override place(box: Rect): void {
    this.visibleChild?.allocate(insetBy(inset(box, this.borderWidth), borderOn(this.#side, HANDLE_DEPTH)));
  }

  override paint(painter: Painter): void {
    const box = this.allocation;
    painter.inWindow(box, this.isSensitive ? "normal" : "insensitive", (inside) => {
      inside.box("handlebox_bin", this.state, shadowOf(this, "out"), rect(box.x, box.y, -1, -1));
      const handle = stripOn(this.#side, box, HANDLE_DEPTH);
      const orientation = isTopOrBottom(this.#side) ? "horizontal" : "vertical";
      if (!isEmpty(intersect(handle, inside.area))) {
        inside.call({
          function: "handle",
          detail: "handlebox",
          state: "normal",
          shadow: "out",
          orientation,
          rect: handle,
        });
      }
      super.paint(inside);
    });
  }
}
