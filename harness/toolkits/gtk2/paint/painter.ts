import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import {
  enclose,
  intersect,
  isEmpty,
  NO_BORDER,
  outsetBy,
  type Point,
  type Rect,
  rect,
} from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { TextLayout } from "../../../graphics/text/types.ts";
import type { State } from "../../../model/state.ts";
import type { PaintCall } from "./calls.ts";
import type { Arrow, Shadow } from "./enums.ts";
import type { PaintedWidget } from "./painted-widget.ts";
import type { Background, Surface } from "./surface.ts";

export interface Paintable extends PaintedWidget {
  paint(painter: Painter): void;
}

type Detail = string | undefined;

const reaches = new WeakMap<PaintedWidget, Rect>();

/** Where a widget may draw: its allocation with its `draw-border`, and wherever its children in the same window may. */
function reachOf(widget: PaintedWidget): Rect {
  return remember(reaches, widget, () =>
    enclose([
      outsetBy(widget.allocation, widget.style.border("draw-border") ?? NO_BORDER),
      ...widget.children.filter((child) => child.isMapped && !child.hasWindow).map(reachOf),
    ]),
  );
}

function checkSize({ type }: PaintedWidget, { function: part, rect: { width, height } }: PaintCall): void {
  if (Math.max(Math.abs(width), Math.abs(height)) <= LIMITS.partSide) return;
  throw new InputError(
    `a ${type} would draw a ${part} of ${width} × ${height} pixels; the limit is ${LIMITS.partSide} a side`,
  );
}

/** Records one widget's drawing in one window. Each call is clipped to `area`, as by GTK's expose event. */
export class Painter {
  readonly area: Rect;
  /** What engines are told of it. Some draw otherwise when they are given no clip. */
  readonly #clip: Rect | undefined;
  readonly #widget: PaintedWidget;
  readonly #surface: Surface;
  /** The part of the window that its ancestors let through. */
  readonly #visible: Rect;

  private constructor(widget: PaintedWidget, surface: Surface, visible: Rect, clip: Rect | undefined) {
    this.#widget = widget;
    this.#surface = surface;
    this.#visible = visible;
    this.#clip = clip;
    this.area = clip ?? visible;
  }

  /** Paints a toplevel window. The surface returned stands for the screen behind it. */
  static record(toplevel: Paintable): Surface {
    return Painter.recordAs(toplevel, toplevel.allocation, (painter) => toplevel.paint(painter));
  }

  /** The same for any drawing that is done with a widget's style. */
  static recordAs(widget: PaintedWidget, box: Rect, paint: (painter: Painter) => void): Surface {
    const screen: Surface = { rect: box, widget, background: undefined, operations: [], windows: [] };
    paint(new Painter(widget, screen, box, box));
    return screen;
  }

  /** The rectangle of the window drawn in. */
  get window(): Rect {
    return this.#surface.rect;
  }

  /** A painter for calls to which GTK passes no clip. */
  get unclipped(): Painter {
    return new Painter(this.#widget, this.#surface, this.#visible, undefined);
  }

  /** A painter with this clip in place of the expose area. */
  withArea(area: Rect): Painter {
    return new Painter(this.#widget, this.#surface, this.#visible, area);
  }

  /** A painter that makes its calls in the name, and with the style, of another widget. */
  as(widget: PaintedWidget): Painter {
    return new Painter(widget, this.#surface, this.#visible, this.#clip);
  }

  /** Paints a child, if it is mapped. One with no window is clipped to its reach. */
  child(child: Paintable): void {
    if (!child.isMapped) return;
    const area = child.hasWindow ? this.area : intersect(this.area, reachOf(child));
    child.paint(new Painter(child, this.#surface, this.#visible, area));
  }

  /** Opens a child GdkWindow. Without a background, what its parent drew shows through. */
  inWindow(box: Rect, background: Background | undefined, paint?: (painter: Painter) => void): void {
    const surface: Surface = { rect: box, widget: this.#widget, background, operations: [], windows: [] };
    const visible = intersect(this.#visible, box);
    if (isEmpty(visible)) return;
    this.#surface.windows.push(surface);
    paint?.(new Painter(this.#widget, surface, visible, visible));
  }

  /** Draws into a pixmap that is then copied to `box`. Coordinates stay the picture's. */
  offscreen(box: Rect, paint: (painter: Painter) => void): void {
    if (isEmpty(this.area)) return;
    const offscreen: Surface = { rect: box, widget: this.#widget, background: undefined, operations: [], windows: [] };
    this.#surface.operations.push({ area: this.area, offscreen });
    paint(new Painter(this.#widget, offscreen, box, box));
  }

  /** Draws with no engine, as GTK does for cursors, selections and icons. */
  draw(draw: (canvas: Canvas) => void): void {
    if (!isEmpty(this.area)) this.#surface.operations.push({ area: this.area, draw });
  }

  image(bitmap: Bitmap, { x, y }: Point): void {
    this.draw((canvas) => canvas.image(bitmap, x, y));
  }

  /** Asks the engine for anything. The methods below are short forms of the commonest calls. */
  call(call: PaintCall): void {
    checkSize(this.#widget, call);
    if (!isEmpty(this.area))
      this.#surface.operations.push({ widget: this.#widget, call: { area: this.#clip, ...call } });
  }

  box(detail: Detail, state: State, shadow: Shadow, box: Rect): void {
    this.call({ function: "box", detail, state, shadow, rect: box });
  }

  flatBox(detail: Detail, state: State, shadow: Shadow, box: Rect): void {
    this.call({ function: "flat_box", detail, state, shadow, rect: box });
  }

  shadow(detail: Detail, state: State, shadow: Shadow, box: Rect): void {
    this.call({ function: "shadow", detail, state, shadow, rect: box });
  }

  focus(detail: Detail, state: State, box: Rect): void {
    this.call({ function: "focus", detail, state, rect: box });
  }

  arrow(detail: Detail, state: State, shadow: Shadow, arrow: Arrow, box: Rect, fill = true): void {
    this.call({ function: "arrow", detail, state, shadow, arrow, fill, rect: box });
  }

  hline(detail: Detail, state: State, x1: number, x2: number, y: number): void {
    this.call({ function: "hline", detail, state, rect: rect(x1, y, x2 - x1, 0) });
  }

  vline(detail: Detail, state: State, y1: number, y2: number, x: number): void {
    this.call({ function: "vline", detail, state, rect: rect(x, y1, 0, y2 - y1) });
  }

  layout(detail: Detail, state: State, layout: TextLayout, { x, y }: Point, useText = false): void {
    this.call({ function: "layout", detail, state, layout, useText, rect: rect(x, y, 0, 0) });
  }
}
