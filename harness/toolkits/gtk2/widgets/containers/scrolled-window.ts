import { atLeast, inset, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import { Scrollbar } from "../controls/scrollbar.ts";
import { adjustmentOf, isScrollable } from "../scrollable.ts";
import type { Widget } from "../widget.ts";
import { orientRect, orientSize } from "./orient.ts";
import { askedSize, bevelOf, shadowOf } from "./shared-properties.ts";

const POLICIES = ["always", "automatic", "never"] as const;
const CORNERS = ["top-left", "bottom-left", "top-right", "bottom-right"] as const;
/** A scrollbar that comes can make the other needed, or needless. After this many tries, both stay. */
const MOST_TRIES = 4;

export class ScrolledWindow extends Bin {
  readonly #horizontal = this.adopt(this.create(Scrollbar, "GtkHScrollbar"), { internal: true });
  readonly #vertical = this.adopt(this.create(Scrollbar, "GtkVScrollbar"), { internal: true });
  readonly #bars = [this.#vertical, this.#horizontal];

  get shadow(): Shadow {
    return shadowOf(this, "none");
  }

  override get facts(): WidgetFacts {
    return { shadow: this.shadow };
  }

  protected override get focusable(): boolean {
    return true;
  }

  override get children(): readonly Widget[] {
    return this.child ? [this.child, ...this.#bars] : this.#bars;
  }

  override finish(): void {
    const { child } = this;
    this.#horizontal.adjustment = adjustmentOf(this, "hadjustment");
    this.#vertical.adjustment = adjustmentOf(this, "vadjustment");
    if (child && isScrollable(child)) child.setAdjustments(this.#horizontal.adjustment, this.#vertical.adjustment);
    this.#showNeededBars();
  }

  #policy(bar: Scrollbar): (typeof POLICIES)[number] {
    return this.props.choice(bar === this.#horizontal ? "hscrollbar-policy" : "vscrollbar-policy", POLICIES, "always");
  }

  /** Returns whether a scrollbar came or went. */
  #showNeededBars(): boolean {
    const changed = this.#bars.filter((bar) => {
      const { lower, upper, pageSize } = bar.adjustment;
      const overflows = this.visibleChild !== undefined && upper - lower > pageSize;
      const policy = this.#policy(bar);
      return bar.visible !== (policy === "always" || (policy === "automatic" && overflows));
    });
    for (const bar of changed) bar.props.set("visible", !bar.visible);
    return changed.length > 0;
  }

  /** The room that a scrollbar takes from the view. */
  #breadth(bar: Scrollbar): number {
    return orientSize(bar.request, bar === this.#horizontal).height + this.style.number("scrollbar-spacing");
  }

  /** Whether a scrollbar is above, or to the left of, the view. */
  #leads(bar: Scrollbar): boolean {
    const corner = this.props.flag("window-placement-set", false)
      ? this.props.choice("window-placement", CORNERS, "top-left")
      : this.style.settings.choice("gtk-scrolled-window-placement");
    return bar === this.#horizontal ? corner.startsWith("bottom") : corner.endsWith("right") !== this.isRtl;
  }

  /** The view's length along `bar`: the child's own if it does not scroll, and otherwise next to nothing. */
  #wantedLength(bar: Scrollbar, other: Scrollbar): number {
    const along = (size: Size): number => orientSize(size, bar === this.#horizontal).width;
    if (this.#policy(bar) === "never") return along(this.childRequest);
    const content = this.visibleChild ? along(askedSize(this.visibleChild)) || along(other.request) : 0;
    return Math.max(content, along(bar.request));
  }

  protected override measure(): Size {
    const [across, down] = [this.#policy(this.#horizontal), this.#policy(this.#vertical)];
    const heightIsGiven = down !== "never" && askedSize(this.visibleChild).height > 0;
    const roomBelow = across === "always" || (across === "automatic" && !heightIsGiven);
    // GTK leaves room for an automatic vertical scrollbar only when it has left none for the horizontal one.
    const roomBeside = down === "always" || (down === "automatic" && !roomBelow && !heightIsGiven);
    const width =
      this.#wantedLength(this.#horizontal, this.#vertical) + (roomBeside ? this.#breadth(this.#vertical) : 0);
    const height =
      this.#wantedLength(this.#vertical, this.#horizontal) + (roomBelow ? this.#breadth(this.#horizontal) : 0);
    const bevel = bevelOf(this, this.shadow);
    return padded({ width, height }, this.borderWidth + bevel.width, this.borderWidth + bevel.height);
  }

  get #view(): Rect {
    const bevel = bevelOf(this, this.shadow);
    let view = inset(this.allocation, this.borderWidth + bevel.width, this.borderWidth + bevel.height);
    for (const bar of this.#bars.filter(({ visible }) => visible)) {
      const { x, y, width, height } = orientRect(view, bar === this.#horizontal);
      const breadth = this.#breadth(bar);
      view = orientRect(rect(x, this.#leads(bar) ? y + breadth : y, width, height - breadth), bar === this.#horizontal);
    }
    return atLeast(view, 1);
  }

  get #barsInsideShadow(): boolean {
    return this.shadow !== "none" && this.style.flag("scrollbars-within-bevel");
  }

  protected override place(): void {
    let settled = false;
    for (let tries = 0; !settled && tries < MOST_TRIES; tries++) {
      this.visibleChild?.allocate(this.#view);
      settled = !this.#showNeededBars();
    }
    if (!settled) {
      for (const bar of this.#bars) bar.props.set("visible", this.#policy(bar) !== "never");
      this.visibleChild?.allocate(this.#view);
    }
    for (const bar of this.#bars) if (bar.visible) this.#placeBar(bar);
  }

  #placeBar(bar: Scrollbar): void {
    const horizontal = bar === this.#horizontal;
    const bevel = orientSize(bevelOf(this, this.shadow), horizontal);
    const view = orientRect(this.#view, horizontal);
    const inside = this.#barsInsideShadow;
    const beside = inside ? view : inset(view, -bevel.width, -bevel.height);
    const { height } = orientSize(bar.request, horizontal);
    // From right to left, GTK moves the vertical scrollbar the wrong way, out of the shadow instead of into it.
    const slip = inside && !horizontal && this.isRtl ? 2 * bevel.height : 0;
    const reach = this.#breadth(bar) + slip;
    const y = this.#leads(bar) ? beside.y - reach : beside.y + beside.height + reach - height;
    bar.allocate(orientRect(rect(beside.x, y, beside.width, height), horizontal));
  }

  override paint(painter: Painter): void {
    if (this.shadow !== "none") {
      const { width, height } = bevelOf(this, this.shadow);
      const outline = this.#barsInsideShadow
        ? inset(this.allocation, this.borderWidth)
        : inset(this.#view, -width, -height);
      painter.shadow("scrolled_window", "normal", this.shadow, outline);
    }
    super.paint(painter);
  }
}
