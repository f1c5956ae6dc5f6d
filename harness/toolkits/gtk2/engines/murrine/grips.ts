import type { Rgba } from "../../../../base/color/color.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { drawInto } from "../kit/orient.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

interface Ribs {
  /** The first rib, one pixel wide. */
  readonly first: Rect;
  readonly count: number;
  readonly dark: Rgba;
  /** Asked for only by the styles that light each rib. `packed` ribs have no space between them. */
  light(packed: boolean): Rgba;
  /** How much higher the lights of packed ribs start. */
  readonly packedRise?: number;
}

/** Upright lines side by side, as `handlestyle` has them. */
export function drawRibs(look: Look, { first, count, dark, light, packedRise = 0 }: Ribs): void {
  const style = look.get(OPTIONS.handleStyle);
  const packed = style === 2;
  const row = (rib: Rect): Path => {
    const path = new Path();
    for (let index = 0; index < count; index++) path.rect(translate(rib, packed ? 1 + 2 * index : 3 * index, 0));
    return path;
  };
  look.canvas.fill(row(first), dark);
  const rise = packed ? packedRise : 0;
  if (style === 1 || packed)
    look.canvas.fill(row(rect(first.x + 1, first.y - rise, 1, first.height + rise)), light(packed));
}

export const drawHandle: Part<"handle"> = (call, look) => {
  drawInto(look.canvas, call.rect, { transpose: call.orientation === "vertical" }, ({ width, height }) => {
    const first = rect(half(width) - 3, half(height) - 2, 1, 4);
    drawRibs(look, { first, count: 3, dark: look.grey("medium"), light: () => look.grey("light") });
  });
};

const GRIP_ROWS = 4;

/** Murrine draws no other corner, so a right-to-left status bar has no grip. */
export const drawResizeGrip: Part<"resize_grip"> = ({ rect: box, edge }, look) => {
  if (edge !== "south-east") return;
  const [lights, darks] = [new Path(), new Path()];
  for (let row = 0; row < GRIP_ROWS; row++) {
    for (let column = 0; row + column < GRIP_ROWS; column++) {
      const [x, y] = [box.x + box.width - 1 - 3 * column, box.y + box.height - 2 - 3 * row];
      lights.rect(rect(x, y, 2, 2));
      darks.rect(rect(x, y, 1, 1));
    }
  }
  look.canvas.fill(lights, look.grey("light"));
  look.canvas.fill(darks, look.grey("soft"));
};
