import { BLACK } from "../../../../base/color/color.ts";
import {
  atLeast,
  type Border,
  inset,
  insetBy,
  NO_BORDER,
  outsetBy,
  type Point,
  type Rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import { StyleNode } from "../../css/node.ts";
import { type PaintTarget, shadowExtents } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import { hasMnemonics } from "../containers/second-layout.ts";
import { roundedSides } from "../css-box.ts";
import {
  addBorders,
  bothSides,
  grown,
  largestOf,
  type Measure,
  NOTHING,
  type Orientation,
  opposite,
  totalOf,
} from "../measure.ts";
import { sizeRequest } from "../placement.ts";
import { drawFramed } from "../saved-style.ts";
import type { Widget } from "../widget.ts";
import { windowSize } from "./window-size.ts";

/** The natural size of a window that holds nothing. */
const EMPTY_SIZE = 200;
/** Widgets may ask for a new layout while they are placed, but not for ever. */
const MOST_LAYOUTS = 5;

/** A widget that lies over a window's content, such as a popover. */
export interface Floating extends Widget {
  /** Allocates itself, once the window's content has its place. */
  placeOver(window: Window): void;
}

export class Window extends Bin {
  /** Set for a window that draws its own shadow though it has no title bar, such as a menu's. */
  wantsShadow = false;
  readonly decoration = new StyleNode("decoration", [], this.node);
  /** That of the picture. The window's own margins and alignment can leave its allocation smaller. */
  size: Size = { width: 1, height: 1 };
  /** Where those would put the allocation. GTK draws it in the corner all the same. */
  offset: Point = { x: 0, y: 0 };
  #titlebar: Widget | undefined;
  readonly #floating: Floating[] = [];

  override add(child: Widget, role?: string): void {
    if (role === "titlebar") this.setTitlebar(child);
    else super.add(child, role);
  }

  setTitlebar(titlebar: Widget): void {
    if (this.#titlebar) this.release(this.#titlebar);
    this.#titlebar = this.adopt(titlebar).addClass("titlebar");
  }

  get titlebar(): Widget | undefined {
    return this.#titlebar;
  }

  addFloating(widget: Floating): void {
    this.#floating.unshift(this.adopt(widget));
  }

  override get children(): readonly Widget[] {
    return [this.child, this.#titlebar, ...this.#floating].filter((child) => child !== undefined);
  }

  override asToplevel(): Widget {
    return this;
  }

  get isPopup(): boolean {
    return this.props.choice("type", ["toplevel", "popup"], "toplevel") === "popup";
  }

  /** The transparent margin that holds the shadow and the border of a window that draws its own decorations. */
  get shadowWidth(): Border {
    if (!this.#drawsDecoration) return NO_BORDER;
    const style = this.context.styles.of(this.decoration);
    const shadow = shadowExtents(style);
    const margin = this.isPopup ? NO_BORDER : roundedSides(style, "margin");
    const outer = (side: keyof Border): number => Math.max(shadow[side], margin[side]);
    return addBorders(this.#frame, {
      left: outer("left"),
      right: outer("right"),
      top: outer("top"),
      bottom: outer("bottom"),
    });
  }

  /** What the title bar adds to the height. */
  get titleHeight(): number {
    return this.#shownTitlebar?.measure("vertical").natural ?? 0;
  }

  /** Chooses the window's size, places all that it holds, and realizes that. GTK sizes it twice before it shows. */
  open(): void {
    this.#resize(windowSize(this, false));
    const { width, height } = this.size;
    this.size = windowSize(this, false);
    // A new size needs the X server's answer, which comes only once the window is open.
    if (this.isPopup || (this.size.width === width && this.size.height === height)) this.#resize(this.size);
    else this.forgetSize();
    for (const widget of [this, ...this.descendants()]) if (widget.isMapped) widget.realize();
    const labels = hasMnemonics(this) ? this.descendants().filter((widget) => widget.isA("GtkLabel")) : [];
    for (const { parent } of labels) if (!parent?.needsLayout) parent?.queueResize();
  }

  /** Does what widgets have asked for since the last layout. An open window never shrinks by itself. */
  layOut(): void {
    for (let round = 0; round < MOST_LAYOUTS; round++) {
      if (this.needsLayout) this.#resize(windowSize(this, true));
      for (const widget of this.descendants()) widget.whenIdle();
      if (!this.needsLayout) return;
    }
  }

  /** The title bar comes last. */
  protected override get focusOrder(): readonly Widget[] {
    return this.children;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  /** Without a transparent picture, it is the compositor that applies a window's opacity. */
  protected override get appliesOpacity(): boolean {
    return this.#isClientDecorated;
  }

  protected override updateNodes(): void {
    const { node } = this;
    node.setClass("background");
    node.setClass("csd", this.#isClientDecorated);
    this.decoration.state = this.state;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const [shadow, border] = [this.shadowWidth, 2 * this.borderWidth];
    const title = this.#shownTitlebar;
    const taken =
      border + bothSides(shadow, opposite(orientation)) + (orientation === "horizontal" ? this.titleHeight : 0);
    const room = forSize < 0 ? forSize : Math.max(0, forSize - taken);
    const isFree = sizeRequest(this.props, "horizontal") < 0 && sizeRequest(this.props, "vertical") < 0;
    const own = this.child?.measure(orientation, room) ?? NOTHING;
    const wanted =
      own.natural === 0 && isFree && (room <= 0 || !this.child?.visible) ? { minimum: 0, natural: EMPTY_SIZE } : own;
    const content = grown(wanted, this.child?.visible ? border : 0);
    if (orientation === "vertical")
      return grown(totalOf([content, title?.measure(orientation, room) ?? NOTHING]), bothSides(shadow, orientation));
    const sides = bothSides(shadow, orientation);
    return largestOf([
      grown(content, this.child?.visible ? sides : 0),
      grown(title?.measure(orientation) ?? NOTHING, sides),
    ]);
  }

  protected override placeContent(area: Rect): void {
    const inside = insetBy(area, this.shadowWidth);
    const title = this.#shownTitlebar;
    title?.allocate({ ...inside, height: title.measure("vertical", Math.max(1, inside.width)).natural });
    this.child?.allocate(atLeast(inset(this.#body, this.borderWidth), 1));
    for (const widget of this.#floating) widget.placeOver(this);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    if (this.#drawsDecoration) {
      const style = this.context.styles.of(this.decoration);
      const box = outsetBy(insetBy(area, this.shadowWidth), this.#frame);
      drawFramed(target, style, box);
    }
    if (!this.props.flag("app-paintable", false)) {
      // Only a window that decorates itself can be seen through.
      if (!this.#isClientDecorated) target.canvas.fillRect(area, BLACK);
      drawFramed(target, this.style, this.#body);
    }
    for (const child of this.children) child.draw(target);
  }

  #resize(size: Size): void {
    this.size = size;
    this.offset = this.allocationIn({ x: 0, y: 0, ...size });
    this.allocate({ x: 0 - this.offset.x, y: 0 - this.offset.y, ...size });
  }

  get #isClientDecorated(): boolean {
    return this.wantsShadow || this.#titlebar !== undefined;
  }

  get #drawsDecoration(): boolean {
    return this.#isClientDecorated && this.props.flag("decorated", true);
  }

  get #shownTitlebar(): Widget | undefined {
    return this.#drawsDecoration && this.#titlebar?.visible ? this.#titlebar : undefined;
  }

  /** The decoration's border and padding. */
  get #frame(): Border {
    const style = this.context.styles.of(this.decoration);
    return addBorders(roundedSides(style, "border"), roundedSides(style, "padding"));
  }

  /** What lies inside the decoration and under the title bar. */
  get #body(): Rect {
    const inside = insetBy(this.allocation, this.shadowWidth);
    const top = this.#shownTitlebar?.measure("vertical", Math.max(1, inside.width)).natural ?? 0;
    return insetBy(inside, { ...NO_BORDER, top });
  }
}
