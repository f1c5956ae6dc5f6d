import { inset, rect, translate } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Draw, DrawContext } from "../engine.ts";
import { dropDownPlaces, isDropDownButton, isInMenuCombo } from "../kit/combos.ts";
import { drawEdging, drawGroove, drawOutline } from "../kit/edging.ts";
import { forwards } from "../kit/sides.ts";
import { resting } from "../kit/surroundings.ts";
import { fillSurface, thinEdging } from "../kit/thin-parts.ts";
import { drawEmbossedArrow } from "./marks.ts";

type Shadowed = Pick<PaintCall<"box">, "rect" | "state" | "shadow" | "detail">;

const UNDRAWN = new Set<string | undefined>(["optionmenutab", "slider", "buttondefault"]);
const BORDERLESS = new Set<string | undefined>(["bar", "handlebox_bin", "entry-progress"]);

export function drawShadow(
  { rect: box, state, shadow, detail }: Shadowed,
  { canvas, style, window }: DrawContext,
): void {
  // A field's frame moves in by one pixel to make room for an exterior focus line.
  const isFocusedField =
    (detail === "entry" || detail === "text") && (box.x === window.x + 1 || box.y === window.y + 1);
  if (shadow === "in" && isFocusedField) drawOutline(canvas, box, style.base(state));
  else if (shadow === "in" || shadow === "out") drawEdging(canvas, box, thinEdging(style, state, shadow));
  else if (shadow !== "none") {
    const [upper, lower] = thinEdging(style, state, shadow === "etched-in" ? "in" : "out");
    drawOutline(canvas, inset(box, 1), lower);
    drawOutline(canvas, translate(inset(box, 1), -1, -1), upper);
  }
}

/** A triangle in the corner of the default button. */
function drawDefaultCorner({ rect: { x, y }, state }: Shadowed, { canvas, style }: DrawContext): void {
  const corner = (reach: number): Path => Path.line(2.5, reach, 2.5, 2.5).lineTo(reach, 2.5);
  // A line half a pixel wide from (11, 3) to (3, 11), as an outline.
  const slant = Path.line(11, 2.646, 11.354, 3).lineTo(3, 11.354).lineTo(2.646, 11);
  canvas.translate(x, y, () => {
    canvas.fill(corner(10.5), style.bg("selected"));
    canvas.stroke(corner(11), style.dark(state), { cap: "square" });
    canvas.fill(slant, style.light(state));
  });
}

function drawDropDown({ rect: box, state: given }: Shadowed, context: DrawContext): void {
  const { canvas, style } = context;
  const state = resting(given);
  const { divider, arrow } = dropDownPlaces(context, box);
  const { y, height } = inset(box, style.ythickness + 1);
  drawGroove(canvas, rect(divider, y, 1, height), true, thinEdging(style, state, "in"));
  drawEmbossedArrow(context, arrow, "down", state);
}

export function drawBox(call: PaintCall<"box" | "tab" | "check" | "handle">, context: DrawContext): void {
  const { detail, state } = call;
  if (UNDRAWN.has(detail)) return;
  fillSurface(context, state, detail === "bar" ? inset(call.rect, 1) : call.rect);
  if (!BORDERLESS.has(detail)) drawShadow(call, context);
  if (detail === "button" && context.widget.hasDefault) drawDefaultCorner(call, context);
  if (isDropDownButton(call, context.widget)) drawDropDown(call, context);
}

export const drawCheck: Draw<"check"> = (call, context) => {
  const { canvas, style } = context;
  if (call.state === "insensitive") {
    drawOutline(canvas, call.rect, style.dark(call.state));
    return;
  }
  drawBox(call, context);
  if (call.shadow === "in") canvas.fillRect(inset(call.rect, 1), style.bg("active"));
};

export const drawHline: Draw<"hline"> = ({ rect: line, state }, { canvas, style }) =>
  drawGroove(canvas, { ...forwards(line), height: 1 }, false, thinEdging(style, state, "in"));

/** A combo box's line is drawn with its button. */
export const drawVline: Draw<"vline"> = ({ rect: line, state }, { canvas, style, widget }) => {
  if (!isInMenuCombo(widget)) drawGroove(canvas, { ...line, width: 1 }, true, thinEdging(style, state, "in"));
};
