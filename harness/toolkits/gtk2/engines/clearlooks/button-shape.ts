import type { Rgba } from "../../../../base/color/color.ts";
import { inset, type Rect } from "../../../../base/geometry/rect.ts";
import type { Style } from "../../style/style.ts";
import type { Brush, ByVariant } from "./brush.ts";

export interface ButtonMood {
  readonly pressed: boolean;
  readonly color: Rgba;
  /** Whether it stands alone, so that `reliefstyle` can give it a shadow. */
  readonly free: boolean;
}

/** A button's boxes, from the outside in. */
export interface Button extends ButtonMood {
  readonly box: Rect;
  readonly border: Rect;
  readonly face: Rect;
  readonly radius: number;
  /** Whether anything is drawn around the border. */
  readonly rimmed: boolean;
}

type Margins = readonly [sides: boolean, ends: boolean, rimmed: boolean];

function exactlyThree({ xthickness, ythickness }: Style): Margins {
  return [xthickness === 3, ythickness === 3, xthickness === 3 || ythickness === 3];
}

/** The thicknesses at which each style keeps a pixel free around the border. */
const MARGINS: ByVariant<(brush: Brush) => Margins> = {
  CLASSIC: ({ roomy }) => [roomy, roomy, roomy],
  GLOSSY: ({ style }) => exactlyThree(style),
  INVERTED: ({ style }) => exactlyThree(style),
  GUMMY: ({ style }) => [style.xthickness >= 3, style.xthickness >= 3, style.xthickness >= 3 || style.ythickness >= 3],
};

export function shapeButton(brush: Brush, box: Rect, mood: ButtonMood): Button {
  const [sides, ends, rimmed] = MARGINS[brush.variant](brush);
  const border = inset(box, Number(sides), Number(ends));
  return { ...mood, box, border, face: inset(border, 1), radius: brush.radiusWithin(border, 1), rimmed };
}
