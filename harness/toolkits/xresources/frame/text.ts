import type { Color } from "../../../base/color/color.ts";
import { largest } from "../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Tag } from "../../../model/object-spec.ts";
import { drawBorder } from "../drawing/bevels.ts";
import type { Face, Faces } from "./faces.ts";

/** Text in one face. The cursor stands on the first character of a run. */
export interface Run {
  readonly text: string;
  readonly face: Face;
  readonly hasCursor?: boolean;
}

export interface LineStyle {
  readonly faces: Faces;
  readonly spacing: number;
  readonly cursorType: () => string | undefined;
}

const BAR_CURSOR = 2;

export function readRuns({ children }: Tag, faces: Faces): Run[] {
  return children.map(({ text, attributes }) => ({
    text,
    face: faces.get(attributes.face ?? "default"),
    hasCursor: attributes.cursor === "true",
  }));
}

function drawCursor(canvas: Canvas, { faces, cursorType }: LineStyle, { text, face }: Run, at: Point): void {
  const [pen, color] = [faces.pen(face.font), faces.cursorColor];
  const [character = " "] = text;
  const box = rect(at.x, at.y, pen.widthOf(character), pen.height);
  const type = cursorType();
  if (type === "hollow") drawBorder(canvas, box, 1, (): Color => color);
  else if (type === "bar") canvas.fillRect({ ...box, width: BAR_CURSOR }, color);
  else if (type === "hbar") canvas.fillRect(rect(box.x, box.y + box.height - BAR_CURSOR, box.width, BAR_CURSOR), color);
  else {
    canvas.fillRect(box, color);
    pen.draw(canvas, character, box.x, box.y, face.background);
  }
}

/** Draws one line of runs from the corner of `area`, and returns its height. */
export function drawLine(canvas: Canvas, style: LineStyle, runs: readonly Run[], area: Rect): number {
  const { faces, spacing } = style;
  const pens = [faces.plain, ...runs.map(({ face }) => face)].map(({ font }) => faces.pen(font));
  const ascent = largest(pens.map((pen) => pen.ascent));
  const height = ascent + largest(pens.map((pen) => pen.descent)) + spacing;
  let { x } = area;
  for (const run of runs) {
    const { foreground, background, font, underline } = run.face;
    const pen = faces.pen(font);
    const [width, y] = [pen.widthOf(run.text), area.y + ascent - pen.ascent];
    canvas.fillRect(rect(x, area.y, width, height), background);
    pen.draw(canvas, run.text, x, y, foreground);
    if (underline) canvas.fillRect(rect(x, area.y + ascent + 1, width, 1), foreground);
    if (run.hasCursor) drawCursor(canvas, style, run, { x, y });
    x += width;
  }
  return height;
}
