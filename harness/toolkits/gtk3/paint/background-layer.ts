import { contains, isEmpty, type Point, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Style } from "../css/style.ts";
import { type Area, type Image, type Repeat, resolveLength } from "../css/values.ts";
import { openImage } from "./images/open.ts";
import type { Picture } from "./images/picture.ts";
import { backgroundSize } from "./images/size.ts";
import { type Drawing, place, render, toSurface } from "./pixels/drawing.ts";
import { combine, moving, scaling } from "./pixels/matrix.ts";
import { sample } from "./pixels/sample.ts";
import { clipToBox, fillBox, type RoundedBox } from "./rounded-box.ts";
import type { PaintTarget } from "./target.ts";

/** One of a node's background images. */
export interface Layer {
  readonly image: Image;
  readonly index: number;
  readonly style: Style;
  boxOf(area: Area): RoundedBox;
}

/** A layer's value from a list, which repeats where it is too short. */
export function ofLayer<T>(values: readonly T[], index: number): T {
  return values[index % values.length] as T;
}

/** `round` changes the size so that whole copies fit. An axis that does not have it keeps the proportions. */
function roundedSize(size: Size, area: Size, repeat: Repeat): Size {
  const fit = (length: number, room: number): number => room / Math.max(1, Math.round(room / length)) / length;
  const across = repeat.x === "round" ? fit(size.width, area.width) : undefined;
  const down = repeat.y === "round" ? fit(size.height, area.height) : undefined;
  return { width: size.width * (across ?? down ?? 1), height: size.height * (down ?? across ?? 1) };
}

/** Copies are a whole number of pixels apart. */
function period(length: number, room: number, isSpaced: boolean): number {
  if (!isSpaced) return Math.round(length);
  return length > room ? 0 : Math.round(room / Math.floor(room / length));
}

/** Fills `area` with copies of a picture. `first` is the place of one, and each stands in the middle of its `cell`. */
function drawCopies(canvas: Canvas, picture: Picture, first: Rect, cell: Size, area: Rect): void {
  const { scale } = canvas;
  const drawing = picture.draw(first);
  const pixels = { width: cell.width * scale, height: cell.height * scale };
  const centred = combine(scaling(scale), moving((cell.width - first.width) / 2, (cell.height - first.height) / 2));
  const tile: Drawing = {
    key: `tile (${drawing.key}) ${centred}`,
    bounds: rect(0, 0, pixels.width, pixels.height),
    passes: drawing.passes,
    paint: (surface, matrix) => surface.paint(sample(toSurface(drawing, pixels, centred), matrix, "copies")),
  };
  const start: Point = { x: Math.floor(first.x * scale), y: Math.floor(first.y * scale) };
  const bitmap = render(canvas, tile, pixels, moving(first.x * scale - start.x, first.y * scale - start.y));
  if (bitmap) canvas.tile(bitmap, area, { x: start.x / scale, y: start.y / scale });
}

function drawOnce(canvas: Canvas, picture: Picture, box: Rect, clip: RoundedBox): void {
  const ink = picture.ink?.(box);
  if (!ink) clipToBox(canvas, clip, () => place(canvas, picture.draw(box), box.x, box.y, clip));
  else if (contains(box, clip)) fillBox(canvas, clip, ink);
  else clipToBox(canvas, clip, () => canvas.fillRect(box, ink));
}

export function drawLayer(target: PaintTarget, { image, index, style, boxOf }: Layer): void {
  const { canvas } = target;
  const picture = openImage(target, style, "background-image", image);
  if (!picture) return;
  const origin = boxOf(ofLayer(style.get("background-origin"), index));
  if (isEmpty(origin)) return;
  const natural = backgroundSize(picture, ofLayer(style.get("background-size"), index), origin);
  if (isEmpty(natural)) return;
  const clip = boxOf(ofLayer(style.get("background-clip"), index));
  if (natural.width === origin.width && natural.height === origin.height) {
    drawOnce(canvas, picture, origin, clip);
    return;
  }
  const written = ofLayer(style.get("background-repeat"), index);
  const repeat: Repeat = {
    x: natural.width === origin.width ? "no-repeat" : written.x,
    y: natural.height === origin.height ? "no-repeat" : written.y,
  };
  const { width, height } = roundedSize(natural, origin, repeat);
  const position = ofLayer(style.get("background-position"), index);
  const x = origin.x + resolveLength(position.x, origin.width - width);
  const y = origin.y + resolveLength(position.y, origin.height - height);
  const first = rect(x, y, width, height);
  if (repeat.x === "no-repeat" && repeat.y === "no-repeat") {
    drawOnce(canvas, picture, first, clip);
    return;
  }
  // Unlike a browser, GTK repeats an image only over the box that it is placed in.
  const [across, down] = [repeat.x === "no-repeat" ? first : origin, repeat.y === "no-repeat" ? first : origin];
  const cell = {
    width: period(width, origin.width, repeat.x === "space"),
    height: period(height, origin.height, repeat.y === "space"),
  };
  const area = rect(across.x, down.y, across.width, down.height);
  clipToBox(canvas, clip, () => drawCopies(canvas, picture, first, cell, area));
}
