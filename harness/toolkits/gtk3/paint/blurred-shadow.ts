import { remember } from "../../../base/cache/remember.ts";
import { inset, type Rect, rect, translate } from "../../../base/geometry/rect.ts";
import { type Bitmap, cropBitmap } from "../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { CORNERS } from "../css/sides.ts";
import type { Shadow } from "../css/values.ts";
import { blur, blurReach } from "./pixels/blur.ts";
import { type Drawing, render } from "./pixels/drawing.ts";
import { coverage, inverted, type Mask, overlap } from "./pixels/mask.ts";
import { roundOut, scaling } from "./pixels/matrix.ts";
import { mapPolygons } from "./pixels/polygon.ts";
import { solid } from "./pixels/surface.ts";
import { outlineOf, type RoundedBox, SIDES_AT } from "./rounded-box.ts";
import { replaceCorners } from "./shadow-corners.ts";

/** Along an axis, a shadow is the same from `start` on, and `length` of that are left out of its bitmap. */
interface Cut {
  readonly start: number;
  readonly length: number;
}

/** A run of a bitmap's pixels, and the run that it covers in the picture. */
interface Band {
  readonly from: number;
  readonly count: number;
  readonly to: number;
  readonly length: number;
}

/** A shorter cut would save less than its extra images cost. */
const SHORTEST_CUT = 48;

const pieces = new WeakMap<Bitmap, Map<string, Bitmap | "blank">>();

function findCut(boxes: readonly RoundedBox[], axis: "x" | "y", reach: number): Cut {
  let [start, end] = [-Infinity, Infinity];
  for (const box of boxes) {
    for (const corner of CORNERS) {
      const radius = box.radii[corner][axis];
      if (["left", "top"].includes(SIDES_AT[corner][axis])) start = Math.max(start, box[axis] + radius);
      else end = Math.min(end, box[axis] + (axis === "x" ? box.width : box.height) - radius);
    }
  }
  const length = Math.floor(end - reach) - Math.ceil(start + reach) - 1;
  return length < SHORTEST_CUT ? { start: 0, length: 0 } : { start: Math.ceil(start + reach), length };
}

function bandsOf(cut: Cut, pixels: number, scale: number): Band[] {
  if (cut.length === 0) return [{ from: 0, count: pixels, to: 0, length: pixels }];
  const [start, extra] = [cut.start * scale, cut.length * scale];
  const rest = pixels - start - 1;
  return [
    { from: 0, count: start, to: 0, length: start },
    { from: start, count: 1, to: start, length: extra + 1 },
    { from: start + 1, count: rest, to: start + extra + 1, length: rest },
  ];
}

function pieceOf(bitmap: Bitmap, part: Rect): Bitmap | "blank" {
  const known = remember(pieces, bitmap, () => new Map());
  return remember(known, JSON.stringify(part), () => {
    const piece = cropBitmap(bitmap, part);
    return piece.data.some((value) => value !== 0) ? piece : "blank";
  });
}

function shadowDrawing(shadow: Shadow, box: RoundedBox, shape: RoundedBox, bounds: Rect, scale: number): Drawing {
  return {
    key: `shadow ${JSON.stringify([shadow, box, shape])}`,
    bounds,
    paint(surface, matrix) {
      const inside = (each: RoundedBox): Mask => coverage(mapPolygons(matrix, [outlineOf(each, scale)]), surface);
      const cast = blur(shadow.inset ? inverted(inside(shape)) : inside(shape), shadow.blur, scale);
      const isOnGrid = scale === 1 && [shape.x, shape.y, shape.width, shape.height].every(Number.isInteger);
      if (!shadow.inset && !isOnGrid) replaceCorners(cast, shape, shadow.blur, scale);
      surface.paint(solid(shadow.color), overlap(cast, shadow.inset ? inside(box) : inverted(inside(box))));
    },
  };
}

/**
 * Draws the shadow that `shape` casts outside `box`, or that all around `shape` casts inside it. Between its corners
 * a shadow does not change, so that of a large box is computed for a small one, whose middle is then stretched.
 */
export function drawBlurredShadow(canvas: Canvas, shadow: Shadow, box: RoundedBox, shape: RoundedBox): void {
  const { scale } = canvas;
  const reach = blurReach(shadow.blur);
  const area = roundOut(inset(shadow.inset ? box : shape, -reach));
  const inArea = (each: RoundedBox): RoundedBox => ({ ...each, ...translate(each, -area.x, -area.y) });
  const both = [inArea(box), inArea(shape)];
  const [across, down] = [findCut(both, "x", reach), findCut(both, "y", reach)];
  const cut = <T extends Rect>(each: T): T => ({
    ...each,
    width: each.width - across.length,
    height: each.height - down.length,
  });
  const bounds = cut(rect(0, 0, area.width, area.height));
  const drawing = shadowDrawing(shadow, cut(inArea(box)), cut(inArea(shape)), bounds, scale);
  const bitmap = render(
    canvas,
    drawing,
    { width: bounds.width * scale, height: bounds.height * scale },
    scaling(scale),
  );
  if (!bitmap) return;
  for (const row of bandsOf(down, bitmap.height, scale)) {
    for (const column of bandsOf(across, bitmap.width, scale)) {
      const piece = pieceOf(bitmap, rect(column.from, row.from, column.count, row.count));
      const to = rect(area.x + column.to / scale, area.y + row.to / scale, column.length / scale, row.length / scale);
      if (piece !== "blank") canvas.stripes(piece, to);
    }
  }
}
