import type { Point, Size } from "../../../../base/geometry/rect.ts";
import { linearGradient, type Stop } from "../../../../graphics/svg/ink.ts";
import type { LinearGradient } from "../../css/values.ts";
import { IDENTITY, invert } from "../pixels/matrix.ts";
import { filledRect, NO_SIZE, type Picture } from "./picture.ts";
import { gradientSource, layOutStops, towardsZero } from "./stops.ts";

/** Colours that change along a straight line. A point's place on it is `slope.x * x + slope.y * y + offset`. */
export interface Ramp {
  readonly slope: Point;
  readonly offset: number;
  readonly stops: readonly Stop[];
  readonly repeating: boolean;
}

/** Where a colour changes at once, the browser and cairo may put a pixel on different sides. */
function isSmooth({ stops, repeating }: Ramp): boolean {
  return !repeating && stops.every(([offset], index) => offset !== stops[index - 1]?.[0]);
}

export function rampPicture(rampFor: (size: Size) => Ramp): Picture {
  return {
    ...NO_SIZE,
    ink(box) {
      const ramp = rampFor(box);
      const { slope, offset, stops } = ramp;
      const steepness = slope.x ** 2 + slope.y ** 2;
      if (!isSmooth(ramp) || !(steepness > 0)) return undefined;
      const [dx, dy] = [slope.x / steepness, slope.y / steepness];
      const [x, y] = [box.x - offset * dx, box.y - offset * dy];
      return linearGradient(x, y, x + dx, y + dy, stops);
    },
    draw(size) {
      const ramp = rampFor(size);
      const { slope, offset, stops, repeating } = ramp;
      return filledRect(JSON.stringify(ramp), size, (matrix) => {
        const [a, b, c, d, e, f] = invert(matrix) ?? IDENTITY;
        // Cairo rounds the place of a row's first pixel and the way from there apart, which decides ties at a hard stop.
        const along = (x: number, y: number): number =>
          towardsZero(slope.x * (a / 2 + c * y + e) + slope.y * (b / 2 + d * y + f) + offset) +
          towardsZero((slope.x * a + slope.y * b) * (x - 0.5));
        return gradientSource(stops, repeating, along);
      });
    },
  };
}

/** A vector of length 1. Towards a corner, the two other corners get one colour. */
function headingOf(direction: LinearGradient["direction"], { width, height }: Size): Point {
  if (typeof direction === "number") {
    const exact = (value: number): number => (direction % 90 === 0 ? Math.round(value) : value);
    const angle = (direction * Math.PI) / 180;
    return { x: exact(Math.sin(angle)), y: exact(-Math.cos(angle)) };
  }
  const [x, y] = [direction.x * height, direction.y * width];
  return { x: x / Math.hypot(x, y), y: y / Math.hypot(x, y) };
}

export function linearPicture(gradient: LinearGradient): Picture {
  return rampPicture((size) => {
    const heading = headingOf(gradient.direction, size);
    const length = Math.abs(heading.x * size.width) + Math.abs(heading.y * size.height);
    const { stops, start, span } = layOutStops(gradient, length);
    const slope = { x: heading.x / length / span, y: heading.y / length / span };
    const offset = (0.5 - start) / span - (slope.x * size.width + slope.y * size.height) / 2;
    return { slope, offset, stops, repeating: gradient.repeating };
  });
}
