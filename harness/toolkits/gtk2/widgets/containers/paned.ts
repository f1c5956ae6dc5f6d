import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { clamp, largest, sum } from "../../../../base/geometry/numbers.ts";
import { inset, mirror, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import { ORIENTATIONS, type Orientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import { orientRect, orientSize } from "./orient.ts";
import { namedPart } from "./shared-properties.ts";

export class Paned extends Widget {
  #handle: Rect | undefined;
  #handleLit = false;
  /** The last division: how much of how much room the first pane got. */
  #last: { position: number; room: number } | undefined;

  get orientation(): Orientation {
    return this.props.choice("orientation", ORIENTATIONS, this.isA("GtkVPaned") ? "vertical" : "horizontal");
  }

  override get facts(): WidgetFacts {
    return { orientation: this.orientation };
  }

  protected override get focusable(): boolean {
    return true;
  }

  get #horizontal(): boolean {
    return this.orientation === "horizontal";
  }

  override add(child: Widget): void {
    if (this.children.length === 2) {
      throw new InputError(`${this.type} holds two children; put the others in a box`, child.props.position(""));
    }
    this.adopt(child);
  }

  override hover(part?: string): void {
    if (namedPart(this, part, ["handle"])) this.#handleLit = true;
    else super.hover();
  }

  /** A handle that is being dragged looks the same as one under the pointer. */
  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.hover(part);
  }

  protected override measure(): Size {
    const sizes = this.visibleChildren.map((child) => orientSize(child.request, this.#horizontal));
    const width = sum(sizes.map((size) => size.width)) + (sizes.length === 2 ? this.style.number("handle-size") : 0);
    const height = largest(sizes.map((size) => size.height));
    return padded(orientSize({ width, height }, this.#horizontal), this.borderWidth);
  }

  /** The position that the scene fixes. Setting it to zero does nothing in GTK, unless `position-set` goes with it. */
  get #givenPosition(): number | undefined {
    const { props } = this;
    const position = props.int("position", 0);
    const decidedByPosition = position !== 0 && props.names.indexOf("position") > props.names.indexOf("position-set");
    const isSet = decidedByPosition ? position > 0 : props.flag("position-set", false);
    return isSet ? Math.max(0, position) : undefined;
  }

  #lengthOf(child: Widget): number {
    return orientSize(child.request, this.#horizontal).width;
  }

  /** The first pane's length before any limit. A pane that does not resize keeps its length, natural or given. */
  #preferredPosition(first: Widget, second: Widget, room: number): number {
    const given = this.#givenPosition;
    const last = given === undefined ? undefined : (this.#last ?? { position: given, room });
    const [before, after] = last
      ? [last.position, last.room - last.position]
      : [this.#lengthOf(first), this.#lengthOf(second)];
    const [firstResizes, secondResizes] = [first.packing.flag("resize", false), second.packing.flag("resize", true)];
    if (firstResizes !== secondResizes) return firstResizes ? room - after : before;
    return Math.round(before + after === 0 ? room / 2 : room * (before / (before + after)));
  }

  #divide(first: Widget, second: Widget, room: number): number {
    const least = first.packing.flag("shrink", true) ? 0 : this.#lengthOf(first);
    const most = second.packing.flag("shrink", true) ? room : Math.max(1, room - this.#lengthOf(second));
    const position = clamp(this.#preferredPosition(first, second, room), least, Math.max(least, most));
    this.#last = { position, room };
    first.childVisible = position !== 0;
    second.childVisible = position !== room;
    return position;
  }

  protected override place(box: Rect): void {
    const [first, second] = this.visibleChildren;
    const inside = inset(box, this.borderWidth);
    if (!first || !second) {
      first?.allocate(inside);
      return;
    }
    const horizontal = this.#horizontal;
    const row = orientRect(inside, horizontal);
    const slice = (start: number, length: number): Rect => {
      const part = orientRect(rect(row.x + start, row.y, length, Math.max(1, row.height)), horizontal);
      return horizontal && this.isRtl ? mirror(part, box) : part;
    };
    const handle = this.style.number("handle-size");
    const position = this.#divide(first, second, Math.max(1, row.width - handle));
    this.#handle = slice(position, handle);
    first.allocate(slice(0, Math.max(1, position)));
    second.allocate(slice(position + handle, Math.max(1, row.width - position - handle)));
  }

  get #handleState(): State {
    if (this.hasFocus) return "selected";
    return this.#handleLit ? "prelight" : this.state;
  }

  override paint(painter: Painter): void {
    const handle = this.#handle;
    if (handle) {
      const orientation = this.#horizontal ? "vertical" : "horizontal";
      const look = { detail: "paned", state: this.#handleState, shadow: "none", orientation } as const;
      painter.call({ function: "handle", ...look, rect: handle, area: handle });
    }
    super.paint(painter);
  }
}
