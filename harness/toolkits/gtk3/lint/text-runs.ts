import { type Color, type Rgba, toRgba } from "../../../base/color/color.ts";
import { colorAt } from "../../common/lint/pixels.ts";
import { HardEdgedCanvas, markerOf, pixelsByRun } from "../../common/lint/text-markers.ts";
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

/** What lies under a more transparent pixel is the desktop, which may be of any colour. */
const LEAST_ALPHA = 0xc0;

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
    const color = markerOf(styles.push(style) - 1);
    return color ? toRgba(color) : TRANSPARENT;
  };
  const [marked, inked, bare] = await Promise.all([
    redrawn(shot, tools, MarkingCanvas, marker),
    redrawn(shot, tools, HardEdgedCanvas, (style) => style.get("color")),
    redrawn(shot, tools, HardEdgedCanvas, () => TRANSPARENT),
  ]);
  const runs = pixelsByRun(marked, bare);
  return styles.map((style, index) => ({
    style,
    pixels: (runs.get(index) ?? [])
      .filter((at) => (bare.data[at + 3] ?? 0) >= LEAST_ALPHA)
      .map((at) => ({ ink: colorAt(inked, at), behind: colorAt(bare, at) })),
  }));
}
