// To find the pixels of each run of text, a shot is drawn with every run in a marker colour of its own.
import { remember } from "../../../base/cache/remember.ts";
import { type Color, rgb } from "../../../base/color/color.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import { Canvas } from "../../../graphics/svg/canvas.ts";

/** The red of every marker. Its green and blue number the run. */
const MARKER_RED = 0xfb;

/** Anti-aliasing would mix a marker with what lies under it. */
export class HardEdgedCanvas extends Canvas {
  override toSvg(size: Size): string {
    return super.toSvg(size).replace("<svg ", '<svg shape-rendering="crispEdges" ');
  }
}

/** Undefined when the markers are used up. */
export function markerOf(run: number): Color | undefined {
  return run > 0xffff ? undefined : rgb(MARKER_RED, run >> 8, run & 0xff);
}

function runAt({ data }: Bitmap, at: number): number | undefined {
  return data[at] === MARKER_RED ? ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0) : undefined;
}

/** For each run, where its pixels start in a bitmap's data. `bare` is the picture without text. */
export function pixelsByRun(marked: Bitmap, bare: Bitmap): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (let at = 0; at < marked.data.length; at += 4) {
    const run = runAt(marked, at);
    if (run !== undefined && run !== runAt(bare, at)) remember(runs, run, () => []).push(at);
  }
  return runs;
}
