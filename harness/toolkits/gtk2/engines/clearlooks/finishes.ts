import { type Sheen, slope, stepped } from "../kit/sheen.ts";
import type { Brush, ByVariant } from "./brush.ts";

/** How a style lights its surfaces. */
interface Finish {
  /** From the top to the bottom of a raised surface. */
  readonly face: Sheen;
  /** The same when insensitive, for the parts that show it. */
  readonly dull?: Sheen;
  /** The opacity of the light on a top and a left edge. */
  readonly gleam: number;
  /** How far the two halves of a rim are from the colour around it. */
  readonly rim: number;
}

export const FINISHES: ByVariant<Finish> = {
  CLASSIC: {
    face: [
      [0, 1.055],
      [0.3, 1.01],
      [0.7, 0.98],
      [1, 0.9],
    ],
    gleam: 0.6,
    rim: 0.06,
  },
  INVERTED: { face: slope(0.95, 1.05), gleam: 0.7, rim: 0.06 },
  GLOSSY: { face: stepped(1.16, 1.08, 1, 1.08), dull: stepped(1.06, 1.02, 0.98, 1.02), gleam: 0.6, rim: 0.07 },
  GUMMY: { face: stepped(1.08, 1.02, 1, 0.94), dull: stepped(1.04, 1.01, 0.99, 0.96), gleam: 0.4, rim: 0.06 },
};

export function faceOf(brush: Brush): Sheen {
  return FINISHES[brush.variant].face;
}

export function faceInState(brush: Brush): Sheen {
  const { face, dull } = FINISHES[brush.variant];
  return (brush.disabled && dull) || face;
}
