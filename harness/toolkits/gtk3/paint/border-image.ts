import { type Border, isEmpty, type Rect, rect } from "../../../base/geometry/rect.ts";
import { bySide } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import { type BorderImageWidth, type Image, type RepeatStyle, resolveLength } from "../css/values.ts";
import { openImage } from "./images/open.ts";
import { concreteSize } from "./images/size.ts";
import { spendPixels } from "./pixels/budget.ts";
import { type Drawing, place, toSurface } from "./pixels/drawing.ts";
import { combine, cornersOf, mapBounds, moving, scaling } from "./pixels/matrix.ts";
import { type Beyond, sample } from "./pixels/sample.ts";
import type { Surface } from "./pixels/surface.ts";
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

/** Along one axis, how much a slice is enlarged, and the cells that it fills. In each, a copy starts at `shift`. */
interface Tiling {
  readonly factor: number;
  readonly shift: number;
  readonly cells: readonly Span[];
}

/** More copies than this along one side would take long, and look no different. */
const MOST_COPIES = 512;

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
  const whole = { start: 0, length: to.length };
  if (repeat === "repeat") return { factor, shift: (to.length - copy) / 2, cells: [whole] };
  if (repeat === "space") {
    const count = Math.min(MOST_COPIES, Math.floor(to.length / copy));
    const gap = (to.length - count * copy) / (count + 1);
    const cells = Array.from({ length: count }, (_, index) => ({
      start: gap + index * (copy + gap),
      length: copy + gap,
    }));
    return { factor, shift: 0, cells };
  }
  const count = repeat === "round" ? Math.max(1, Math.round(to.length / copy)) : 1;
  return { factor: to.length / from.length / count, shift: 0, cells: [whole] };
}

/** One side or corner of a border. `pixels` gives the image, with `scale` pixels to a CSS pixel. */
function sliceDrawing(imageKey: string, pixels: () => Surface, column: Strip, row: Strip, scale: number): Drawing {
  const from = rect(column.from.start, row.from.start, column.from.length, row.from.length);
  const bounds = rect(0, 0, column.to.length, row.to.length);
  return {
    key: `slice (${imageKey}) ${JSON.stringify([from, bounds, column.repeat, row.repeat])}`,
    bounds,
    paint(surface, matrix) {
      const [across, down] = [tilingOf(column, row), tilingOf(row, column)];
      const beyond = BEYOND[column.repeat === "stretch" ? row.repeat : column.repeat];
      const enlarged = scaling(across.factor / scale, down.factor / scale);
      for (const x of across.cells) {
        for (const y of down.cells) {
          const placed = combine(matrix, moving(x.start + across.shift, y.start + down.shift), enlarged);
          const source = sample(pixels(), placed, beyond, mapBounds(scaling(scale), from));
          surface.fill([cornersOf(rect(x.start, y.start, x.length, y.length))], matrix, source);
        }
      }
    },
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
  spendPixels(canvas, size, scale * scale * (drawing.passes ?? 1));
  let whole: Surface | undefined;
  const pixels = (): Surface => {
    whole ??= toSurface(drawing, { width: size.width * scale, height: size.height * scale }, scaling(scale));
    return whole;
  };
  const shows = ({ from, to }: Strip): boolean => from.length > 0 && to.length > 0;
  for (const row of rows.filter(shows)) {
    for (const column of columns.filter(shows)) {
      if (row === rows[1] && column === columns[1]) continue;
      place(
        canvas,
        sliceDrawing(drawing.key, pixels, column, row, scale),
        box.x + column.to.start,
        box.y + row.to.start,
      );
    }
  }
}
