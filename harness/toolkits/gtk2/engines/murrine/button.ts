import { type Rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade } from "../../../../base/color/shade.ts";
import { type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { drawInto } from "../kit/orient.ts";
import { ALL_CORNERS, CORNERS_AT, type Corners } from "../kit/shapes.ts";
import { trailingSide } from "../kit/surroundings.ts";
import { Finish, OFF, type Tuning } from "./finish.ts";
import { drawBorder, drawClippedGlaze, insidePath } from "./glaze.ts";
import type { Look } from "./look.ts";
import { OPTIONS } from "./options.ts";
import { rounded, within } from "./outlines.ts";
import { drawInnerShadow, drawRelief, reliefOf } from "./relief.ts";

export interface Button {
  readonly box: Rect;
  /** Drawn with the axes exchanged. The corners are named as before the exchange. */
  readonly upright?: boolean;
  readonly corners?: Corners;
  /** By default, whether the state is `active`. */
  readonly pressed?: boolean;
  /** In place of the style's `bg` and of the margin that its thickness gives. */
  readonly color?: Rgba | undefined;
  readonly margin?: number;
  /** The highest `reliefstyle` that applies. */
  readonly reliefLimit?: number;
  /** Whether `default_button_color` applies. */
  readonly takesDefaultColor?: boolean;
  readonly tuning?: Tuning;
}

export interface Coat {
  readonly finish: Finish;
  readonly fill: Rgba;
  /** Before it is blended with the fill. */
  readonly border: Rgba;
}

const DISABLED: Tuning = { gradient: 3, border: 2, glow: 2, highlight: 2, rim: 2 };

export function buttonCoat(look: Look, pressed: boolean, { color, tuning }: Partial<Button> = {}): Coat {
  const finish = new Finish(look, { ...(look.isDisabled && DISABLED), ...(pressed && { rim: OFF }), ...tuning });
  const fill = finish.fixedMiddle ?? color ?? look.color("bg");
  return { finish, fill, border: look.edge(fill, look.isDisabled ? 0.75 : 0.475) };
}

/** The default button is tinted, and has a darker border. */
function markedAsDefault(look: Look, { finish, fill, border }: Coat, { takesDefaultColor }: Button): Coat {
  const tint = takesDefaultColor && look.style.option(OPTIONS.defaultButtonColor);
  return {
    finish: finish.with(tint ? { ownFill: true, ownBorder: true } : { borderTint: 0.8 }),
    fill: tint ? mix(fill, toRgba(tint), 0.8) : mix(fill, look.accent, 0.2),
    border: look.edge(border, 0.8),
  };
}

function drawLevelButton(look: Look, button: Button, { width, height }: Size): void {
  const { corners = ALL_CORNERS, pressed = look.state === "active", margin = look.margin } = button;
  const plain = buttonCoat(look, pressed, button);
  const isDefault = look.widget.hasDefault && !look.isDisabled;
  const { finish, fill, border } = isDefault ? markedAsDefault(look, plain, button) : plain;
  const shape = within(rounded(rect(0, 0, width, height), look.roundness, corners), margin);
  const relief = reliefOf(look, !pressed, button.reliefLimit);
  drawRelief(look, relief, shape, border);
  const face = within(shape, 1, -1);
  drawClippedGlaze(finish, fill, face, insidePath(shape), () => {
    if (pressed) drawInnerShadow(look.canvas, withAlpha(shade(fill, 0.94), 0.58), face.box, 3);
  });
  drawBorder(relief === "well" ? finish.with({ borderRun: "flipped" }) : finish, mix(border, fill, 0.4), shape);
}

export function drawButton(look: Look, button: Button): void {
  drawInto(look.canvas, button.box, { transpose: button.upright ?? false }, (size) =>
    drawLevelButton(look, button, size),
  );
}

/** A narrow button is drawn on its side, and so is any tall one with a curved gloss. */
export function standsUpright(look: Look, { width, height }: Size): boolean {
  if (width >= height) return false;
  return width < height / 2 || (look.get(OPTIONS.highlightShade) !== 1 && look.get(OPTIONS.glazeStyle) > 0);
}

/** A box that reaches one pixel further towards the entry beside it, if the style is thick enough. */
export function reachingEntry(look: Look, box: Rect): Rect {
  if (look.style.xthickness <= 1) return box;
  return { ...box, x: look.isRtl ? box.x : box.x - 1, width: box.width + 1 };
}

/** The button at the end of an entry: square where they meet, and without a shadow. */
export function attachedButton(look: Look, box: Rect): Button {
  const upright = standsUpright(look, box);
  const corners = look.roundness > 0 ? CORNERS_AT[upright ? "bottom" : trailingSide(look.widget)] : ALL_CORNERS;
  return { box: reachingEntry(look, box), upright, corners, reliefLimit: 1 };
}
