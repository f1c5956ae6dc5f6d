import { atLeast, inset, insetBy, NO_BORDER, type Rect } from "../../../../base/geometry/rect.ts";
import { Bin } from "../bin.ts";
import { exactly, type Measure, type Orientation, POSITIONS } from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";

const HANDLE_SIZE = 10;
const EMPTY_SIZE = 25;
const OPPOSITE = { left: "right", right: "left", top: "bottom", bottom: "top" } as const;

/** It takes its room, but GTK 3.24 draws neither it nor its child. */
export class HandleBox extends Bin {
  override get hasWindow(): boolean {
    return true;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override updateNodes(): void {
    this.node.setClass("dock");
  }

  protected override measureContent(orientation: Orientation): Measure {
    const content = this.child
      ? preferredSize(this.child, "minimum")[orientation === "horizontal" ? "width" : "height"]
      : EMPTY_SIZE;
    return exactly(content + 2 * this.borderWidth + (orientation === this.#axis ? HANDLE_SIZE : 0));
  }

  protected override placeContent(area: Rect): void {
    this.child?.allocate(
      insetBy(atLeast(inset(area, this.borderWidth), 1), { ...NO_BORDER, [this.#side]: HANDLE_SIZE }),
    );
  }

  protected override drawContent(): void {}

  get #side(): (typeof POSITIONS)[number] {
    const side = this.props.choice("handle-position", POSITIONS, "left");
    return this.isRtl && (side === "left" || side === "right") ? OPPOSITE[side] : side;
  }

  get #axis(): Orientation {
    return this.#side === "left" || this.#side === "right" ? "horizontal" : "vertical";
  }
}
