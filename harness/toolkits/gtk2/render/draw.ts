import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import { contains, type Rect } from "../../../base/geometry/rect.ts";
import type { ImageSource } from "../../../graphics/images/source.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { State } from "../../../model/state.ts";
import { dispatch, type EngineChain } from "../engines/dispatch.ts";
import type { PaintCall } from "../paint/calls.ts";
import type { PaintedWidget } from "../paint/painted-widget.ts";
import type { Operation, Surface } from "../paint/surface.ts";
import type { Style } from "../style/style.ts";

export interface DrawTarget {
  readonly canvas: Canvas;
  readonly images: ImageSource;
  readonly report: Report;
  enginesOf(style: Style): EngineChain;
  /** Widgets whose paint calls are left out. */
  readonly omitted?: ReadonlySet<PaintedWidget> | undefined;
}

/** A surface with the window that it lies in. A pixmap lies in none. */
interface Layer {
  readonly surface: Surface;
  readonly parent?: Layer;
}

/** Fills with a style's background. An image is tiled from the window's corner. */
function fillBackground(target: DrawTarget, layer: Layer, style: Style, state: State, box: Rect): void {
  const pixmap = style.bgPixmap(state);
  if (pixmap?.value === "<parent>" && layer.parent?.parent) {
    clear(target, layer.parent, box);
    return;
  }
  target.canvas.fillRect(box, style.bg(state));
  const image = pixmap && pixmap.value !== "<parent>" && target.images.load(pixmap.value, pixmap.origin?.at);
  if (!image) return;
  style.record({
    key: `bg_pixmap[${state.toUpperCase()}] image`,
    text: image.hash,
    origin: pixmap.origin,
    file: pixmap.value,
  });
  target.canvas.tile(image.bitmap, box, layer.surface.rect);
}

function clear(target: DrawTarget, layer: Layer, box: Rect): void {
  const { background, widget } = layer.surface;
  if (background === undefined) return;
  if (typeof background !== "string") target.canvas.fillRect(box, background);
  else if (background !== "parent") fillBackground(target, layer, widget.style, background, box);
  else if (layer.parent) clear(target, layer.parent, box);
}

/** For a widget with no window of its own, `<parent>` means the background of the window that it draws in. */
function fillBehind(
  target: DrawTarget,
  layer: Layer,
  { style, hasWindow }: PaintedWidget,
  state: State,
  box: Rect,
): void {
  if (!hasWindow && layer.parent && style.bgPixmap(state)?.value === "<parent>") clear(target, layer, box);
  else fillBackground(target, layer, style, state, box);
}

function drawCall(target: DrawTarget, layer: Layer, widget: PaintedWidget, call: PaintCall): void {
  const { canvas, images, report, omitted } = target;
  if (omitted?.has(widget)) return;
  const { style } = widget;
  dispatch(target.enginesOf(style), call, {
    canvas,
    images,
    report,
    style,
    widget,
    window: layer.surface.rect,
    offscreen: layer.parent === undefined,
    background: (state, box) => fillBehind(target, layer, widget, state, box),
  });
}

function clipOf(target: DrawTarget, widget: PaintedWidget, call: PaintCall): Rect | undefined {
  const [engine] = target.enginesOf(widget.style);
  return engine?.clipOf ? engine.clipOf(call, widget) : call.area;
}

function drawOperation(target: DrawTarget, layer: Layer, operation: Operation): void {
  const draw = (): void => {
    if ("call" in operation) drawCall(target, layer, operation.widget, operation.call);
    else if ("draw" in operation) operation.draw(target.canvas);
    else drawLayer(target, { surface: operation.offscreen });
  };
  const area = "call" in operation ? clipOf(target, operation.widget, operation.call) : operation.area;
  if (area && !contains(area, layer.surface.rect)) target.canvas.clip(area, draw);
  else draw();
}

function drawLayer(target: DrawTarget, layer: Layer): void {
  const { surface, parent } = layer;
  const draw = (): void => {
    clear(target, layer, surface.rect);
    for (const operation of surface.operations) drawOperation(target, layer, operation);
    for (const window of surface.windows) drawLayer(target, { surface: window, parent: layer });
  };
  if (parent && contains(surface.rect, parent.surface.rect)) draw();
  else target.canvas.clip(surface.rect, draw);
}

/** Turns recorded drawing into shapes. Each window gets its background, then its drawing, then its child windows. */
export function drawScreen(target: DrawTarget, screen: Surface): void {
  for (const surface of screen.windows) drawLayer(target, { surface, parent: { surface: screen } });
}
