import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import { drawIconSource, type PaintTarget } from "../../paint/index.ts";
import { CssBox, wholePixels } from "../css-box.ts";
import { ANY_SIZE, along, exactly, largestOf, type Measure, type Orientation, totalOf } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { drawFramed } from "../saved-style.ts";
import { Widget } from "../widget.ts";
import { orderNodes } from "../widget-tree.ts";
import { lastSet } from "../written-order.ts";
import { hasSecondLayout } from "./second-layout.ts";

function shrinks({ packing }: Widget): boolean {
  return packing.flag("shrink", true);
}

export class Paned extends Widget {
  readonly #handle: CssBox = new CssBox(this.context, new StyleNode("separator", [], this.node), {
    measure: (orientation) => {
      const { style } = this.#handle;
      return exactly(
        wholePixels(style.get(orientation === "horizontal" ? "min-width" : "min-height")) ||
          style.widget.number("GtkPaned-handle-size"),
      );
    },
    // GTK draws the background and the border once more, inside the padding.
    draw: (target, area) => {
      const { style } = this.#handle;
      drawFramed(target, style, area);
      drawIconSource(target, style, area, "handle");
    },
  });
  /** The part of each child that shows. */
  readonly #panes = new Map<Widget, Rect>();
  #openedAs: Rect | undefined;

  override add(child: Widget): void {
    if (this.adopted.length === 2)
      throw new InputError(`a ${this.type} holds only two children`, child.props.position(""));
    this.adopt(child);
  }

  override realize(): void {
    this.#openedAs = this.allocation;
    if (this.#isMirrored) this.queueResize();
  }

  override receiveFirstFocus(): boolean {
    return this.isMapped && this.children.some((child) => child.receiveFirstFocus());
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    const handle = this.#handle.node;
    showOrientation(this.node, orientationOf(this));
    handle.state = this.state | (this.hasFocus ? STATE.selected : 0);
    handle.setClass("wide", this.props.flag("wide-handle", false));
    const nodes = this.children.map(({ node }) => node).toSpliced(1, 0, handle);
    orderNodes(this.node, this.isRtl ? nodes.reverse() : nodes);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const [first, second] = this.visibleChildren;
    if (orientation === orientationOf(this)) {
      const lengths = this.visibleChildren.map((child) => {
        const { minimum, natural } = child.measure(orientation, forSize);
        return { minimum: shrinks(child) ? 0 : minimum, natural };
      });
      return totalOf([...lengths, exactly(second ? this.#handle.measure(orientation).natural : 0)]);
    }
    if (!first || !second || forSize < 0)
      return largestOf(this.visibleChildren.map((child) => child.measure(orientation, forSize)));
    const room = forSize - this.#handle.measure(orientation).natural;
    const position = this.#position(first, second, room, ANY_SIZE);
    return largestOf([first.measure(orientation, position), second.measure(orientation, room - position)]);
  }

  protected override placeContent(area: Rect): void {
    const [first, second] = this.visibleChildren;
    if (!first || !second) {
      if (first) this.#panes.set(first, area);
      first?.allocate(area);
      return;
    }
    const orientation = orientationOf(this);
    const line = along(orientation, area);
    const handle = this.#handle.measure(orientation).natural;
    const room = Math.max(1, line.width - handle);
    const position = this.#position(first, second, room, line.height);
    const stretch = (offset: number, length: number): Rect => {
      const box = along(orientation, rect(line.x + offset, line.y, length, line.height));
      return this.#isMirrored ? mirror(box, area) : box;
    };
    const least = (child: Widget): number => child.measure(orientation, line.height).minimum;
    const [before, after] = [Math.max(1, position), Math.max(1, line.width - position - handle)];
    this.#handle.allocate(stretch(position, handle));
    first.childVisible = position !== 0;
    second.childVisible = position !== room;
    const [start, end] = [stretch(0, before), stretch(position + handle, after)];
    const isSwapped = this.#isMirrored && this.#isAsOpened;
    const shift = isSwapped ? start.x - end.x : 0;
    this.#panes.set(first, isSwapped ? end : start).set(second, isSwapped ? start : end);
    // A child that is larger than its pane keeps the side next to the handle in view.
    first.allocate(stretch(Math.min(0, before - least(first)) + shift, Math.max(before, least(first))));
    second.allocate(stretch(position + handle - shift, Math.max(after, least(second))));
  }

  protected override drawContent(target: PaintTarget): void {
    if (this.#panes.size === 2) this.#handle.draw(target);
    const isAsOpened = this.#panes.size === 2 && this.#isAsOpened;
    for (const [child, pane] of this.#panes) {
      const { width, height } = isAsOpened ? child.allocation : pane;
      target.canvas.clip({ ...pane, width, height }, () => child.draw(target));
    }
  }

  get #isMirrored(): boolean {
    return this.isRtl && orientationOf(this) === "horizontal";
  }

  /**
   * GTK opens the panes from left to right in any direction, and no larger than their children without their margins.
   * Only its next layout puts that right.
   */
  get #isAsOpened(): boolean {
    const { width, height } = this.allocation;
    return this.#openedAs?.width === width && this.#openedAs.height === height && !hasSecondLayout(this);
  }

  /** The length of the first pane, when both together have `room`. */
  #position(first: Widget, second: Widget, room: number, forSize: number): number {
    const [before = 0, after = 0] = [first, second].map((child) => child.measure(orientationOf(this), forSize).minimum);
    const least = shrinks(first) ? 0 : before;
    const most = Math.max(least, shrinks(second) ? room : Math.max(1, room - after));
    const [firstGrows, secondGrows] = [first.packing.flag("resize", false), second.packing.flag("resize", true)];
    const even = Math.round(room * (before + after === 0 ? 0.5 : before / (before + after)));
    const natural = firstGrows === secondGrows ? even : firstGrows ? Math.max(0, room - after) : before;
    return clamp(this.#givenPosition ?? natural, least, most);
  }

  /** `position` sets `position-set` too, so the one set last decides. */
  get #givenPosition(): number | undefined {
    const { props } = this;
    const position = props.int("position", 0);
    const last = lastSet(props, "position", "position-set");
    return (last === "position" ? position >= 0 : props.flag("position-set", false))
      ? Math.max(0, position)
      : undefined;
  }
}
