import { mix } from "../../../../base/color/shade.ts";
import { rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Stop } from "../../../../graphics/svg/ink.ts";
import type { GradientEnd, GtkGradient } from "../../css/values.ts";
import type { Drawing } from "../pixels/drawing.ts";
import { coverage, overlap } from "../pixels/mask.ts";
import { combine, cornersOf, IDENTITY, invert, scaling } from "../pixels/matrix.ts";
import { circle, mapPolygons } from "../pixels/polygon.ts";
import { solid } from "../pixels/surface.ts";
import { rampPicture } from "./linear-gradient.ts";
import { colorPicture, filledRect, NO_SIZE, type Picture } from "./picture.ts";
import { gradientSource, normalStops } from "./stops.ts";

/** Of the circles that lead from `start` to `end` and beyond, the last that passes through (x, y). NaN if none does. */
function placeBetween(start: GradientEnd, end: GradientEnd, x: number, y: number): number {
  const [dx, dy, growth] = [end.x - start.x, end.y - start.y, end.radius - start.radius];
  const a = dx * dx + dy * dy - growth * growth;
  const b = (x - start.x) * dx + (y - start.y) * dy + start.radius * growth;
  const c = (x - start.x) ** 2 + (y - start.y) ** 2 - start.radius ** 2;
  const root = Math.sqrt(b * b - a * c);
  const places = a === 0 ? [c / (2 * b)] : [(b + root) / a, (b - root) / a];
  const real = places.filter((place) => start.radius + place * growth >= 0);
  return real.length > 0 ? Math.max(...real) : Number.NaN;
}

/** Themes draw a disc as two stops in one place, and GTK gives that a smooth edge. */
function discDrawing(gradient: GtkGradient, inner: Stop, outer: Stop, { width, height }: Size): Drawing {
  const { end } = gradient;
  return {
    key: `${JSON.stringify(gradient)} ${width} ${height}`,
    bounds: rect(0, 0, width, height),
    paint(surface, matrix) {
      const unit = combine(matrix, scaling(width, height));
      const disc = circle(end, end.radius * inner[0], Math.hypot(unit[0], unit[1]));
      const square = coverage(mapPolygons(unit, [cornersOf(rect(0, 0, 1, 1))]), surface);
      surface.paint(solid(outer[1]), square);
      surface.paint(solid(inner[1]), overlap(square, coverage(mapPolygons(unit, [disc]), surface)));
    },
  };
}

function radialDrawing(gradient: GtkGradient, stops: readonly Stop[], size: Size): Drawing {
  const { start, end } = gradient;
  const [inner, outer] = stops;
  const fromCentre = start.x === end.x && start.y === end.y && start.radius === 0;
  if (fromCentre && stops.length === 2 && inner && inner[0] === outer?.[0]) {
    return discDrawing(gradient, inner, outer, size);
  }
  return filledRect(JSON.stringify(gradient), size, (matrix) => {
    const [a, b, c, d, e, f] = invert(combine(matrix, scaling(size.width, size.height))) ?? IDENTITY;
    return gradientSource(stops, false, (x, y) => placeBetween(start, end, a * x + c * y + e, b * x + d * y + f));
  });
}

/** `-gtk-gradient()`, which is laid out in a square and then stretched. */
export function gtkGradientPicture(gradient: GtkGradient): Picture {
  const { start, end } = gradient;
  const stops = normalStops(gradient.stops.map(({ offset, color }) => [offset, color]));
  if (start.radius !== 0 || end.radius !== 0) {
    return { ...NO_SIZE, draw: (size) => radialDrawing(gradient, stops, size) };
  }
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const lengthSquared = dx * dx + dy * dy;
  const [first, last] = [stops[0], stops.at(-1)];
  if (lengthSquared === 0 && first && last) return colorPicture(mix(first[1], last[1], 0.5));
  return rampPicture(({ width, height }) => ({
    slope: { x: dx / lengthSquared / width, y: dy / lengthSquared / height },
    offset: -(start.x * dx + start.y * dy) / lengthSquared,
    stops,
    repeating: false,
  }));
}
