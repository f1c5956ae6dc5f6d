import { type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { objectSpec } from "../../../../model/object-spec.ts";
import { along, type Orientation, opposite, type POSITIONS } from "../measure.ts";
import { type Adjustment, adjustmentOf } from "../scrollable.ts";
import type { Widget } from "../widget.ts";

const POLICIES = ["always", "automatic", "never", "external"] as const;
/** Where the child lies. */
const CORNERS = ["top-left", "bottom-left", "top-right", "bottom-right"] as const;

/** One of a scrolled window's two scrollbars, with the rules for when and where it shows. */
export class ScrollAxis {
  readonly bar: Widget;
  isShown = false;
  readonly #owner: Widget;
  readonly #orientation: Orientation;
  readonly #letter: string;

  constructor(owner: Widget, orientation: Orientation) {
    this.#owner = owner;
    this.#orientation = orientation;
    this.#letter = orientation.charAt(0);
    this.bar = owner.adopt(owner.make("GtkScrollbar", { orientation }));
  }

  /** Gives the bar the scrolled window's adjustment, or a new one. */
  connect(): void {
    const { context, props } = this.#owner;
    this.bar.props.set(
      "adjustment",
      context.objects.reference(props, `${this.#letter}adjustment`) ?? objectSpec("GtkAdjustment"),
    );
    this.bar.addClass(this.side);
  }

  /** Until now an overlay bar has had the size of an ordinary one. It shows only while something moves. */
  realize(view: Rect): void {
    const { bar } = this;
    this.#owner.node.insert(bar.node);
    if (!this.isOverlay) return;
    // In a closed expander it never gets a place, and stays at the corner of the GdkWindow that is made for it now.
    const corner = this.#owner.assigned ? undefined : this.#barBox(view);
    if (corner) bar.allocation = translate(bar.allocation, corner.x, corner.y);
    bar.addClass("overlay-indicator").props.set("opacity", 0);
    bar.queueResize();
  }

  /** Runs `change`, and lets an overlay bar appear if that scrolls. */
  watch<T>(change: () => T): T {
    const { value } = this.adjustment;
    const result = change();
    if (this.adjustment.value !== value) this.bar.props.set("opacity", 1);
    return result;
  }

  meetPointer(isOverBar: boolean): void {
    this.bar.props.set("opacity", 1);
    if (isOverBar) this.bar.hover();
    if (isOverBar && this.isOverlay) this.bar.addClass("hovering");
  }

  get adjustment(): Adjustment {
    return adjustmentOf(this.bar, "adjustment");
  }

  get policy(): (typeof POLICIES)[number] {
    return this.#owner.props.choice(`${this.#letter}scrollbar-policy`, POLICIES, "automatic");
  }

  get mayShow(): boolean {
    return this.policy === "always" || this.policy === "automatic";
  }

  get isOverlay(): boolean {
    const { props, context } = this.#owner;
    return props.flag("overlay-scrolling", true) && context.settings.flag("gtk-overlay-scrolling", true);
  }

  get side(): (typeof POSITIONS)[number] {
    const corner = this.#owner.props.choice("window-placement", CORNERS, "top-left");
    if (this.#orientation === "horizontal") return corner.startsWith("top") ? "bottom" : "top";
    return corner.endsWith("left") === this.#owner.isRtl ? "left" : "right";
  }

  get thickness(): number {
    return this.bar.measure(opposite(this.#orientation)).minimum;
  }

  /** What the bar takes from the child when it shows. */
  get room(): number {
    return this.isOverlay ? 0 : this.thickness + this.#owner.style.widget.number("GtkScrolledWindow-scrollbar-spacing");
  }

  get hasMoreBefore(): boolean {
    return this.adjustment.value > this.adjustment.lower;
  }

  get hasMoreAfter(): boolean {
    const { value, upper, pageSize } = this.adjustment;
    return value < upper - pageSize;
  }

  /** Shows an automatic bar if there is something to scroll. Returns whether that changed anything. */
  followAdjustment(): boolean {
    const { upper, lower, pageSize } = this.adjustment;
    const before = this.isShown;
    if (this.policy === "automatic") this.isShown = upper - lower > pageSize;
    return this.isShown !== before;
  }

  placeBar(view: Rect): void {
    this.bar.childVisible = this.isShown;
    if (this.isShown) this.bar.allocate(this.#barBox(view));
  }

  /** Beside `view`, or over its edge. */
  #barBox(view: Rect): Rect {
    const { x, y, width, height } = along(this.#orientation, view);
    const { thickness, room, side } = this;
    const top = side === "bottom" || side === "right" ? y + height + room - thickness : y - room;
    return along(this.#orientation, rect(x, top, width, thickness));
  }
}
