import type { Point, Size } from "../../../../base/geometry/rect.ts";
import { type RadialGradient, resolveLength } from "../../css/values.ts";
import { combine, IDENTITY, invert, moving, scaling } from "../pixels/matrix.ts";
import { filledRect, NO_SIZE, type Picture } from "./picture.ts";
import { gradientSource, layOutStops } from "./stops.ts";

function radiiOf({ size: extent, circle }: RadialGradient, centre: Point, { width, height }: Size): Point {
  const round = (radius: number): Point => ({ x: radius, y: radius });
  if (typeof extent !== "string") {
    const x = resolveLength(extent.x, width);
    return circle ? round(x) : { x, y: resolveLength(extent.y, height) };
  }
  const pick = extent.startsWith("closest") ? Math.min : Math.max;
  const [across, down] = [
    [centre.x, width - centre.x],
    [centre.y, height - centre.y],
  ];
  const [x, y] = [pick(...across), pick(...down)];
  if (extent.endsWith("side")) return circle ? round(pick(x, y)) : { x, y };
  if (!circle) return { x: x * Math.SQRT2, y: y * Math.SQRT2 };
  return round(Math.hypot(pick(...across.map(Math.abs)), pick(...down.map(Math.abs))));
}

export function radialPicture(gradient: RadialGradient): Picture {
  const { position, repeating } = gradient;
  return {
    ...NO_SIZE,
    draw: (size) =>
      filledRect(JSON.stringify(gradient), size, (matrix) => {
        const centre = { x: resolveLength(position.x, size.width), y: resolveLength(position.y, size.height) };
        const radii = radiiOf(gradient, centre, size);
        const [radiusX, radiusY] = [Math.max(1, radii.x), Math.max(1, radii.y)];
        // Unlike a browser, GTK stretches the part that repeats over the whole radius.
        const { stops } = layOutStops(gradient, radiusX);
        const fromUnitCircle = combine(matrix, moving(centre.x, centre.y), scaling(radiusX, radiusY));
        const [a, b, c, d, e, f] = invert(fromUnitCircle) ?? IDENTITY;
        return gradientSource(stops, repeating, (x, y) =>
          Math.sqrt((a * x + c * y + e) ** 2 + (b * x + d * y + f) ** 2),
        );
      }),
  };
}
