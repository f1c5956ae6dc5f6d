import { type Rgba, withAlpha } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { optionIndicatorSize, optionIndicatorSpacing } from "../kit/metrics.ts";
import { OPPOSITE } from "../kit/notebooks.ts";
import { drawInto } from "../kit/orient.ts";
import { CORNERS_AT } from "../kit/shapes.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { type Button, drawButton } from "./button.ts";
import type { Look, Part } from "./look.ts";
import { OPTIONS } from "./options.ts";

const COMBO_ARROW_WIDTH = 21;

function accentFill(look: Look): Rgba | undefined {
  if (look.state === "prelight") return shade(look.accent, look.get(OPTIONS.prelightShade));
  return look.state === "normal" ? look.accent : undefined;
}

/** Two buttons side by side, of which the one under the arrow has the selection's colour. */
function drawSplitButton(look: Look, button: Button, arrowWidth: number): void {
  const { canvas, margin } = look;
  const { box } = button;
  const span = (from: number, to: number): Rect => {
    const part = rect(box.x + from, box.y, to - from, box.height);
    return look.isRtl ? mirror(part, box) : part;
  };
  const seam = box.width - arrowWidth - 3 * margin;
  const end = trailingSide(look.widget);
  canvas.clip(span(0, seam), () =>
    drawButton(look, { ...button, box: span(0, seam + 1 + margin), corners: CORNERS_AT[OPPOSITE[end]] }),
  );
  const accented = { color: accentFill(look), tuning: { ownFill: true, ownBorder: true }, corners: CORNERS_AT[end] };
  canvas.clip(span(seam, box.width), () =>
    drawButton(look, { ...button, ...accented, box: span(seam - margin, box.width) }),
  );
}

export function drawComboButton(look: Look, button: Button): void {
  if (look.get(OPTIONS.comboStyle) !== 1) drawButton(look, button);
  else if (look.widget.parent?.facts.appearsAsList) drawButton(look, { ...button, color: accentFill(look) });
  else drawSplitButton(look, button, COMBO_ARROW_WIDTH);
}

function indicatorWidth({ context }: Look): number {
  const { left, right } = optionIndicatorSpacing(context);
  return optionIndicatorSize(context).width + left + right;
}

function drawDividedButton(look: Look, box: Rect): void {
  const { canvas, style } = look;
  const upright = box.width < box.height / 2 || (box.width < box.height && look.get(OPTIONS.glazeStyle) > 0);
  drawButton(look, { box, upright });
  const room = indicatorWidth(look) + style.xthickness;
  const line = rect(
    look.isRtl ? room : box.width - room,
    style.ythickness + 2,
    1,
    box.height - 3 * style.ythickness - 1,
  );
  drawInto(canvas, box, { transpose: upright }, () => canvas.fillRect(line, withAlpha(look.grey("dark"), 0.4)));
}

export const drawOptionMenu: Part = ({ rect: box }, look) => {
  const style = look.get(OPTIONS.comboStyle);
  if (style === 0) drawDividedButton(look, box);
  else if (style === 1) drawSplitButton(look, { box }, indicatorWidth(look));
  else drawButton(look, { box });
};
