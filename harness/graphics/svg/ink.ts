import { type Color, type Rgba, toRgba } from "../../base/color/color.ts";
import { clamp } from "../../base/geometry/numbers.ts";
import { num } from "./number.ts";

/** An offset from 0 to 1, and the colour there. Stops may come in any order; equal offsets keep theirs. */
export type Stop = readonly [offset: number, color: Rgba];

export interface Gradient {
  readonly element: "linearGradient" | "radialGradient";
  readonly geometry: string;
  readonly stops: readonly Stop[];
}

/** What a shape is filled or stroked with. */
export type Ink = Color | Rgba | Gradient;

export type BlendMode =
  | "normal"
  | "multiply"
  | "screen"
  | "overlay"
  | "darken"
  | "lighten"
  | `color-${"dodge" | "burn"}`
  | "hard-light"
  | "difference"
  | "exclusion"
  | "hue"
  | "color"
  | "luminosity";

export function linearGradient(x1: number, y1: number, x2: number, y2: number, stops: readonly Stop[]): Gradient {
  const geometry = `x1="${num(x1)}" y1="${num(y1)}" x2="${num(x2)}" y2="${num(y2)}"`;
  return { element: "linearGradient", geometry, stops };
}

type Circle = readonly [x: number, y: number, radius: number];

export function radialGradient([fx, fy, fr]: Circle, [cx, cy, r]: Circle, stops: readonly Stop[]): Gradient {
  const geometry = `fx="${num(fx)}" fy="${num(fy)}" fr="${num(fr)}" cx="${num(cx)}" cy="${num(cy)}" r="${num(r)}"`;
  return { element: "radialGradient", geometry, stops };
}

/** Cairo and X both keep the high byte of the 16-bit value. */
function toByte(channel: number): number {
  return Math.round(clamp(channel, 0, 1) * 0xffff) >> 8;
}

/** The attribute `name` set to a colour, and `opacityName` too unless it is opaque. */
export function colorAttributes(name: string, opacityName: string, color: Color | Rgba): string {
  const { r, g, b, a } = "red" in color ? toRgba(color) : color;
  const hex = (0x1000000 | (toByte(r) << 16) | (toByte(g) << 8) | toByte(b)).toString(16).slice(1);
  return a >= 1 ? `${name}="#${hex}"` : `${name}="#${hex}" ${opacityName}="${num(Math.max(0, a))}"`;
}

export function stopElements(stops: readonly Stop[]): string {
  return stops
    .map(([offset, color]): Stop => [clamp(offset, 0, 1), color])
    .sort((a, b) => a[0] - b[0])
    .map(([offset, color]) => `<stop offset="${num(offset)}" ${colorAttributes("stop-color", "stop-opacity", color)}/>`)
    .join("");
}
