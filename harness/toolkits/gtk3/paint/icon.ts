import { half } from "../../../base/geometry/numbers.ts";
import { isEmpty, outsetBy, type Point, type Rect } from "../../../base/geometry/rect.ts";
import type { Style } from "../css/style.ts";
import type { Matrix, Shadow } from "../css/values.ts";
import type { Icon } from "../icons/finder.ts";
import { type BuiltinIcon, builtinDrawing } from "./builtin-icons.ts";
import { openImage } from "./images/open.ts";
import { blur } from "./pixels/blur.ts";
import { bitmapDrawing, type Drawing, place, toSurface, transformed } from "./pixels/drawing.ts";
import { combine, IDENTITY, invert, moving, roundOut } from "./pixels/matrix.ts";
import { sample } from "./pixels/sample.ts";
import { Surface, solid } from "./pixels/surface.ts";
import { extentsOf, inPaintOrder } from "./shadows.ts";
import type { PaintTarget } from "./target.ts";

function withShadows(drawing: Drawing, shadows: readonly Shadow[], scale: number): Drawing {
  if (shadows.length === 0) return drawing;
  return {
    key: `(${drawing.key}) over ${JSON.stringify(shadows)}`,
    bounds: outsetBy(roundOut(drawing.bounds), extentsOf(shadows)),
    passes: (drawing.passes ?? 1) + shadows.length,
    paint(surface, matrix) {
      const icon = toSurface(drawing, surface, matrix);
      for (const { x, y, blur: radius, color } of shadows) {
        const moved = new Surface(surface);
        moved.paint(sample(icon, moving(x * scale, y * scale)));
        surface.paint(solid(color), blur(moved.alpha(), radius, scale));
      }
      surface.paint(sample(icon, IDENTITY));
    },
  };
}

function about(x: number, y: number, transform: Matrix): Matrix {
  return combine(moving(x, y), transform, moving(-x, -y));
}

/** Draws with the style's transform about `centre`, and with its shadows, which are not transformed. */
function drawStyled({ canvas }: PaintTarget, style: Style, drawing: Drawing, origin: Point, centre: Point): void {
  const transform = style.get("-gtk-icon-transform");
  if (isEmpty(drawing.bounds) || (transform && !invert(transform))) return;
  const turned = transform ? transformed(drawing, about(centre.x, centre.y, transform)) : drawing;
  place(canvas, withShadows(turned, inPaintOrder(style.get("-gtk-icon-shadow")), canvas.scale), origin.x, origin.y);
}

/** Draws a node's `-gtk-icon-source` over `box`. Where that is `builtin`, it draws the given shape, if any. */
export function drawIconSource(target: PaintTarget, style: Style, box: Rect, builtin?: BuiltinIcon): void {
  const source = isEmpty(box) ? undefined : style.get("-gtk-icon-source");
  const drawing =
    source === "builtin"
      ? builtin && builtinDrawing(style, builtin, box)
      : source && openImage(target, style, "-gtk-icon-source", source)?.draw(box);
  if (drawing) drawStyled(target, style, drawing, box, { x: box.width / 2, y: box.height / 2 });
}

/** Draws an icon from the `IconFinder` with its top left corner at (x, y). */
export function drawIcon(target: PaintTarget, style: Style, icon: Icon, x: number, y: number): void {
  if (isEmpty(icon)) return;
  const centre = { x: half(icon.width), y: half(icon.height) };
  drawStyled(target, style, bitmapDrawing(icon.bitmap, icon.density), { x, y }, centre);
}
