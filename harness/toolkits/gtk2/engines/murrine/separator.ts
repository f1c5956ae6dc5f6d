import { withAlpha } from "../../../../base/color/color.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { drawInto } from "../kit/orient.ts";
import { ramp } from "../kit/ramps.ts";
import { isComboSeparator } from "../kit/surroundings.ts";
import { paintLineThrough } from "../kit/wide-separator.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

/** The values of `separatorstyle` that differ from the plain groove. */
const [FADING, UNLIT] = [1, 3];

/** A dark line and a light one, along the top or the left of `box`. */
export function drawGroove(look: Look, box: Rect, vertical: boolean, style: number): void {
  drawInto(look.canvas, box, { transpose: vertical }, ({ width }) => {
    const ink = (factor: number): Ink => {
      const color = withAlpha(look.edge(look.paper, factor), 0.5);
      const end = style === FADING ? withAlpha(color, 0) : color;
      return ramp(
        [0, 0, width, 0],
        [
          [0, end],
          [0.25, color],
          [0.75, color],
          [1, end],
        ],
      );
    };
    // A length below zero runs backwards.
    look.canvas.fill(Path.rect(rect(0, 0, vertical ? width : width + 1, 1)), ink(0.7));
    if (style !== UNLIT) look.canvas.fill(Path.rect(rect(0, 1, width, 1)), ink(1.3));
  });
}

export const drawLine: Part<"hline" | "vline"> = (call, look) => {
  const vertical = call.function === "vline";
  if (!(vertical && isComboSeparator(look.widget)))
    drawGroove(look, call.rect, vertical, look.get(OPTIONS.separatorStyle));
};

export const drawWideSeparator: Part = (call, { context }) => paintLineThrough(context, call);
