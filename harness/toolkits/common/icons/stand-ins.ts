import { remember } from "../../../base/cache/remember.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import { type Bitmap, createBitmap } from "../../../graphics/images/bitmap.ts";

// Stand-ins for icons that neither the theme nor an icon theme has: round-ended strokes on a grid of 16.
// A drawing is a list of strokes, each a list of points.

const GRID = 16;
const STROKE_RADIUS = 0.9;

const INKS = { slate: 0x6b7785, green: 0x3f9b57, red: 0xcc4b41, blue: 0x3d7fcc, amber: 0xd4921c } as const;

export function ring(x: number, y: number, radius: number): string {
  const angles = Array.from({ length: 25 }, (_, step) => (step * Math.PI) / 12);
  return angles
    .map((angle) => `${(x + radius * Math.cos(angle)).toFixed(3)},${(y + radius * Math.sin(angle)).toFixed(3)}`)
    .join(" ");
}

const DISC = ring(8, 8, 6.5);
const SHEET = "4,2 10,2 13,5 13,14 4,14 4,2";

/** The first pattern that matches an icon's stock id or name picks its drawing. */
export type Drawings = readonly (readonly [RegExp, keyof typeof INKS, string])[];

const DRAWINGS: Drawings = [
  [/(^|-)(ok|apply|yes)$/, "green", "3,9 6.5,12.5 13,4"],
  [/(^|-)(cancel|close|no|stop|quit|delete|clear)$/, "red", "4,4 12,12|12,4 4,12"],
  [/-add$/, "green", "8,3 8,13|3,8 13,8"],
  [/-remove$/, "red", "3,8 13,8"],
  [/-(back|previous|first|undo|rewind)$/, "blue", "13,8 3,8|7,4 3,8 7,12"],
  [/-(forward|next|last|redo|jump-to|play)$/, "blue", "3,8 13,8|9,4 13,8 9,12"],
  [/-(up|top|ascending)$/, "blue", "8,13 8,3|4,7 8,3 12,7"],
  [/-(down|bottom|descending)$/, "blue", "8,3 8,13|4,9 8,13 12,9"],
  [/-save(-as)?$/, "blue", "8,2 8,10|5,7 8,10 11,7|2,11 2,14 14,14 14,11"],
  [/(-open|-directory|^folder)$/, "amber", "2,3 6,3 8,5 14,5 14,13 2,13 2,3"],
  [/-home$/, "slate", "2,8 8,2 14,8|4,7 4,14 12,14 12,7"],
  [/(find|zoom)/, "slate", `${ring(6.5, 6.5, 4)}|10,10 14,14`],
  [/-cut$/, "slate", `5,2 10,10.5|11,2 6,10.5|${ring(4.5, 12.5, 2)}|${ring(11.5, 12.5, 2)}`],
  [/-copy$/, "slate", "6,6 14,6 14,14 6,14 6,6|2,10 2,2 10,2"],
  [/-paste$/, "slate", "3,3 13,3 13,14 3,14 3,3|6,2 6,5 10,5 10,2"],
  [/-(justify-\w+|indent|unindent|preferences|properties)$/, "slate", "3,4 13,4|3,8 13,8|3,12 10,12"],
  [/-warning$/, "amber", "8,2 14.5,14 1.5,14 8,2|8,7 8,9|8,11.5"],
  [/-error$/, "red", `${DISC}|5,8 11,8`],
  [/-(info|information|about)$/, "blue", `${DISC}|8,7.5 8,11|8,5`],
  [/-(question|help)$/, "blue", `${DISC}|6,6 7,4.8 9,4.8 10,6 8,8 8,8.8|8,11.4`],
  [/missing/, "red", `${SHEET}|7,7 10,11|10,7 7,11`],
];

type Point = readonly [number, number];

function segmentsOf(drawing: string): (readonly [Point, Point])[] {
  return drawing.split("|").flatMap((stroke) => {
    const points = stroke.split(" ").map((pair): Point => [Number(pair.split(",")[0]), Number(pair.split(",")[1])]);
    return points.map((point, index) => [points[index - 1] ?? point, point] as const);
  });
}

function distance(x: number, y: number, [[ax, ay], [bx, by]]: readonly [Point, Point]): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.sqrt((x - ax - along * dx) ** 2 + (y - ay - along * dy) ** 2);
}

function rasterize(drawing: string, ink: number, side: number, mirrored: boolean): Bitmap {
  const bitmap = createBitmap(side, side);
  const segments = segmentsOf(drawing);
  const scale = side / GRID;
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const [u, v] = [((mirrored ? side - 1 - x : x) + 0.5) / scale, (y + 0.5) / scale];
      const nearest = segments.reduce((least, segment) => Math.min(least, distance(u, v, segment)), GRID);
      const coverage = clamp((STROKE_RADIUS - nearest) * scale + 0.5, 0, 1);
      bitmap.data.set([ink >> 16, (ink >> 8) & 0xff, ink & 0xff, Math.round(coverage * 0xff)], (y * side + x) * 4);
    }
  }
  return bitmap;
}

const drawn = new Map<string, Bitmap>();

/** Our own simple picture for an icon, `side` pixels square. A toolkit's `own` drawings come before the shared ones. */
export function standIn(name: string, side: number, mirrored = false, own: Drawings = []): Bitmap {
  const found = [...own, ...DRAWINGS].find(([pattern]) => pattern.test(name));
  const [, ink, drawing] = found ?? [undefined, "slate", SHEET];
  const key = `${drawing} ${ink} ${side} ${mirrored}`;
  return remember(drawn, key, () => rasterize(drawing, INKS[ink], side, mirrored));
}
