import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { mix } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { chevron } from "../kit/chevron.ts";
import { drawTurned } from "../kit/orient.ts";
import { type Axis, blend } from "../kit/ramps.ts";
import { isInPlainCombo } from "../kit/surroundings.ts";
import { comboArrowBox, triangleBox } from "./arrow-boxes.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

/** The values of `arrowstyle` that give triangles. Any other gives chevrons. */
const [TALL, WIDE] = [1, 2];

const TURNS = { down: 0, left: Math.PI / 2, up: Math.PI, right: -Math.PI / 2 };

/** An outline in `color`, filled more strongly towards the end of `axis`. */
export function drawGlassTriangle(canvas: Canvas, path: Path, color: Rgba, axis: Axis): void {
  canvas.fill(path, blend(axis, withAlpha(color, 0.6), withAlpha(color, 0.8)));
  canvas.stroke(path, color);
}

/** Points down, with its middle at `middle` on the y axis. */
function drawTriangle(canvas: Canvas, color: Rgba, { width, height }: Size, middle: number): void {
  const [reach, base, tip] = [half(width), middle - half(height), middle + half(height)];
  drawGlassTriangle(canvas, Path.line(-reach, base, 0, tip).lineTo(reach, base).close(), color, [0, base, 0, tip]);
}

function drawSingle(canvas: Canvas, style: number, color: Rgba, size: Size): void {
  if (style === TALL) drawTriangle(canvas, color, size, -0.5);
  else if (style === WIDE) drawTriangle(canvas, color, { width: size.width, height: size.height - 2 }, 0.5);
  else canvas.fill(chevron(size), color);
}

/** One arrow up and one down. */
function drawPair(canvas: Canvas, style: number, color: Rgba, { width, height }: Size): void {
  const span = Math.min((height * 2) / 3, width);
  const drawHalf = (): void => {
    if (style === TALL) drawTriangle(canvas, color, { width: 4, height: 5 }, 5);
    else if (style === WIDE) drawTriangle(canvas, color, { width: 5, height: 3 }, 4.5);
    else canvas.translate(0, span / 2, () => canvas.fill(chevron({ width: span, height: span / 2 }), color));
  };
  for (const turn of [TURNS.up, TURNS.down]) drawTurned(canvas, 0, style === WIDE ? 0.5 : 0, turn, drawHalf);
}

/** Draws around the centre of `box`, over a light copy when it is disabled. */
function drawEmbossed(look: Look, box: Rect, turn: number, draw: typeof drawPair): void {
  const { canvas } = look;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const drawAt = (offset: number, color: Rgba): void =>
    drawTurned(canvas, x + offset, y + offset, turn, () => draw(canvas, look.get(OPTIONS.arrowStyle), color, box));
  if (look.isDisabled) drawAt(0.5, look.grey("light"));
  drawAt(0, mix(look.color("fg"), look.color("bg"), 0.2));
}

export const drawArrow: Part<"arrow"> = (call, look) => {
  if (call.arrow === "none") return;
  const style = look.get(OPTIONS.arrowStyle);
  const box = style === TALL || style === WIDE ? triangleBox(call, look.style, style === WIDE) : call.rect;
  if (isInPlainCombo(look.widget)) drawEmbossed(look, comboArrowBox(box), 0, drawPair);
  else drawEmbossed(look, box, TURNS[call.arrow], drawSingle);
};

export const drawOptionTab: Part<"tab"> = (call, look) => drawEmbossed(look, call.rect, 0, drawPair);
