import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { SIDES } from "../../css/sides.ts";
import type { Style } from "../../css/style.ts";
import { type Corner, resolveLength } from "../../css/values.ts";
import { ENDS } from "../../paint/frame-sides.ts";
import { drawBackground, drawBorder, type PaintTarget } from "../../paint/index.ts";
import { SIDES_AT } from "../../paint/rounded-box.ts";
import { roundedSides } from "../css-box.ts";
import { along } from "../measure.ts";
import { axisAlong, isBefore, OPPOSITE, type Side } from "./popover-place.ts";

export const TAIL_HEIGHT = 12;
export const TAIL_WIDTH = 24;

/** A popover as it is placed. */
export interface Bubble {
  readonly allocation: Rect;
  /** The border box, without the tail. */
  readonly body: Rect;
  readonly anchor: Rect;
  /** The side of the anchor that it lies on. */
  readonly side: Side;
}

/** GTK takes one corner for all. */
export function cornerRadius(style: Style): number {
  return Math.trunc(resolveLength(style.get("border-top-left-radius").x, 100));
}

/** The two ends of the tail's base with its tip between them. The base keeps clear of the round corners. */
function tailOf(style: Style, { allocation, anchor, side }: Bubble): [Point, Point, Point] {
  const axis = axisAlong(side);
  const [whole, target] = [along(axis, allocation), along(axis, anchor)];
  const margin = roundedSides(style, "margin");
  const corner = cornerRadius(style) + TAIL_HEIGHT;
  const first = whole.x + corner + (axis === "horizontal" ? margin.left : margin.top);
  const last = (far: number): number => whole.x + whole.width - corner - far;
  const middle = target.x + half(target.width);
  const border = roundedSides(style, "border")[OPPOSITE[side]];
  const tip = isBefore(side) ? whole.y + whole.height - border : whole.y + border;
  const base = tip + (isBefore(side) ? -TAIL_HEIGHT : TAIL_HEIGHT);
  const point = (x: number, y: number): Point => along(axis, rect(x, y, 0, 0));
  return [
    point(
      clamp(middle - TAIL_WIDTH / 2, first, last(axis === "horizontal" ? margin.right : margin.bottom) - TAIL_WIDTH),
      base,
    ),
    point(clamp(middle, whole.x, whole.x + whole.width), tip),
    point(clamp(middle + TAIL_WIDTH / 2, first + TAIL_WIDTH, last(margin.right)), base),
  ];
}

/** The part of the body's border that the tail opens. */
function gapOf(style: Style, { body, side }: Bubble, from: Point, to: Point): Rect {
  const axis = axisAlong(side);
  const thinnest = Math.trunc(Math.min(...SIDES.map((each) => style.get(`border-${each}-width`))));
  const [box, base] = [along(axis, body), along(axis, rect(from.x, from.y, to.x - from.x, to.y - from.y))];
  const y = isBefore(side) ? box.y + box.height - thinnest : box.y;
  return along(axis, rect(base.x + thinnest, y, Math.max(0, base.width - 2 * thinnest), thinnest));
}

/** The corners that the tail's base reaches into, which GTK makes square. */
function cornersReached(style: Style, { body, side }: Bubble, from: Point, to: Point): Corner[] {
  const [axis, length] =
    axisAlong(side) === "horizontal" ? (["x", body.width] as const) : (["y", body.height] as const);
  return ENDS[OPPOSITE[side]].filter((corner) => {
    const room = isBefore(SIDES_AT[corner][axis]) ? from[axis] - body[axis] : body[axis] + length - to[axis];
    return room < resolveLength(style.get(`border-${corner}-radius`)[axis], length);
  });
}

/** Draws a popover's body and its tail. */
export function drawBubble(target: PaintTarget, style: Style, bubble: Bubble): void {
  const { canvas } = target;
  const { allocation, body } = bubble;
  const tail = tailOf(style, bubble);
  const [from, , to] = tail;
  drawBackground(target, style, body);
  const outsideGap = Path.rect(allocation).rect(gapOf(style, bubble, from, to));
  canvas.clip(outsideGap, () => drawBorder(target, style, body, cornersReached(style, bubble, from, to)), "evenodd");
  const edge = Path.polyline(tail.map(({ x, y }) => [x, y]));
  canvas.clip(edge, () => {
    drawBackground(target, style, allocation);
    const { bottom } = roundedSides(style, "border");
    if (bottom > 0) canvas.stroke(edge, style.get("border-top-color"), { width: bottom + 1 });
  });
}
