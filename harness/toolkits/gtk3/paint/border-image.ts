import { type Border, isEmpty, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Style } from "../css/style.ts";
import { type BorderImageWidth, type Image, type Matrix, type RepeatStyle, resolveLength } from "../css/values.ts";
import { openImage } from "./images/open.ts";
import { filledRect } from "./images/picture.ts";
import { concreteSize } from "./images/size.ts";
import { place, toSurface } from "./pixels/drawing.ts";
import { combine, mapBounds, mapPoint, scaling } from "./pixels/matrix.ts";
import { type Beyond, sample } from "./pixels/sample.ts";
import type { Source, Surface } from "./pixels/surface.ts";
import { bySide } from "./rounded-box.ts";
import type { PaintTarget } from "./target.ts";

interface Span {
  readonly start: number;
  readonly length: number;
}

/** Along one axis, a slice of the image and the part of the border that it fills. */
interface Strip {
  readonly from: Span;
  readonly to: Span;
  readonly repeat: RepeatStyle;
}

/** Along one axis, how much a slice is enlarged, and where its copies start. */
interface Tiling {
  readonly factor: number;
  readonly starts: readonly number[];
}

/** More copies than this along one side are finer than any screen. */
const MOST_COPIES = 4096;

const BEYOND: Readonly<Record<RepeatStyle, Beyond>> = {
  stretch: "edge",
  repeat: "copies",
  round: "copies",
  space: "clear",
  "no-repeat": "clear",
};

function thirds(whole: number, first: number, last: number): Span[] {
  return [
    { start: 0, length: first },
    { start: first, length: Math.max(0, whole - first - last) },
    { start: whole - last, length: last },
  ];
}

function slices(whole: number, first: number, last: number): Span[] {
  return thirds(whole, Math.min(whole, Math.trunc(first)), Math.min(whole, Math.trunc(last)));
}

/** Where the two sides would overlap, GTK narrows one and then the other, and not in proportion. */
function bands(whole: number, first: number, last: number): Span[] {
  if (first + last <= whole) return thirds(whole, first, last);
  const narrowed = (first * whole) / (first + last);
  return thirds(whole, narrowed, (last * whole) / (narrowed + last));
}

function strips(from: readonly Span[], to: readonly Span[], repeat: RepeatStyle): Strip[] {
  return from.map((slice, index) => ({
    from: slice,
    to: to[index] ?? slice,
    repeat: index === 1 ? repeat : "stretch",
  }));
}

function bandWidth(written: BorderImageWidth, border: number, whole: number): number {
  if (written === "auto") return border;
  return typeof written === "number" ? written * border : resolveLength(written, whole);
}

/** `other` is the strip across this one, whose enlargement a repeated slice shares. */
function tilingOf({ from, to, repeat }: Strip, other: Strip): Tiling {
  const factor = other.to.length / other.from.length;
  const copy = from.length * factor;
  if (repeat === "repeat") return { factor, starts: [(to.length - copy) / 2] };
  if (repeat === "space") {
    const count = Math.min(MOST_COPIES, Math.floor(to.length / copy));
    const gap = (to.length - count * copy) / (count + 1);
    return { factor, starts: Array.from({ length: count }, (_, index) => gap + index * (copy + gap)) };
  }
  const count = repeat === "round" ? Math.max(1, Math.round(to.length / copy)) : 1;
  return { factor: to.length / from.length / count, starts: [0] };
}

/** `part` of an image's pixels, of which there are `scale` to a CSS pixel, as one side or corner of a border. */
function sliceSource(image: Surface, part: Rect, column: Strip, row: Strip, matrix: Matrix, scale: number): Source {
  const [across, down] = [tilingOf(column, row), tilingOf(row, column)];
  const repeat = column.repeat === "stretch" ? row.repeat : column.repeat;
  const beyond = BEYOND[repeat];
  const copies = across.starts.flatMap((x) =>
    down.starts.map((y) => {
      const placed = combine(matrix, [across.factor / scale, 0, 0, down.factor / scale, x, y]);
      return { start: mapPoint(matrix, { x, y }), source: sample(image, placed, beyond, part) };
    }),
  );
  const isLevel = column.repeat !== "stretch";
  return (x, y, color) => {
    const copy = copies.findLast(({ start }) => (isLevel ? start.x <= x + 0.5 : start.y <= y + 0.5)) ?? copies[0];
    if (copy) copy.source(x, y, color);
    else color.fill(0);
  };
}

/** Draws eight slices of an image around a box. GTK never draws the ninth, in the middle. */
export function drawBorderImage(target: PaintTarget, style: Style, image: Image, box: Rect, border: Border): void {
  const picture = isEmpty(box) ? undefined : openImage(target, style, "border-image-source", image);
  if (!picture) return;
  const { canvas } = target;
  const { scale } = canvas;
  const exact = concreteSize(picture, box);
  const size = { width: Math.trunc(exact.width), height: Math.trunc(exact.height) };
  const axisOf = (side: keyof Border): "width" | "height" => (side === "left" || side === "right" ? "width" : "height");
  const slice = bySide((side) => resolveLength(style.get("border-image-slice")[side], exact[axisOf(side)]));
  const band = bySide((side) => bandWidth(style.get("border-image-width")[side], border[side], box[axisOf(side)]));
  const repeat = style.get("border-image-repeat");
  const columns = strips(
    slices(size.width, slice.left, slice.right),
    bands(box.width, band.left, band.right),
    repeat.x,
  );
  const rows = strips(slices(size.height, slice.top, slice.bottom), bands(box.height, band.top, band.bottom), repeat.y);
  const drawing = picture.draw(size);
  let pixels: Surface | undefined;
  for (const row of rows) {
    for (const column of columns) {
      const from = rect(column.from.start, row.from.start, column.from.length, row.from.length);
      const to = rect(box.x + column.to.start, box.y + row.to.start, column.to.length, row.to.length);
      if (isEmpty(from) || isEmpty(to) || (row === rows[1] && column === columns[1])) continue;
      const key = `slice (${drawing.key}) ${JSON.stringify([from, column.repeat, row.repeat])}`;
      const piece = filledRect(key, to, (matrix) => {
        pixels ??= toSurface(drawing, { width: size.width * scale, height: size.height * scale }, scaling(scale));
        return sliceSource(pixels, mapBounds(scaling(scale), from), column, row, matrix, scale);
      });
      place(canvas, piece, to.x, to.y);
    }
  }
}
