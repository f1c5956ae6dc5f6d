import { insetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { PlainBin } from "../bin.ts";
import { roundedSides } from "../css-box.ts";
import { bothSides, grown, type Measure, NOTHING, type Orientation } from "../measure.ts";

const TRANSITIONS = ["none", "crossfade", "slide-right", "slide-left", "slide-up", "slide-down"] as const;

/** Shows its child wholly or not at all, as there are no animations. */
export class Revealer extends PlainBin {
  override get hasWindow(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    if (this.child) this.child.childVisible = this.#isRevealed;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const collapses =
      this.#transition === "none" ||
      (this.#transition !== "crossfade" && this.#slidesAcross === (orientation === "horizontal"));
    if (collapses && !this.#isRevealed) return NOTHING;
    return grown(
      super.measureContent(orientation, forSize),
      bothSides(roundedSides(this.style, "padding"), orientation),
    );
  }

  /** Along the way that it slides, the child has at least its natural size, and its leading edge is in view. */
  protected override placeContent(area: Rect): void {
    const { child } = this;
    if (!child) return;
    const room = insetBy(area, roundedSides(this.style, "padding"));
    const width = this.#slidesAcross
      ? Math.max(room.width, child.measure("horizontal", Math.max(0, room.height)).natural)
      : room.width;
    const height = this.#slidesAcross
      ? room.height
      : Math.max(room.height, child.measure("vertical", Math.max(0, room.width)).natural);
    const x = this.#transition === (this.isRtl ? "slide-left" : "slide-right") ? room.x + room.width - width : room.x;
    child.allocate(rect(x, this.#transition === "slide-down" ? room.y + room.height - height : room.y, width, height));
  }

  get #isRevealed(): boolean {
    return this.props.flag("reveal-child", false);
  }

  get #transition(): (typeof TRANSITIONS)[number] {
    return this.props.choice("transition-type", TRANSITIONS, "slide-down");
  }

  get #slidesAcross(): boolean {
    return this.#transition === "slide-left" || this.#transition === "slide-right";
  }
}
