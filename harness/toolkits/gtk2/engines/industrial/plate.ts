import { type Color, type Rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { mix } from "../../../../base/color/shade.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { radialGradient } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { flagOption, numberOption } from "../../rc/options.ts";
import type { Style } from "../../style/style.ts";
import type { DrawContext } from "../engine.ts";
import { HINT } from "../kit/hints.ts";
import { drawInto, type Placement } from "../kit/orient.ts";
import { blend } from "../kit/ramps.ts";
import { ALL_CORNERS, type Corners, roundedRect } from "../kit/shapes.ts";

const CONTRAST = numberOption("contrast");
const ROUNDED = flagOption("rounded_buttons");

export const OPTIONS = [CONTRAST, ROUNDED, HINT];

/** The usual opacity of a border. */
export const BORDER = 0.38;

/** A colour at an opacity that `contrast` scales. */
export function veil(style: Style, color: Color, opacity: number): Rgba {
  return toRgba(color, clamp(opacity * (style.option(CONTRAST) ?? 1), 0, 1));
}

/** What a translucent colour looks like on an opaque one. */
export function over(top: Rgba, ground: Rgba): Rgba {
  return mix(ground, withAlpha(top, 1), top.a);
}

export function rounding(style: Style, radius = 1.5): number {
  return (style.option(ROUNDED) ?? true) ? radius : 0;
}

interface Plate {
  readonly edge: Rgba;
  readonly fill?: Rgba | undefined;
  readonly radius?: number;
  readonly corners?: Corners;
}

/** A box with a translucent border, which takes on the box's own colour if it has one. */
export function drawPlate({ canvas, style }: DrawContext, box: Rect, plate: Plate): void {
  const { edge, fill, radius, corners = ALL_CORNERS } = plate;
  if (fill) canvas.fillRect(inset(box, 1), fill);
  canvas.stroke(roundedRect(inset(box, 0.5), rounding(style, radius), corners), fill ? over(edge, fill) : edge);
}

/** A band just inside a box that changes colour on its way in. */
interface Vignette {
  readonly width: number;
  readonly outer: readonly [radius: number, color: Rgba];
  readonly inner: readonly [radius: number, color: Rgba];
}

/** Each side in turn as the top one, with its corner at the origin. */
const TURNS: readonly Placement[] = [
  {},
  { transpose: true, flipX: true },
  { flipX: true, flipY: true },
  { transpose: true, flipY: true },
];

export function drawVignette({ canvas }: DrawContext, box: Rect, vignette: Vignette): void {
  const {
    width: depth,
    outer: [radius, outer],
    inner: [innerRadius, inner],
  } = vignette;
  const eachSide = (draw: (length: number) => void): void => {
    for (const turn of TURNS) drawInto(canvas, box, turn, ({ width }) => draw(width));
  };
  if (radius > 0) {
    const ink = radialGradient(
      [radius, radius, 0],
      [radius, radius, radius],
      [
        [innerRadius / radius, inner],
        [1, outer],
      ],
    );
    const band = roundedRect(box, radius).add(roundedRect(inset(box, depth), innerRadius));
    canvas.clip(band, () => eachSide(() => canvas.fillRect(rect(0, 0, radius, radius), ink)), "evenodd");
  }
  eachSide((length) => {
    const left = Path.line(radius, 0, radius, radius).lineTo(depth, depth);
    const side = left
      .lineTo(length - depth, depth)
      .lineTo(length - radius, radius)
      .lineTo(length - radius, 0);
    canvas.fill(side, blend([0, 0, 0, depth], outer, inner));
  });
}
