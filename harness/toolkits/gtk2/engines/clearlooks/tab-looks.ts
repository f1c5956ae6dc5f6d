import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { Stop } from "../../../../graphics/svg/ink.ts";
import { sheenStops } from "../kit/sheen.ts";
import type { Brush, ByVariant } from "./brush.ts";

/** The measures that the offsets of a tab's gradients are shares of. */
export interface TabDepth {
  /** From the tab's outer edge to its page. */
  readonly length: number;
  /** The same as CLASSIC and GUMMY reckon it for their stripes. */
  readonly run: number;
  readonly height: number;
  /** The thickness of the coloured stripe. */
  readonly stripe: number;
}

/** From the tab's outer edge inwards. */
type Stops = (brush: Brush, depth: TabDepth) => Stop[];

interface TabLook {
  /** The face of a tab that is not the current one. */
  readonly behind: Stops;
  /** Over the face of the current tab. */
  readonly stripe: Stops;
  readonly border: Stops;
}

/** One colour from `start` to `end`. */
function band(start: number, end: number, color: Rgba): Stop[] {
  return [
    [start, color],
    [end, color],
  ];
}

function fade(start: number, from: Rgba, end: number, to: Rgba): Stop[] {
  return [
    [start, from],
    [end, to],
  ];
}

function light(brush: Brush, alpha: number): Rgba {
  return withAlpha(shade(brush.bg(), 1.3), alpha);
}

function matteFace(brush: Brush, edge: number): Stop[] {
  return [...band(0, edge, light(brush, 0.4)), ...fade(edge, brush.bg(), 1, shade(brush.bg(), 0.92))];
}

function matteStripe(brush: Brush, end: number, glow: number): Stop[] {
  return [...band(0, end, brush.accent("fill")), ...fade(end, light(brush, glow), 0.8, light(brush, 0))];
}

function matteBorder(brush: Brush, end: number): Stop[] {
  return [...band(0, end, brush.accent("edge")), ...fade(end, brush.grey("edge"), 1, brush.grey("frame"))];
}

function shinyFace(edge: number, top: number, above: number, bottom: number): Stops {
  return (brush, { length }) =>
    sheenStops(brush.bg(), [
      [1 / length, edge],
      [1 / length, top],
      [0.45, above],
      [0.45, 1],
      [1, bottom],
    ]);
}

const shinyBorder: Stops = (brush) => fade(0, brush.accent("edge"), 0.8, brush.grey("frame"));

export const TAB_LOOKS: ByVariant<TabLook> = {
  CLASSIC: {
    behind: (brush, { length }) => matteFace(brush, 1 / length),
    stripe: (brush, { stripe, run }) => matteStripe(brush, stripe / run, 0.5),
    border: (brush, { stripe, run }) => matteBorder(brush, stripe / run),
  },
  INVERTED: {
    behind: (brush, { height }) => matteFace(brush, 1 / height),
    stripe: (brush, { stripe, length }) => matteStripe(brush, stripe / length, 0),
    border: (brush, { stripe, length }) => matteBorder(brush, stripe / length),
  },
  GLOSSY: {
    behind: shinyFace(1.18, 1.12, 1.06, 1.06),
    stripe: (brush) => fade(0, withAlpha(brush.accent("fill"), 0.5), 0.8, withAlpha(brush.bg(), 0)),
    border: shinyBorder,
  },
  GUMMY: {
    behind: shinyFace(1.15, 1.08, 1.02, 0.94),
    stripe: (brush, { stripe, run }) => [
      ...fade(0, withAlpha(brush.accent("fill"), 0.6), stripe / run, brush.accent("fill")),
      ...band(stripe / run, (stripe + 1) / run, withAlpha(brush.accent("edge"), 0.72)),
      ...fade((stripe + 1) / run, shade(brush.bg(), 1.08), 0.8, withAlpha(brush.bg(), 0)),
    ],
    border: shinyBorder,
  },
};
