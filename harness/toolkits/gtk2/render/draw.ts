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

export interface Studio {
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
function fillBackground(studio: Studio, layer: Layer, style: Style, state: State, box: Rect): void {
  const pixmap = style.bgPixmap(state);
  if (pixmap?.value === "<parent>" && layer.parent?.parent) {
    clear(studio, layer.parent, box);
    return;
  }
  studio.canvas.fillRect(box, style.bg(state));
  const image = pixmap && pixmap.value !== "<parent>" && studio.images.load(pixmap.value, pixmap.origin?.at);
  if (!image) return;
  style.record({
    key: `bg_pixmap[${state.toUpperCase()}] image`,
    text: image.hash,
    origin: pixmap.origin,
    file: pixmap.value,
  });
  studio.canvas.tile(image.bitmap, box, layer.surface.rect);
}

function clear(studio: Studio, layer: Layer, box: Rect): void {
  const { background, widget } = layer.surface;
  if (background === undefined) return;
  if (typeof background !== "string") studio.canvas.fillRect(box, background);
  else if (background !== "parent") fillBackground(studio, layer, widget.style, background, box);
  else if (layer.parent) clear(studio, layer.parent, box);
}

/** For a widget with no window of its own, `<parent>` means the background of the window that it draws in. */
function fillBehind(studio: Studio, layer: Layer, { style, hasWindow }: PaintedWidget, state: State, box: Rect): void {
  if (!hasWindow && layer.parent && style.bgPixmap(state)?.value === "<parent>") clear(studio, layer, box);
  else fillBackground(studio, layer, style, state, box);
}

function drawCall(studio: Studio, layer: Layer, widget: PaintedWidget, call: PaintCall): void {
  const { canvas, images, report, omitted } = studio;
  if (omitted?.has(widget)) return;
  const { style } = widget;
  dispatch(studio.enginesOf(style), call, {
    canvas,
    images,
    report,
    style,
    widget,
    window: layer.surface.rect,
    offscreen: layer.parent === undefined,
    background: (state, box) => fillBehind(studio, layer, widget, state, box),
  });
}

function clipOf(studio: Studio, widget: PaintedWidget, call: PaintCall): Rect | undefined {
  const [engine] = studio.enginesOf(widget.style);
  return engine?.clipOf ? engine.clipOf(call, widget) : call.area;
}

function drawOperation(studio: Studio, layer: Layer, operation: Operation): void {
  const draw = (): void => {
    if ("call" in operation) drawCall(studio, layer, operation.widget, operation.call);
    else if ("draw" in operation) operation.draw(studio.canvas);
    else drawLayer(studio, { surface: operation.offscreen });
  };
  const area = "call" in operation ? clipOf(studio, operation.widget, operation.call) : operation.area;
  if (area && !contains(area, layer.surface.rect)) studio.canvas.clip(area, draw);
  else draw();
}

function drawLayer(studio: Studio, layer: Layer): void {
  const { surface, parent } = layer;
  const draw = (): void => {
    clear(studio, layer, surface.rect);
    for (const operation of surface.operations) drawOperation(studio, layer, operation);
    for (const window of surface.windows) drawLayer(studio, { surface: window, parent: layer });
  };
  if (parent && contains(surface.rect, parent.surface.rect)) draw();
  else studio.canvas.clip(surface.rect, draw);
}

/** Turns recorded drawing into shapes. Each window gets its background, then its drawing, then its child windows. */
export function drawScreen(studio: Studio, screen: Surface): void {
  for (const surface of screen.windows) drawLayer(studio, { surface, parent: { surface: screen } });
}
