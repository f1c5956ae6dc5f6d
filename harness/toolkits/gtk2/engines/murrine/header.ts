import { withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { drawInto } from "../kit/orient.ts";
import { blend, downwards } from "../kit/ramps.ts";
import { NO_CORNERS } from "../kit/shapes.ts";
import { headerPlace } from "../kit/surroundings.ts";
import { Finish, OFF } from "./finish.ts";
import { drawGlaze } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { rounded } from "./outlines.ts";
import { drawGroove } from "./separator.ts";

/** The values of `listviewheaderstyle`. */
const [FLAT, GLASSY, RAISED] = [0, 1, 2];

function drawGlassyFace(look: Look, box: Rect): void {
  const finish = new Finish(look, look.get(OPTIONS.glazeStyle) === 0 ? { rim: OFF } : {});
  const face = rounded({ ...box, height: box.height - 1 }, look.roundness, NO_CORNERS);
  drawGlaze(finish, look.color("bg"), face, Path.rect(box));
}

function drawRaisedFace(look: Look, { width, height }: Rect): void {
  const shadow = shade(look.color("bg"), 0.925);
  const band = rect(0, height - 4, width, 3);
  if (new Finish(look).isShaded) look.canvas.fillRect(band, blend(downwards(band), withAlpha(shadow, 0), shadow));
  else look.canvas.fillRect(rect(0, height - 3, width, 2), shadow);
}

function drawHeader(look: Look, box: Rect): void {
  const { canvas } = look;
  const { width, height } = box;
  const finish = new Finish(look);
  const style = look.get(OPTIONS.headerStyle);
  const { first, last, resizable } = headerPlace(look.widget);
  const isLeftmost = look.isRtl ? last : first;
  const leftEdge = isLeftmost ? Path.line(0.5, height - 1, 0.5, 0.5) : new Path().moveTo(0, 0.5);
  const fixed = style === GLASSY ? finish.fixedBorder : undefined;
  const border = shade(fixed?.[1] ?? look.grey(style === RAISED ? "medium" : "soft"), finish.borderShades[1]);
  if (style === FLAT) canvas.stroke(leftEdge.lineTo(width, 0.5), shade(look.grey("soft"), 1.3));
  else if (style === GLASSY) drawGlassyFace(look, box);
  else if (style === RAISED) drawRaisedFace(look, box);
  else canvas.stroke(leftEdge, border);
  canvas.fillRect(rect(0, height - 1, width, 1), border);
  if (last && !resizable) return;
  if (style === GLASSY && look.get(OPTIONS.glazeStyle) > 0)
    canvas.fillRect(rect(width - 1, 0, 1, height - 1), shade(fixed?.[0] ?? look.grey("soft"), finish.borderShades[0]));
  else drawGroove(look, rect(width - 2, 4, 2, height - 8), true, 0);
}

export const drawColumnHeader: Part = ({ rect: box, state }, look) => {
  look.context.background(state, box);
  drawInto(look.canvas, box, {}, ({ width, height }) => drawHeader(look, rect(0, 0, width, height)));
};
