import { type Border, insetBy, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { bySide } from "../../css/sides.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import { roundedSides } from "../css-box.ts";
import {
  ANY_SIZE,
  addBorders,
  bothSides,
  evenBorder,
  exactly,
  grown,
  largestOf,
  type Measure,
  type Orientation,
  opposite,
  POSITIONS,
} from "../measure.ts";
import { preferredSize } from "../preferred-size.ts";
import type { Widget } from "../widget.ts";
import { type Floating, Window } from "../windows/window.ts";
import { axisAlong, chooseSide, OPPOSITE, placeBeside, type Side } from "./popover-place.ts";
import { cornerRadius, drawBubble, TAIL_HEIGHT, TAIL_WIDTH } from "./popover-shape.ts";

export class Popover extends Bin implements Floating {
  #anchor: Widget | undefined;
  #side: Side = "top";

  override finish(): void {
    this.addClass("background");
    const { objects } = this.context;
    const spec = objects.reference(this.props, "relative-to");
    const anchor = spec && objects.builtFrom(spec);
    if (anchor) this.attachTo(anchor);
  }

  /** Joins the window of the widget that it points at. */
  attachTo(anchor: Widget): void {
    this.#anchor = anchor;
    let root = anchor;
    while (root.parent) root = root.parent;
    if (root instanceof Window && !this.parent) root.addFloating(this);
  }

  placeOver(window: Window): void {
    this.childVisible = this.#anchor?.isMapped ?? false;
    if (!this.visible || !this.childVisible) return;
    const [size, room] = [preferredSize(this, "natural"), insetBy(window.allocation, window.shadowWidth)];
    this.#side = chooseSide(this.#preferredSide, size, this.#pointedAt, room, this.isRtl);
    this.allocate(placeBeside(this.#side, size, this.#pointedAt, room, (axis) => this.expands(axis)));
  }

  override get hasWindow(): boolean {
    return true;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const edges = addBorders(this.#margin, this.#frame);
    const room = forSize < 0 ? ANY_SIZE : forSize - bothSides(edges, opposite(orientation));
    const least = 2 * cornerRadius(this.style) + (orientation === axisAlong(this.#preferredSide) ? TAIL_WIDTH : 0);
    return grown(largestOf([super.measureContent(orientation, room), exactly(least)]), bothSides(edges, orientation));
  }

  protected override placeContent(area: Rect): void {
    super.placeContent(insetBy(area, addBorders(this.#margin, this.#frame)));
  }

  protected override drawContent(target: PaintTarget, allocation: Rect): void {
    const bubble = { allocation, body: insetBy(allocation, this.#margin), anchor: this.#pointedAt, side: this.#side };
    drawBubble(target, this.style, bubble);
    this.child?.draw(target);
  }

  get #preferredSide(): Side {
    const side = this.props.choice("position", POSITIONS, "top");
    return this.isRtl && axisAlong(side) === "vertical" ? OPPOSITE[side] : side;
  }

  get #pointedAt(): Rect {
    return this.#anchor?.allocation ?? rect(0, 0, 0, 0);
  }

  /** Every side has room for the tail. */
  get #margin(): Border {
    const margin = roundedSides(this.style, "margin");
    return bySide((side) => Math.max(TAIL_HEIGHT, margin[side]));
  }

  get #frame(): Border {
    return addBorders(
      roundedSides(this.style, "border"),
      roundedSides(this.style, "padding"),
      evenBorder(this.borderWidth),
    );
  }
}

/** A popover with a stack of menus, of which it shows the one called `main`. */
export class PopoverMenu extends Popover {
  readonly #stack = this.setChild(this.make("GtkStack", { vhomogeneous: false, "visible-child-name": "main" }));

  override add(child: Widget): void {
    const isFirst = !this.#stack.children.some(({ packing }) => packing.string("name") === "main");
    child.packing.set("name", child.packing.string("submenu") ?? (isFirst ? "main" : "submenu"));
    this.#stack.add(child);
  }

  override get listedChildren(): readonly Widget[] {
    return [this.#stack, ...this.#stack.children];
  }

  override finish(): void {
    this.addClass("menu");
    super.finish();
  }
}
