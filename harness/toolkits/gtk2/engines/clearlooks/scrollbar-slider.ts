import { type Rgba, toRgba, withAlpha } from "../../../../base/color/color.ts";
import { mix, shade, toHls } from "../../../../base/color/shade.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import type { PaintCall } from "../../paint/calls.ts";
import { downwards } from "../kit/ramps.ts";
import { sliderJunction } from "../kit/scrollbars.ts";
import { type Sheen, stepped } from "../kit/sheen.ts";
import { joinedSlider } from "../kit/slider-joints.ts";
import type { Brush, ByVariant } from "./brush.ts";
import { faceOf } from "./finishes.ts";
import { ridges } from "./grips.ts";
import { OPTIONS } from "./options.ts";
import type { Grey } from "./palette.ts";
import { drawGleam, lightening } from "./relief.ts";
import { hoverLit } from "./scale.ts";

/** Draws a horizontal slider, in the theme's colour for sliders if it has one. */
type Slider = (brush: Brush, box: Rect, tint: Rgba | undefined) => void;

export function isTinted({ style }: Brush): boolean {
  return style.option(OPTIONS.colorizeScrollbar) === true || style.option(OPTIONS.scrollbarColor) !== undefined;
}

function tintOf(brush: Brush): Rgba | undefined {
  const given = brush.style.option(OPTIONS.scrollbarColor);
  if (given) return toRgba(given);
  return brush.style.option(OPTIONS.colorizeScrollbar) ? brush.accent("fill") : undefined;
}

export function matteEdge(brush: Brush, box: Rect): Ink {
  const [lift, towardsBottom] = brush.variant === "CLASSIC" ? [1.08, 1.1] : [1.05, 1.2];
  return lightening(box, shade(brush.grey("edge"), lift), towardsBottom);
}

function fillFace(brush: Brush, box: Rect, color: Rgba, table: Sheen): void {
  brush.fill(inset(box, 1), brush.sheen([0, 1, 0, box.height - 2], color, table));
}

function drawLining(brush: Brush, box: Rect, color: Rgba, factor: number, alpha: number): void {
  brush.outline(inset(box, 1), withAlpha(shade(color, factor), alpha));
}

function firstRidge({ width, height }: Rect, margin: number): Rect {
  return rect(half(width) - 4, margin, 1, height - 2 * margin);
}

function drawPlainMatte(brush: Brush, box: Rect, gleam: number): void {
  const [face, ridge] = [inset(box, 1), firstRidge(box, 4)];
  brush.fill(face, brush.sheen(downwards(face), brush.bg(), faceOf(brush)));
  drawGleam(brush, face, shade(brush.bg(), gleam), 0);
  brush.outline(box, matteEdge(brush, box));
  brush.canvas.fill(ridges(ridge, 3), brush.grey("soft"));
  brush.canvas.fill(ridges(translate(ridge, 1, 0), 3), brush.grey("glint"));
}

function matte(gleam: number, tintedFace: Sheen, tintedEdge: Grey): Slider {
  return (brush, box, tint) => {
    if (!tint) {
      drawPlainMatte(brush, box, gleam);
      return;
    }
    const color = hoverLit(brush, tint);
    fillFace(brush, box, color, tintedFace);
    drawLining(brush, box, color, 1.3, 0.5);
    brush.outline(box, brush.grey(tintedEdge));
  };
}

/** Darker where the slider would not stand out from the window, and for yellows and greens. */
function gummyRidgeColor(brush: Brush, color: Rgba, tinted: boolean): Rgba {
  const [own, window] = [toHls(color), toHls(brush.bg("normal"))];
  const alike = Math.abs(own.saturation - window.saturation) < 0.3 && Math.abs(own.lightness - window.lightness) < 0.2;
  const dark = shade(color, alike ? 0.475 : 0.575);
  return tinted && own.hue > 25 && own.hue < 195 ? shade(dark, 0.85) : dark;
}

const SLIDERS: ByVariant<Slider> = {
  CLASSIC: matte(1.01, stepped(1.1, 1.05, 0.98, 1), "strong"),
  INVERTED: matte(0.95, stepped(1, 0.98, 1.05, 1.1), "darkest"),
  GLOSSY(brush, box, tint) {
    const color = hoverLit(brush, tint ?? brush.bg("normal"));
    fillFace(brush, box, color, faceOf(brush));
    if (tint) drawLining(brush, box, color, 1.25, 0.5);
    brush.outline(box, mix(brush.grey("strong"), color, tint ? 0.4 : 0.2));
  },
  GUMMY(brush, box, tint) {
    const resting = tint ?? brush.bg("normal");
    const [color, dark] = [hoverLit(brush, resting), gummyRidgeColor(brush, resting, tint !== undefined)];
    fillFace(brush, box, color, faceOf(brush));
    if (tint) drawLining(brush, box, color, 1.3, 0.2);
    else drawGleam(brush, inset(box, 1), color, 0);
    brush.outline(box, mix(dark, resting, tint ? 0.3 : 0.2));
    brush.canvas.fill(ridges(firstRidge(box, 5), 3), dark);
  },
};

/** A slider shares its border with a stepper that it touches. */
export function drawScrollbarSlider(given: Brush, { rect: place, orientation }: PaintCall<"slider">): void {
  const transpose = orientation === "vertical";
  given.placed(joinedSlider(place, sliderJunction(given.widget), transpose), { transpose }, (brush, box) =>
    SLIDERS[brush.variant](brush, box, tintOf(brush)),
  );
}
