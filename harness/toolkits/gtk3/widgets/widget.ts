import { clamp, half } from "../../../base/geometry/numbers.ts";
import type { Point, Rect } from "../../../base/geometry/rect.ts";
import type { FontMetrics, TextLayout, TextRequest } from "../../../graphics/text/types.ts";
import type { Style } from "../css/style.ts";
import { drawWithOpacity, type PaintTarget } from "../paint/index.ts";
import { CssBox, type Part } from "./css-box.ts";
import { fontOf } from "./font.ts";
import type { Measure, Orientation } from "./measure.ts";
import { WidgetLayout } from "./widget-layout.ts";

/**
 * A widget's life has these steps, each over the whole tree: constructor, `add`, `finish`, `updateNodes`, `applyStyle`,
 * `measure` and `allocate`, `realize`, `receiveFirstFocus`, `focus`, `hover` and `press`, `updateNodes`, more layouts with
 * `whenIdle` after each, and `draw`. Styles may be used from `applyStyle` on. All rectangles are in the picture's CSS pixels.
 */
export abstract class Widget extends WidgetLayout implements Part {
  readonly box = new CssBox(this.context, this.node, {
    measure: (orientation, forSize) => this.measureContent(orientation, forSize),
    place: (area, baseline) => this.placeContent(area, baseline),
    draw: (target, area) => this.drawContent(target, area),
    outlined: () => this.hasFocus && this.outlinesFocus,
  });

  // What classes define

  /** Runs once all the scene's objects exist, children first: the time to follow references and to make children. */
  finish(): void {}

  /** Runs once the tree is whole, parents first: the time for changes that depend on the style or on ancestors. */
  applyStyle(): void {}

  /** Runs for each mapped widget once the window has chosen its size. */
  realize(): void {}

  /** Runs between the layouts of an open window: the time for what GTK does while it is idle. */
  whenIdle(): void {}

  /** The window that is photographed when this widget is the scene's root. */
  asToplevel(): Widget | undefined {
    return undefined;
  }

  /** `forSize` is the content's size along the other axis, or `ANY_SIZE`. */
  protected abstract measureContent(orientation: Orientation, forSize: number): Measure;

  protected placeContent(_area: Rect, _baseline: number | undefined): void {}

  /** Children with a window of their own lie on top of the others. */
  protected drawContent(target: PaintTarget, _area: Rect): void {
    for (const child of this.children.toSorted((a, b) => Number(a.hasWindow) - Number(b.hasWindow))) child.draw(target);
  }

  /** Without a CSS box, the content is the whole allocation, and no background, border or padding applies by itself. */
  protected get hasCssBox(): boolean {
    return true;
  }

  protected override measureAllocation(orientation: Orientation, forSize: number): Measure {
    return this.hasCssBox ? this.box.measure(orientation, forSize) : this.measureContent(orientation, forSize);
  }

  protected override placeAllocation(area: Rect, baseline: number | undefined): void {
    if (this.hasCssBox) this.box.allocate(area, baseline);
    else this.placeContent(area, baseline);
  }

  /** Whether it has a GdkWindow of its own, which cuts off what is drawn outside the allocation. */
  get hasWindow(): boolean {
    return false;
  }

  /** Whether the CSS box shows its outline while the widget has the focus. */
  protected get outlinesFocus(): boolean {
    return false;
  }

  protected override get hasOuterBorderWidth(): boolean {
    return this.hasCssBox;
  }

  /**
   * A window that opens gives the focus to its first widget that takes it, and we take it away again. A class in which
   * that leaves a trace, such as a selected row, makes it here. Returns whether the search for that widget ends.
   */
  receiveFirstFocus(): boolean {
    if (!this.isMapped || !this.isSensitive) return false;
    return this.canFocus || this.focusOrder.some((child) => child.receiveFirstFocus());
  }

  /** The widget that the Tab key reaches first, of this one and those in it. */
  get firstFocusable(): Widget | undefined {
    if (!this.isMapped || !this.isSensitive) return undefined;
    return this.canFocus ? this : this.focusOrder.map((child) => child.firstFocusable).find(Boolean);
  }

  /** The children in the order of the Tab key, which goes by their middles: downwards, and then as the text runs. */
  protected get focusOrder(): readonly Widget[] {
    const middle = ({ allocation: { x, y, width, height } }: Widget): Point => ({
      x: x + half(width),
      y: y + half(height),
    });
    return this.children.toSorted(
      (a, b) => middle(a).y - middle(b).y || (middle(a).x - middle(b).x) * (this.isRtl ? -1 : 1),
    );
  }

  // Style and text

  get style(): Style {
    return this.context.styles.of(this.node);
  }

  get fontMetrics(): FontMetrics {
    const { style } = this;
    return this.context.typesetter(style.get("-gtk-dpi")).metrics(fontOf(style));
  }

  /** Lays text out in the font of this widget or of another style, and in this widget's direction. */
  layoutText(request: Partial<TextRequest> & { readonly text: string }, style: Style = this.style): TextLayout {
    const font = request.font ?? fontOf(style);
    return this.context.typesetter(style.get("-gtk-dpi")).layout({ direction: this.direction, ...request, font });
  }

  // Drawing

  draw(target: PaintTarget): void {
    if (this.parent && !(this.visible && this.childVisible)) return;
    const whole = (): void => (this.hasCssBox ? this.box.draw(target) : this.drawContent(target, this.allocation));
    const clipped = this.hasWindow ? (): void => target.canvas.clip(this.allocation, whole) : whole;
    if (this.appliesOpacity) drawWithOpacity(target, this.style, clipped, clamp(this.props.double("opacity", 1), 0, 1));
    else clipped();
  }

  protected get appliesOpacity(): boolean {
    return true;
  }
}
