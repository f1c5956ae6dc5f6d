import { half } from "../../../../base/geometry/numbers.ts";
import {
  inset,
  insetBy,
  mirror,
  NO_BORDER,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import type { PropertySet } from "../../../../model/object-spec.ts";
import type { Painter } from "../../paint/painter.ts";
import { CaptionedBin } from "./captioned.ts";
import { namedPart } from "./shared-properties.ts";
import { borderOn } from "./sides.ts";

export class Expander extends CaptionedBin {
  #headerLit = false;

  protected override get focusable(): boolean {
    return true;
  }

  protected override get captionProperties(): PropertySet["values"] {
    const { props } = this;
    return { "use-underline": props.flag("use-underline", false), "use-markup": props.flag("use-markup", false) };
  }

  get #expanded(): boolean {
    return this.props.flag("expanded", false);
  }

  /** Below the header. An open expander leaves it even for a hidden child. */
  get #gap(): number {
    return this.#expanded && this.child ? this.props.int("spacing", 0) : 0;
  }

  /** The side of the square that holds the arrow and its spacing. */
  get #arrowRoom(): number {
    return this.style.number("expander-size") + 2 * this.style.number("expander-spacing");
  }

  /** The room for a focus line that goes around the arrow as well as the caption. */
  get #outerFocus(): number {
    return this.style.flag("interior-focus") ? 0 : this.focusExtent;
  }

  get #inside(): Rect {
    return inset(this.allocation, this.borderWidth);
  }

  override finish(): void {
    super.finish();
    if (this.child) this.child.childVisible = this.#expanded;
  }

  override hover(part?: string): void {
    this.#headerLit = namedPart(this, part, ["header"]) !== undefined;
    (this.#headerLit ? this.caption : this)?.setState("prelight");
  }

  /** A header that is held down looks the same as one under the pointer. */
  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.hover(part);
  }

  #headerHeight(captionHeight = 0): number {
    return Math.max(this.#arrowRoom + 2 * this.#outerFocus, captionHeight + 2 * this.focusExtent);
  }

  #directed(box: Rect): Rect {
    return this.isRtl ? mirror(box, this.allocation) : box;
  }

  protected override measure(): Size {
    const caption = this.visibleCaption?.request;
    const content = this.#expanded ? this.child?.request : undefined;
    const width = Math.max(this.#arrowRoom + 2 * this.focusExtent + (caption?.width ?? 0), content?.width ?? 0);
    const height = this.#headerHeight(caption?.height) + this.#gap + (content?.height ?? 0);
    return padded({ width, height }, this.borderWidth);
  }

  protected override place(): void {
    this.#placeCaption();
    const top = this.#headerHeight(this.visibleCaption?.allocation.height) + this.#gap;
    if (this.#expanded) this.visibleChild?.allocate(insetBy(this.#inside, borderOn("top", top)));
  }

  #placeCaption(): void {
    const caption = this.visibleCaption;
    if (!caption) return;
    const room = insetBy(inset(this.#inside, this.focusExtent), {
      ...NO_BORDER,
      left: this.#arrowRoom,
      bottom: this.#gap,
    });
    const { width, height } = caption.request;
    // A caption that fills stays to the right of the arrow's usual place, even from right to left.
    const fills = this.props.flag("label-fill", false);
    const { x } = fills ? room : this.#directed({ ...room, width });
    caption.allocate(rect(x, room.y, fills ? room.width : Math.min(width, room.width), Math.min(height, room.height)));
  }

  get #arrow(): Rect {
    const [size, spacing] = [this.style.number("expander-size"), this.style.number("expander-spacing")];
    const { x, y } = inset(this.#inside, this.#outerFocus);
    const spare = (this.visibleCaption?.allocation.height ?? 0) - size;
    return this.#directed(rect(x + spacing, y + (spare > 0 ? this.focusExtent + half(spare) : spacing), size, size));
  }

  get #focusRing(): Rect {
    if (!this.caption) return inset(this.#arrow, -this.style.number("focus-padding"));
    const { x, y } = this.#inside;
    const room = this.#arrowRoom;
    const { width, height } = padded(this.visibleCaption?.allocation ?? { width: 0, height: 0 }, this.focusExtent);
    const interior = this.style.flag("interior-focus");
    return this.#directed(
      interior ? rect(x + room, y, width, height) : rect(x, y, room + width, Math.max(height, room)),
    );
  }

  override paint(painter: Painter): void {
    if (this.#headerLit) {
      const header = { ...this.#inside, height: this.#headerHeight(this.visibleCaption?.allocation.height) };
      painter.withArea(header).flatBox("expander", "prelight", "etched-out", header);
    }
    const arrow = this.#arrow;
    painter.call({
      function: "expander",
      detail: "expander",
      state: this.#headerLit ? "prelight" : this.state,
      expander: this.#expanded ? "expanded" : "collapsed",
      rect: rect(arrow.x + half(arrow.width), arrow.y + half(arrow.height), 0, 0),
      area: arrow,
    });
    if (this.hasFocus) painter.focus("expander", this.state, this.#focusRing);
    super.paint(painter);
  }
}
