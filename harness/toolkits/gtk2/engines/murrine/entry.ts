import { type Rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { inset, padded, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { fitRadius } from "../kit/contours.ts";
import { progressExtent, progressMargin } from "../kit/entry-progress.ts";
import { ALL_CORNERS, CORNERS_AT } from "../kit/shapes.ts";
import { entryState, isComboEntryPart } from "../kit/surroundings.ts";
import { Finish } from "./finish.ts";
import { drawBorder } from "./glaze.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { arcPath, rounded, within } from "./outlines.ts";
import { drawWell } from "./relief.ts";

/** Gives the corners outside a round border the colour that lies behind the widget's window. */
export function clearCorners(look: Look, { width, height }: Rect): void {
  look.canvas.fillRect({ ...look.context.window, width, height }, look.behind);
}

function borderColor(look: Look): Rgba {
  if (!look.showsFocus) return look.grey(look.isDisabled ? "medium" : "dark");
  const given = look.style.option(OPTIONS.focusColor);
  return given ? toRgba(given) : look.accentEdge;
}

/** The line inside the border: all round for the focus, and otherwise a shadow at the top left. */
function drawLining(finish: Finish, border: Rgba, line: Rect): void {
  const { look } = finish;
  const { x, y, width, height } = line;
  if (look.showsFocus) look.canvas.stroke(Path.rect(line), withAlpha(shade(border, 1.54), 0.5));
  else if (finish.isShaded) {
    const shadow = withAlpha(shade(border, 0.925), look.isDisabled ? 0.05 : 0.15);
    look.canvas.stroke(Path.line(x, y + height, x, y).lineTo(x + width, y), shadow);
  }
}

/** An entry that has a button beside it runs on under that. */
function runningOn(look: Look, box: Rect): Rect {
  const { xthickness } = look.style;
  return { ...box, x: look.isRtl ? box.x - xthickness : box.x, width: box.width + xthickness };
}

export const drawEntry: Part<"shadow"> = (call, given) => {
  const { canvas, widget } = given;
  const look = given.inState(entryState(widget, call.state));
  const hasButton = isComboEntryPart(widget) || widget.isA("GtkSpinButton");
  const box = hasButton ? runningOn(look, call.rect) : call.rect;
  const corners = hasButton ? CORNERS_AT[look.isRtl ? "right" : "left"] : ALL_CORNERS;
  const [finish, border] = [new Finish(look, { borderRun: "flipped" }), borderColor(look)];
  clearCorners(look, box);
  canvas.translate(box.x, box.y, () => {
    const shape = rounded(rect(1, 1, box.width - 2, box.height - 2), Math.min(look.roundness, 3), corners);
    canvas.fillRect(inset(shape.box, 1), look.color("base"));
    if (look.get(OPTIONS.reliefStyle) !== 0) drawWell(look, within(shape, -0.5, 1));
    drawLining(finish, border, inset(shape.box, 1.5));
    drawBorder(finish, border, shape);
  });
};

/** How much further the two shapes reach that round only the top left and the bottom right of a bar. */
const OVERHANG = 10;

export const drawEntryProgress: Part = ({ rect: bar }, look) => {
  const { canvas, context, widget } = look;
  const fill = look.color("bg");
  const extent = progressExtent(context, bar);
  const margins = progressMargin(context);
  const field = rect(0, 0, widget.allocation.width - 4, bar.height + margins.top + margins.bottom - 4);
  const roundness = extent ? fitRadius(field, look.roundness) : look.roundness;
  const outline = (box: Rect): Path => arcPath(rounded(box, roundness + 1 - Math.max(...Object.values(margins))));
  const paint = (area: Path, line: Path): void => {
    canvas.fill(area, fill);
    canvas.stroke(line, shade(fill, 0.9));
  };
  if (extent) {
    canvas.clip(outline(extent), () => paint(Path.rect(inset(bar, 0, 1)), Path.rect(inset(bar, -0.5, 0.5))));
    return;
  }
  const mask = { ...bar, ...padded(bar, OVERHANG / 2) };
  canvas.clip(outline(mask), () =>
    canvas.clip(outline(translate(mask, -OVERHANG, -OVERHANG)), () =>
      paint(outline(inset(bar, 1)), outline(inset(bar, 0.5))),
    ),
  );
};
