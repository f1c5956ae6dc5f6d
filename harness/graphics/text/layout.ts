import { type Color, type Rgba, WHITE } from "../../base/color/color.ts";
import { largest } from "../../base/geometry/numbers.ts";
import { enclose, type Point, type Rect, rect } from "../../base/geometry/rect.ts";
import type { Canvas } from "../svg/canvas.ts";
import { Path } from "../svg/path.ts";
import { glyphInks, lineArtwork, type Stroke } from "./artwork.ts";
import { caretAt, coveredIn, positioned } from "./caret.ts";
import type { FontChooser } from "./font-chooser.ts";
import { type Line, setLines } from "./lines.ts";
import { pixelBounds, rotate } from "./rotation.ts";
import { moveShapes, type Shapes } from "./shapes.ts";
import type { Caret, TextCanvas, TextLayout, TextRequest } from "./types.ts";

/** Every other pixel of `box`, as on a chessboard whose square at the origin is left out. */
function chessboard({ x, y, width, height }: Rect): Path {
  const path = new Path();
  for (let row = y; row < y + height; row++) if (row % 2) path.rect(rect(x, row, width, 1));
  for (let column = x; column < x + width; column++) if (column % 2) path.rect(rect(column, y, 1, height));
  return path;
}

export class Layout implements TextLayout {
  readonly text: string;
  readonly extents: Rect;
  readonly pixels: Rect;
  readonly lines: readonly Line[];
  readonly #request: TextRequest;
  readonly #chooser: FontChooser;
  #artwork: readonly Stroke[] | undefined;

  constructor(request: TextRequest, chooser: FontChooser) {
    const { text, spans = [], font, width } = request;
    this.text = text;
    this.#request = request;
    this.#chooser = chooser;
    this.lines = setLines({ text, spans, font, chooser }, request);
    const all = enclose(this.lines);
    this.extents =
      width === undefined
        ? rect(0, 0, largest(this.lines.map((line) => line.width)), all.height)
        : rect(all.x, 0, all.width, all.height);
    this.pixels = pixelBounds(this.extents);
  }

  get ink(): Rect {
    const inks = this.lines.flatMap((line) => glyphInks(positioned(line), line));
    return inks.length > 0 ? enclose(inks) : rect(0, 0, 0, 0);
  }

  unturned(): TextLayout {
    return this.#request.angle ? new Layout({ ...this.#request, angle: 0 }, this.#chooser) : this;
  }

  caret(index: number): Caret {
    return caretAt(this.text, this.lines, index);
  }

  selection(start: number, end: number): Rect[] {
    return this.lines.flatMap((line) => coveredIn(this.text, line, start, end));
  }

  draw(canvas: TextCanvas, x: number, y: number, color: Color | Rgba, plain: boolean = false): void {
    for (const stroke of this.#strokes()) {
      if (!plain) this.#paint(canvas, stroke, { x, y }, stroke.color ?? color);
      else if (!stroke.isBackground) this.#paint(canvas, stroke, { x, y }, color);
    }
  }

  drawInsensitive(canvas: Canvas, x: number, y: number, color: Color): void {
    const { width, height } = pixelBounds(this.extents, this.#request.angle);
    const margin = this.pixels.height;
    const around = rect(x + this.pixels.x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    for (const stroke of this.#strokes()) {
      const paint = (): void => this.#paint(canvas, stroke, { x, y }, stroke.color ?? color);
      if (stroke.tinted) canvas.clip(chessboard(around), paint, "evenodd");
      else {
        this.#paint(canvas, stroke, { x: x + 1, y: y + 1 }, WHITE);
        paint();
      }
    }
  }

  #strokes(): readonly Stroke[] {
    this.#artwork ??= this.lines.flatMap((line) => lineArtwork(line, this.#request.spans ?? []));
    return this.#artwork;
  }

  /** Cairo starts every glyph on a whole pixel of the screen, in turned text too. */
  #paint(canvas: TextCanvas, shapes: Shapes, origin: Point, color: Color | Rgba): void {
    const { angle = 0 } = this.#request;
    const snap = (value: number): number => Math.round(value * canvas.scale) / canvas.scale;
    const snapped = (point: Point): Point => ({ x: snap(point.x), y: snap(point.y) });
    const fill = ({ marks, boxes }: Shapes, place: (point: Point) => Point): void => {
      canvas.stamp(
        marks.map((mark) => ({ path: mark.path, ...place(mark) })),
        color,
      );
      for (const box of boxes) canvas.fillRect(box, color);
    };
    if (angle === 0) {
      fill(moveShapes(shapes, origin.x, origin.y), snapped);
      return;
    }
    const bounds = pixelBounds(this.extents, angle);
    const across = rotate({ x: 1, y: 0 }, angle);
    canvas.transform([across.x, across.y, -across.y, across.x, origin.x - bounds.x, origin.y - bounds.y], () =>
      fill(shapes, (point) => rotate(snapped(rotate(point, angle)), -angle)),
    );
  }
}
