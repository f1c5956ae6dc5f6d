import { remember } from "../../../base/cache/remember.ts";
import type { Color, Rgba } from "../../../base/color/color.ts";
import type { Point, Size } from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { colorOf } from "../../common/lint/pixels.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Tools } from "./check.ts";
import { redrawn } from "./redrawn.ts";

type Marks = Parameters<Canvas["stamp"]>[0];

export interface TextPixel extends Point {
  /** Its colour when no text is drawn. */
  readonly behind: Color;
}

/** Glyphs of one colour, as far as nothing clips or covers them. */
export interface TextRun {
  readonly color: Color;
  /** The colour of a copy that lies under them and a pixel aside, as in embossed text. */
  readonly shadow: Color | undefined;
  readonly pixels: readonly TextPixel[];
}

/** The red of every marker. Its green and blue number the run. */
const MARKER_RED = 0xfb;

class CanvasWithoutText extends Canvas {
  override stamp(): void {}
}

interface Stamp {
  readonly marks: Marks;
  readonly color: Color;
}

function isShadowOf({ marks }: Stamp, above: Stamp | undefined): boolean {
  const liesAside = ({ path, x, y }: Marks[number], index: number): boolean => {
    const mark = above?.marks[index];
    return mark?.path === path && Math.max(Math.abs(mark.x - x), Math.abs(mark.y - y)) === 1;
  };
  return marks.length > 0 && marks.every(liesAside);
}

/** Draws each run in a marker colour of its own, with hard edges. */
class MarkingCanvas extends Canvas {
  readonly stamps: Stamp[] = [];

  /** Text in a colour that an engine has computed is a glow or a shade, and is left out. */
  override stamp(marks: Marks, color: Color | Rgba): void {
    const index = this.stamps.length;
    if (!("red" in color) || index > 0xffff) return;
    this.stamps.push({ marks, color });
    super.stamp(marks, colorOf(MARKER_RED, index >> 8, index & 0xff));
  }

  override toSvg(size: Size): string {
    return super.toSvg(size).replace("<svg ", '<svg shape-rendering="crispEdges" ');
  }
}

function pixelsByRun({ data: marked, width }: Bitmap, { data: bare }: Bitmap): Map<number, TextPixel[]> {
  const runs = new Map<number, TextPixel[]>();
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
export async function findTextRuns(shot: Gtk2Shot, tools: Tools): Promise<TextRun[]> {
  const marking = new MarkingCanvas();
  const [marked, bare] = await Promise.all([
    redrawn(shot, tools, marking),
    redrawn(shot, tools, new CanvasWithoutText()),
  ]);
  const found = pixelsByRun(marked, bare);
  return marking.stamps.flatMap((stamp, index, stamps) => {
    if (isShadowOf(stamp, stamps[index + 1])) return [];
    const under = stamps[index - 1];
    const shadow = under && isShadowOf(under, stamp) ? under.color : undefined;
    return [{ color: stamp.color, shadow, pixels: found.get(index) ?? [] }];
  });
}
