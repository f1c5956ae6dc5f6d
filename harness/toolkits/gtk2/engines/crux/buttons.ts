import { type Rgba, toRgba } from "../../../../base/color/color.ts";
import { fromHls, toHls } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { State } from "../../../../model/state.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { DrawContext } from "../engine.ts";
import { isAnyOf } from "../kit/ancestry.ts";
import { drawOutline } from "../kit/edging.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { roundedRect } from "../kit/shapes.ts";
import { grown } from "../kit/sides.ts";
import { isComboEntryPart, trailingSide } from "../kit/surroundings.ts";
import { black, drawFieldFrame, drawUpperEdge, fieldColor } from "./frames.ts";

const RADIUS = 2.5;

/** The `bg` colour with an amount added to its lightness. */
type Lighten = (amount: number) => Rgba;

/** Flat above the share `from` of the height of `box` and below the share `to`. */
function between({ y, height }: Rect, from: number, to: number, top: Rgba, bottom: Rgba): Ink {
  return blend([0, y + from * height, 0, y + to * height], top, bottom);
}

function drawPressedFace({ canvas }: DrawContext, face: Rect, lit: Lighten, disabled: boolean): void {
  const [{ x, y, width, height }, bend] = [inset(face, 0.5), RADIUS - 1];
  const wall = new Path().moveTo(x, y + height).arc(x + bend, y + bend, bend, Math.PI, 1.5 * Math.PI);
  const floor = grown(inset(face, 1), "bottom", 1);
  canvas.fill(roundedRect(face, RADIUS), disabled ? lit(0) : between(face, 0.3, 0.9, lit(-0.05), lit(-0.2)));
  canvas.stroke(wall.lineTo(x + width, y), black(disabled ? 0.1 : 0.2), { cap: "square" });
  drawUpperEdge(canvas, grown(floor, "right", 1), black(0.05), true);
  if (!disabled) drawOutline(canvas, floor, black(0.03));
}

function drawRaisedFace({ canvas }: DrawContext, face: Rect, lit: Lighten, disabled: boolean): void {
  const middle = inset(face, 0.5);
  canvas.fill(roundedRect(face, RADIUS - 1), disabled ? lit(0) : blend(downwards(face), lit(0.156), lit(0)));
  if (!disabled) canvas.fillRect(middle, between(middle, 0.14, 0.86, lit(0.117), lit(-0.117)));
}

function drawBody(context: DrawContext, box: Rect, state: State, shadow: Shadow): void {
  if (shadow === "none") return;
  const { canvas, style } = context;
  const [own, disabled] = [toHls(toRgba(style.bg(state))), state === "insensitive"];
  const lit: Lighten = (amount) => fromHls({ ...own, lightness: own.lightness + amount });
  canvas.fill(roundedRect(box, RADIUS), disabled ? style.fg(state) : lit(-0.52));
  (shadow.endsWith("in") ? drawPressedFace : drawRaisedFace)(context, inset(box, 1), lit, disabled);
}

/** It takes its state from the entry, and draws the end of the entry's frame around itself. */
function drawComboButton({ rect: box, shadow }: PaintCall<"box">, context: DrawContext): void {
  const { canvas, style, widget } = context;
  const entry = widget.parent?.children.find((child) => child.isA("GtkEntry")) ?? widget;
  canvas.fillRect(box, fieldColor(style, entry.state));
  drawFieldFrame(context, grown(box, trailingSide(widget) === "right" ? "left" : "right", 4), entry);
  drawBody(context, inset(box, 3), entry.state, shadow);
}

export function drawButton(call: PaintCall<"box">, context: DrawContext): void {
  const [{ canvas, style, widget }, { rect: box, state, shadow }] = [context, call];
  if (isComboEntryPart(widget)) {
    drawComboButton(call, context);
    return;
  }
  if (isAnyOf(widget.parent, "GtkTreeView")) canvas.fillRect(box, fieldColor(style, state));
  else if (shadow !== "none") {
    const halo = widget.hasFocus ? toRgba(style.bg("selected"), 0.6) : black(state === "insensitive" ? 0.05 : 0.1);
    canvas.fill(roundedRect(box, RADIUS + 1), halo);
  }
  drawBody(context, inset(box, 1), state, shadow);
}

export function drawSpinHalf({ rect: box, state, shadow, detail }: PaintCall<"box">, context: DrawContext): void {
  const [top, cut] = detail === "spinbutton_up" ? [3, 3] : [1, 4];
  const face = rect(box.x, box.y + top, box.width - 3, box.height - cut);
  drawBody(context, translate(face, context.widget.direction === "rtl" ? 3 : 0, 0), state, shadow);
}
