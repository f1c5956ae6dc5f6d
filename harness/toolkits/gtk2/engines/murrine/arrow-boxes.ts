import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, transpose } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Style } from "../../style/style.ts";

/** A box whose corner lies `dx` and `dy` from the middle of another. */
function fromMiddle(box: Rect, dx: number, dy: number, width: number, height: number): Rect {
  return rect(box.x + half(box.width) + dx, box.y + half(box.height) + dy, width, height);
}

export function comboArrowBox(box: Rect): Rect {
  return fromMiddle(box, -1, -2, 5, 5);
}

/** For a vertical scrollbar. An arrow that points back is placed from the edge of its box, not from the middle. */
function stepperArrowBox({ arrow }: PaintCall<"arrow">, box: Rect, style: Style, isWide: boolean): Rect {
  const wideShift = arrow === "down" ? -2 : -1;
  if (arrow === "down" || arrow === "right") return fromMiddle(box, -2, isWide ? wideShift - 1 : -1, 5, 4);
  const oddness = style.number("stepper-size") % 2;
  const top = (half(box.height) === oddness ? 2 : 1) + (isWide ? 1 + oddness : 0);
  return { ...fromMiddle(box, -2, 0, 5, 4), y: box.y + top };
}

/** Triangles have a size of their own, whatever the widget asks for. */
export function triangleBox(call: PaintCall<"arrow">, style: Style, isWide: boolean): Rect {
  const { arrow, detail } = call;
  const isSideways = arrow === "left" || arrow === "right";
  const level = (box: Rect): Rect => (isSideways ? transpose(box) : box);
  const box = level(call.rect);
  if (detail === "menuitem") return level(fromMiddle(box, -2, -2, 5, 4));
  if (detail === "hscrollbar" || detail === "vscrollbar") return level(stepperArrowBox(call, box, style, isWide));
  if (detail !== "spinbutton") return level(fromMiddle(box, -3, -2, 7, 6));
  const tops = isWide ? { up: 0, down: -3 } : { up: -2, down: -1 };
  return fromMiddle(call.rect, -2, arrow === "up" || arrow === "down" ? tops[arrow] : -1, 5, 4);
}
