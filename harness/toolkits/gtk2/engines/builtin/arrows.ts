import { WHITE } from "../../../../base/color/color.ts";
import { div, half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, translate, transpose } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Arrow, ExpanderStyle } from "../../paint/enums.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { expanderSize, optionIndicatorSize } from "../kit/metrics.ts";
import { drawTurned } from "../kit/orient.ts";

type Pointing = Exclude<Arrow, "none">;

const TAB_SPACING = 4;

function triangle(arrow: Pointing, { x, y, width, height }: Rect): Path {
  const [right, bottom] = [x + width, y + height];
  const path = new Path();
  if (arrow === "up" || arrow === "down") {
    const [base, tip] = arrow === "down" ? [y, bottom] : [bottom, y];
    return path
      .moveTo(x, base)
      .lineTo(right, base)
      .lineTo(x + width / 2, tip)
      .close();
  }
  const [base, tip] = arrow === "right" ? [x, right] : [right, x];
  return path
    .moveTo(base, y)
    .lineTo(base, bottom)
    .lineTo(tip, y + height / 2)
    .close();
}

function fillEmbossed({ canvas, style }: DrawContext, state: State, shape: Path): void {
  if (state === "insensitive") canvas.translate(1, 1, () => canvas.fill(shape, WHITE));
  canvas.fill(shape, style.fg(state));
}

function oddBelow(length: number): number {
  return length + (length % 2) - 1;
}

/** The largest upright arrow with an odd base that fits, nudged towards where it points. */
function fitUpright(box: Rect, down: boolean): Rect {
  const natural = half(oddBelow(box.width)) + 1;
  const height = Math.min(natural, box.height);
  const width = natural > box.height ? 2 * height - 1 : oddBelow(box.width);
  const nudged = height % 2 === 0 || box.height % 2 === (down ? 1 : 0);
  const room = box.height - height + (nudged ? (down ? 1 : -1) : 0);
  return rect(box.x + half(box.width - width), box.y + half(room), width, height);
}

export const drawArrow: Draw<"arrow"> = ({ rect: box, arrow, state, detail }, context) => {
  if (arrow === "none") return;
  const fitted =
    arrow === "up" || arrow === "down"
      ? fitUpright(box, arrow === "down")
      : transpose(fitUpright(transpose(box), arrow === "right"));
  fillEmbossed(context, state, triangle(arrow, translate(fitted, 0, detail === "menu_scroll_arrow_up" ? 1 : 0)));
};

/** An option menu's pair of arrows. */
export const drawTab: Draw<"tab"> = ({ rect: box, state }, context) => {
  const width = oddBelow(optionIndicatorSize(context).width);
  const height = half(width) + 1;
  const upper = rect(
    box.x + half(box.width - width),
    box.y + half(box.height - 2 * height - TAB_SPACING),
    width,
    height,
  );
  fillEmbossed(context, state, triangle("up", upper).add(triangle("down", translate(upper, 0, height + TAB_SPACING))));
};

/** How far the triangle has turned, and how far its centre has moved towards where it rests when open. */
const OPENING: Record<ExpanderStyle, readonly [degrees: number, shift: number]> = {
  collapsed: [0, 0],
  "semi-collapsed": [30, 0.25],
  "semi-expanded": [60, 0.75],
  expanded: [90, 1],
};

/** How far a stroke's mitre sticks out along a side at a corner of 45°, for each pixel of the line's width. */
const MITRE_REACH = 0.5 / Math.tan(Math.PI / 8);

/** Half the long side of the triangle that, with its outline, fits in `size` and lies evenly on the pixels. */
function expanderRadius(size: number, lineWidth: number): number {
  const offGrid = (lineWidth % 2) / 2;
  const mitre = Math.ceil(lineWidth * MITRE_REACH - offGrid) + offGrid;
  const side = Math.max(3, size - 2 * mitre);
  return (oddBelow(side + lineWidth) - lineWidth) / 2;
}

/** The right-angled triangle, with each side moved outwards. A browser's own stroke is too dark at its corners. */
function expanderShape(radius: number, outset: number): Path {
  const grown = Math.max(0, radius + outset * (1 + Math.SQRT2));
  return triangle("right", rect(-radius / 2 - outset, -grown, grown, 2 * grown));
}

/** Where the strokes of two sides overlap, inside each corner. X covers that twice, so the corners are stronger. */
function cornerOverlaps(radius: number, lineWidth: number): Path {
  const [back, tip, reach] = [-radius / 2, radius / 2, lineWidth / 2];
  const slant = reach * Math.SQRT1_2;
  const atSharpCorner = (side: number): Path =>
    Path.polyline([
      [back, side * radius],
      [back + reach, side * radius],
      [back + reach, side * (radius - lineWidth * MITRE_REACH)],
      [back - slant, side * (radius - slant)],
    ]).close();
  const atTip = Path.polyline([
    [tip, 0],
    [tip - slant, -slant],
    [tip - 2 * slant, 0],
    [tip - slant, slant],
  ]).close();
  return atTip.add(atSharpCorner(-1)).add(atSharpCorner(1));
}

export function drawExpanderIn(context: DrawContext, call: PaintCall<"expander">, inside: Ink, edge: Ink): void {
  const [{ canvas, widget }, { x, y }] = [context, call.rect];
  const size = expanderSize(context);
  const width = Math.max(1, div(size, 9));
  const radius = expanderRadius(size, width);
  const [degrees, shift] = OPENING[call.expander];
  const reach = (radius + width) / 2;
  const snap = reach - Math.ceil(reach);
  const turn = ((widget.direction === "rtl" ? 180 - degrees : degrees) * Math.PI) / 180;
  const shape = expanderShape(radius, 0);
  const outline = expanderShape(radius, width / 2).add(expanderShape(radius, -width / 2));
  drawTurned(canvas, x + snap * (1 - shift) - shift / 2, y + snap * shift - (1 - shift) / 2, turn, () => {
    canvas.fill(shape, inside);
    canvas.fill(outline, edge, "evenodd");
    // At rest the triangle is close enough to GTK's without them, and is in users' baselines as it is.
    if (degrees % 90 !== 0) canvas.fill(cornerOverlaps(radius, width), edge);
  });
}

export const drawExpander: Draw<"expander"> = (call, context) => {
  const [{ style }, { state }] = [context, call];
  const resting = (): Ink => (state === "active" ? style.light(state) : style.base("normal"));
  drawExpanderIn(context, call, state === "prelight" ? style.fg(state) : resting(), style.fg(state));
};
