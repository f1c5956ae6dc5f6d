import type { Color, Rgba } from "../color/color.ts";
import type { Point, Size } from "../geometry/rect.ts";
import type { Bitmap } from "../images/bitmap.ts";
import type { Shot } from "../render/types.ts";
import { remember } from "../style/cascade.ts";
import { Canvas } from "../svg/canvas.ts";
import type { Easel } from "./check.ts";
import { redrawn } from "./pixels.ts";

type Marks = Parameters<Canvas["stamp"]>[0];

/** Glyphs of one colour, as far as nothing clips or covers them. */
export interface TextRun {
  readonly color: Color;
  /** Each pixel of the glyphs, with the colour that it has when no text is drawn. */
  readonly pixels: readonly (Point & { readonly behind: Color })[];
}

/** The red of every marker. Its green and blue number the run. */
const MARKER_RED = 0xfb;

function colorOf(red = 0, green = 0, blue = 0): Color {
  return { red: red * 0x101, green: green * 0x101, blue: blue * 0x101 };
}

class CanvasWithoutText extends Canvas {
  override stamp(): void {}
}

/** Draws each run in a marker colour of its own, with hard edges. */
class MarkingCanvas extends Canvas {
  readonly colors: Color[] = [];

  /** Text in a colour that an engine has computed is a shadow or a glow, and is left out. */
  override stamp(marks: Marks, color: Color | Rgba): void {
    const index = this.colors.length;
    if (!("red" in color) || index > 0xffff) return;
    this.colors.push(color);
    super.stamp(marks, colorOf(MARKER_RED, index >> 8, index & 0xff));
  }

  override toSvg(size: Size): string {
    return super.toSvg(size).replace("<svg ", '<svg shape-rendering="crispEdges" ');
  }
}

function pixelsByRun({ data: marked, width }: Bitmap, { data: bare }: Bitmap): Map<number, TextRun["pixels"]> {
  const runs = new Map<number, TextRun["pixels"][number][]>();
  for (let at = 0; at < marked.length; at += 4) {
    if (marked[at] !== MARKER_RED) continue;
    const [green = 0, blue = 0] = [marked[at + 1], marked[at + 2]];
    if (bare[at] === MARKER_RED && bare[at + 1] === green && bare[at + 2] === blue) continue;
    const behind = colorOf(bare[at], bare[at + 1], bare[at + 2]);
    remember(runs, (green << 8) | blue, () => []).push({ x: (at / 4) % width, y: Math.floor(at / 4 / width), behind });
  }
  return runs;
}

/** Draws the shot twice more: to see where each run of text shows, and to see what lies behind it there. */
export async function findTextRuns(shot: Shot, easel: Easel): Promise<TextRun[]> {
  const marking = new MarkingCanvas();
  const [marked, bare] = await Promise.all([
    redrawn(shot, easel, marking),
    redrawn(shot, easel, new CanvasWithoutText()),
  ]);
  const found = pixelsByRun(marked, bare);
  return marking.colors.map((color, index) => ({ color, pixels: found.get(index) ?? [] }));
}
