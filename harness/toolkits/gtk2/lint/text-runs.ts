import type { Color, Rgba } from "../../../base/color/color.ts";
import type { Point } from "../../../base/geometry/rect.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { colorAt } from "../../common/lint/pixels.ts";
import { HardEdgedCanvas, markerOf, pixelsByRun } from "../../common/lint/text-markers.ts";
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

/** Draws each run in its marker colour. */
class MarkingCanvas extends HardEdgedCanvas {
  readonly stamps: Stamp[] = [];

  /** Text in a colour that an engine has computed is a glow or a shade, and is left out. */
  override stamp(marks: Marks, color: Color | Rgba): void {
    const marker = markerOf(this.stamps.length);
    if (!("red" in color) || !marker) return;
    this.stamps.push({ marks, color });
    super.stamp(marks, marker);
  }
}

/** Draws the shot twice more: to see where each run of text shows, and to see what lies behind it there. */
export async function findTextRuns(shot: Gtk2Shot, tools: Tools): Promise<TextRun[]> {
  const marking = new MarkingCanvas();
  const [marked, bare] = await Promise.all([
    redrawn(shot, tools, marking),
    redrawn(shot, tools, new CanvasWithoutText()),
  ]);
  const found = pixelsByRun(marked, bare);
  const pixelAt = (at: number): TextPixel => ({
    x: (at / 4) % bare.width,
    y: Math.floor(at / 4 / bare.width),
    behind: colorAt(bare, at),
  });
  return marking.stamps.flatMap((stamp, index, stamps) => {
    if (isShadowOf(stamp, stamps[index + 1])) return [];
    const under = stamps[index - 1];
    const shadow = under && isShadowOf(under, stamp) ? under.color : undefined;
    return [{ color: stamp.color, shadow, pixels: found.get(index)?.map(pixelAt) ?? [] }];
  });
}
