import { remember } from "../../../base/cache/remember.ts";
import { type Color, type Rgba, rgba } from "../../../base/color/color.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";
import { colorAt } from "../../common/lint/pixels.ts";
import { TRANSPARENT } from "../css/properties/color.ts";
import type { Style } from "../css/style.ts";
import type { Gtk3Shot } from "../render/types.ts";
import type { Tools } from "./check.ts";
import { redrawn } from "./redrawn.ts";

/** A pixel that a glyph covers, as it looks with the text and without. */
export interface TextPixel {
  readonly ink: Color;
  readonly behind: Color;
}

/** Glyphs in one style's colour, as far as nothing clips or covers them. */
export interface TextRun {
  readonly style: Style;
  readonly pixels: readonly TextPixel[];
}

/** The red of every marker. Its green and blue number the run. */
const MARKER_RED = 0xfb;
const MOST_RUNS = 0x10000;
/** What lies under a more transparent pixel is the desktop, which may be of any colour. */
const LEAST_ALPHA = 0xc0;

class HardEdgedCanvas extends Canvas {
  override toSvg(size: Size): string {
    return super.toSvg(size).replace("<svg ", '<svg shape-rendering="crispEdges" ');
  }
}

/** Keeps markers whole, which an `opacity` would mix with what lies under them. */
class MarkingCanvas extends HardEdgedCanvas {
  override fade(_opacity: number, draw: () => void): void {
    draw();
  }
}

/** Draws the shot three times more: to see where each run shows, how it looks there, and what lies behind it. */
export async function findTextRuns(shot: Gtk3Shot, tools: Tools): Promise<TextRun[]> {
  const styles: Style[] = [];
  const marker = (style: Style): Rgba => {
    const index = styles.push(style) - 1;
    return index < MOST_RUNS ? rgba(MARKER_RED / 255, (index >> 8) / 255, (index & 0xff) / 255) : TRANSPARENT;
  };
  const [{ data: marked }, inked, bare] = await Promise.all([
    redrawn(shot, tools, MarkingCanvas, marker),
    redrawn(shot, tools, HardEdgedCanvas, (style) => style.get("color")),
    redrawn(shot, tools, HardEdgedCanvas, () => TRANSPARENT),
  ]);
  const runs = new Map<number, TextPixel[]>();
  for (let at = 0; at < marked.length; at += 4) {
    if (marked[at] !== MARKER_RED || (bare.data[at + 3] ?? 0) < LEAST_ALPHA) continue;
    const [green = 0, blue = 0] = [marked[at + 1], marked[at + 2]];
    if (bare.data[at] === MARKER_RED && bare.data[at + 1] === green && bare.data[at + 2] === blue) continue;
    remember(runs, (green << 8) | blue, () => []).push({ ink: colorAt(inked, at), behind: colorAt(bare, at) });
  }
  return styles.map((style, index) => ({ style, pixels: runs.get(index) ?? [] }));
}
