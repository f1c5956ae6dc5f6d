import { BLACK, type Rgba } from "../../../base/color/color.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { enclose, inset, rect } from "../../../base/geometry/rect.ts";
import type { TextCanvas, TextLayout } from "../../../graphics/text/types.ts";
import type { Style } from "../css/style.ts";
import type { Shadow } from "../css/values.ts";
import { blur, blurReach } from "./pixels/blur.ts";
import { type Drawing, NOTHING, place } from "./pixels/drawing.ts";
import { coverage } from "./pixels/mask.ts";
import { combine, cornersOf, IDENTITY, moving, roundOut, scaling } from "./pixels/matrix.ts";
import { mapPolygons, type Polygon, parsePolygons } from "./pixels/polygon.ts";
import { sample } from "./pixels/sample.ts";
import { Surface, solid } from "./pixels/surface.ts";
import { inPaintOrder } from "./shadows.ts";
import type { PaintTarget } from "./target.ts";

/** Glyphs and lines, each as its outlines. */
function traceText(layout: TextLayout, scale: number): Polygon[] {
  const outlines: Polygon[] = [];
  let matrix = IDENTITY;
  const tracer: TextCanvas = {
    scale,
    stamp(marks) {
      for (const { path, x, y } of marks) {
        outlines.push(...mapPolygons(combine(matrix, moving(x, y)), parsePolygons(path.data)));
      }
    },
    fillRect: (box) => outlines.push(...mapPolygons(matrix, [cornersOf(box)])),
    transform(inner, draw) {
      matrix = inner;
      draw();
      matrix = IDENTITY;
    },
  };
  layout.draw(tracer, 0, 0, BLACK, true);
  return outlines;
}

function blurredText(layout: TextLayout, { blur: radius, color }: Shadow, scale: number): Drawing {
  const outlines = traceText(layout, scale);
  const points = outlines.flat().map(({ x, y }) => rect(x, y, 0, 0));
  if (points.length === 0) return NOTHING;
  const bounds = inset(roundOut(enclose(points)), -blurReach(radius));
  return {
    key: `text ${hashOf(JSON.stringify([outlines, radius, color]))}`,
    bounds,
    paint(surface, matrix) {
      // The glyphs stand on whole pixels, and the blurred result is then moved, maybe by a fraction.
      const shadow = new Surface({ width: bounds.width * scale, height: bounds.height * scale });
      const placed = mapPolygons(combine(scaling(scale), moving(-bounds.x, -bounds.y)), outlines);
      shadow.paint(solid(color), blur(coverage(placed, shadow), radius, scale));
      surface.paint(sample(shadow, combine(matrix, moving(bounds.x, bounds.y), scaling(1 / scale))));
    },
  };
}

export function textColorOf({ textColor }: PaintTarget, style: Style): Rgba {
  return textColor?.(style) ?? style.get("color");
}

/** Draws text in a node's colour over its shadows, with the layout's origin at (x, y). */
export function drawText(target: PaintTarget, style: Style, layout: TextLayout, x: number, y: number): void {
  if (layout.text === "") return;
  const { canvas, textColor } = target;
  for (const shadow of textColor ? [] : inPaintOrder(style.get("text-shadow"))) {
    if (shadow.blur > 1) place(canvas, blurredText(layout, shadow, canvas.scale), x + shadow.x, y + shadow.y);
    else layout.draw(canvas, x + shadow.x, y + shadow.y, shadow.color, true);
  }
  layout.draw(canvas, x, y, textColorOf(target, style));
}
