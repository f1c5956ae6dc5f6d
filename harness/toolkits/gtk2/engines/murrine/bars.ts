import { shade } from "../../../../base/color/shade.ts";
import { inset, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Shadow } from "../../paint/enums.ts";
import { drawOutline } from "../kit/edging.ts";
import { drawInto } from "../kit/orient.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { NO_CORNERS } from "../kit/shapes.ts";
import { isTopmostToolbar } from "../kit/surroundings.ts";
import { Finish } from "./finish.ts";
import { drawGlaze } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { rounded } from "./outlines.ts";

// The values of `menubarstyle` and `toolbarstyle`. Only a menu bar can be hatched.
const [FLAT, GLASSY, GRADED, HATCHED] = [0, 1, 2, 3];

function drawHatching({ canvas, paper }: Look, box: Rect): void {
  const low = shade(paper, 1.1);
  canvas.fillRect(box, blend(downwards(box), shade(paper, 0.9), low));
  const lines = new Path();
  for (let x = -box.height; x < box.width; x += 5) lines.moveTo(x, box.height).lineTo(x + box.height, 0);
  canvas.stroke(lines, shade(low, 0.9));
}

function drawBar(look: Look, place: Rect, style: number, hasTopLight: boolean): void {
  const { canvas, paper } = look;
  const finish = new Finish(look);
  const isFramed = style === GLASSY && look.get(OPTIONS.glazeStyle) === 2;
  drawInto(canvas, place, {}, ({ width, height }) => {
    const box = rect(0, 0, width, height);
    const face = inset(box, isFramed ? 1 : 0);
    if (style === GLASSY) drawGlaze(finish, paper, rounded(face, look.roundness, NO_CORNERS), Path.rect(box));
    else if (style === HATCHED) drawHatching(look, box);
    else canvas.fillRect(box, blend(downwards(box), paper, style === GRADED ? shade(paper, 0.95) : paper));
    if (hasTopLight) canvas.fillRect({ ...box, height: 1 }, look.grey("light"));
    const border = finish.fixedBorder?.[1] ?? look.grey("soft");
    if (isFramed) drawOutline(canvas, box, border);
    else canvas.fillRect(rect(0, height - 1, width, 1), border);
  });
}

/** An upright bar is left bare. */
function isDrawn({ width, height }: Rect, shadow: Shadow): boolean {
  return shadow !== "none" && height < 2 * width;
}

export const drawMenuBar: Part = ({ rect: box, shadow }, look) => {
  if (isDrawn(box, shadow)) drawBar(look, box, look.get(OPTIONS.menuBarStyle), false);
};

/** A handle box takes the shadow of the toolbar in it, so that the bar runs on under the handle. */
function toolbarShadow({ detail, shadow }: PaintCall<"box">, { widget }: Look): Shadow {
  const toolbar = detail === "toolbar" ? undefined : widget.children.find((child) => child.isA("GtkToolbar"));
  return toolbar?.style.choice<Shadow>("shadow-type") ?? shadow;
}

export const drawToolbar: Part = (call, look) => {
  if (!isDrawn(call.rect, toolbarShadow(call, look))) return;
  const style = look.get(OPTIONS.toolbarStyle);
  const hasTopLight = style !== GLASSY && !isTopmostToolbar(look.context, call.rect);
  drawBar(look, call.rect, style === HATCHED ? FLAT : style, hasTopLight);
};

export const drawStatusbar: Part<"shadow"> = ({ rect: box, state, shadow }, look) => {
  look.context.background(state, box);
  if (shadow === "none") return;
  look.canvas.fillRect({ ...box, height: 1 }, look.grey("soft"));
  look.canvas.fillRect({ ...box, y: box.y + 1, height: 1 }, look.grey("light"));
};
