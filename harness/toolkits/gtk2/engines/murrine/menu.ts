import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { div } from "../../../../base/geometry/numbers.ts";
import { inset, isEmpty, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import type { Rounded } from "../kit/contours.ts";
import { drawInto } from "../kit/orient.ts";
import { downwards, ramp } from "../kit/ramps.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { blurred } from "./blur.ts";
import { drawButton } from "./button.ts";
import { Finish } from "./finish.ts";
import { drawBorder, drawClippedGlaze } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { areaPath, linePath, rounded, stripesPath, within } from "./outlines.ts";

const STRIPE_WIDTH = 3;
const CLOUD = { blur: 30, top: 15, greatestHeight: 300 };

/** A soft patch of colour over the top of the menu, fading downwards. */
function drawCloud({ canvas, paper }: Look, menu: Rect, color: Rgba): void {
  const box = { ...menu, height: Math.min(menu.height, CLOUD.greatestHeight) };
  if (isEmpty(box)) return;
  const isBetween = (at: number, one: number, other: number): boolean => at < one !== at < other;
  const coverage = (x: number, y: number): number =>
    Number(isBetween(x, CLOUD.blur, box.width - CLOUD.blur) && isBetween(y, CLOUD.top, box.height - CLOUD.blur));
  canvas.image(blurred(box, color, CLOUD.blur, coverage), box.x, box.y);
  const veil = ramp(downwards(inset(box, -CLOUD.top)), [
    [0.25, withAlpha(paper, 0)],
    [1, paper],
  ]);
  canvas.fillRect(box, veil);
}

function frameColor(look: Look, style: number): Rgba {
  if (style === 3) return look.edge(look.paper, 1.1);
  return look.grey(style === 2 ? "faint" : "strong");
}

export const drawMenu: Part = ({ rect: box }, look) => {
  const { canvas } = look;
  const style = look.get(OPTIONS.menuStyle);
  const line = inset(box, 0.5);
  if (style === 1) {
    canvas.stroke(Path.rect({ ...line, width: STRIPE_WIDTH }), shade(look.accent, 0.5));
    canvas.fillRect({ ...line, width: STRIPE_WIDTH }, look.accent);
  }
  canvas.stroke(Path.rect(line), frameColor(look, style));
  if (style === 2 || style === 3) drawCloud(look, box, shade(look.paper, style === 2 ? 1.14 : 0.96));
};

const BORDER_OPACITY = 0.8;

type Highlight = (finish: Finish, fill: Rgba, shape: Rounded) => void;

const drawFlat: Highlight = (given, fill, shape) => {
  const finish = given.with({ ownFill: true, ownBorder: true });
  const { canvas, accentEdge } = finish.look;
  const line = within(shape, 0.5);
  canvas.fill(areaPath(shape), finish.faceInk(fill, shape.box));
  canvas.fill(areaPath(line), withAlpha(accentEdge, 0.15));
  // Murrine traces this border twice, which thickens its curves.
  canvas.fade(BORDER_OPACITY, () => {
    for (const path of [areaPath(line), linePath(line)]) canvas.stroke(path, finish.borderInk(accentEdge, line.box));
  });
};

const drawGlassy: Highlight = (finish, fill, shape) => {
  const border = (): void => drawBorder(finish, finish.look.accentEdge, shape, BORDER_OPACITY);
  drawClippedGlaze(finish, fill, within(shape, 1), areaPath(shape), border);
};

const drawStriped: Highlight = (finish, fill, shape) => {
  const { look } = finish;
  const { width, height } = shape.box;
  look.canvas.fill(areaPath(shape), finish.faceInk(fill, shape.box));
  look.canvas.fill(stripesPath(width, height, div(height, 5)), withAlpha(look.edge(fill, 0.65), 0.15));
  drawBorder(finish, look.accentEdge, shape, BORDER_OPACITY);
};

const HIGHLIGHTS = [drawFlat, drawGlassy, drawStriped];

export const drawMenuItem: Part = ({ rect: box }, look) => {
  const isInBar = look.widget.parent?.isA("GtkMenuBar");
  if (isInBar && look.get(OPTIONS.menuBarItemStyle) !== 0) {
    const tab = { box: { ...box, height: box.height + 1 }, corners: CORNERS_AT.top, margin: 0, reliefLimit: 0 };
    drawButton(look, { ...tab, pressed: false, color: look.color("bg", "prelight") });
    return;
  }
  const indent = !isInBar && look.get(OPTIONS.menuStyle) === 1 ? STRIPE_WIDTH : 0;
  const finish = new Finish(look);
  const draw = HIGHLIGHTS[look.get(OPTIONS.menuItemStyle)] ?? drawGlassy;
  drawInto(look.canvas, { ...box, x: box.x + indent }, {}, ({ width, height }) =>
    draw(finish, finish.fixedMiddle ?? look.accent, rounded(rect(0, 0, width - indent, height), look.roundness)),
  );
};
