import { isEmpty, type Rect } from "../../../base/geometry/rect.ts";
import { bySide, WIDTHS } from "../css/sides.ts";
import type { Style } from "../css/style.ts";
import type { Area, BlendMode } from "../css/values.ts";
import { drawLayer, type Layer, ofLayer } from "./background-layer.ts";
import { drawBoxShadow } from "./box-shadow.ts";
import { fillBox, type RoundedBox, roundBox, shrink } from "./rounded-box.ts";
import { inPaintOrder } from "./shadows.ts";
import type { PaintTarget } from "./target.ts";

/** A node's three boxes. Each reads its values from the style when it is first asked for. */
function areasOf(style: Style, borderBox: Rect): (area: Area) => RoundedBox {
  const known: Partial<Record<Area, RoundedBox>> = {};
  const inside = (outer: Area, kind: keyof typeof WIDTHS): RoundedBox => {
    const sides = bySide((side) => Math.trunc(style.get(WIDTHS[kind][side])));
    return shrink(boxOf(outer), sides);
  };
  const compute = (area: Area): RoundedBox => {
    if (area === "border-box") return roundBox(borderBox, style, "border");
    return area === "padding-box" ? inside("border-box", "border") : inside("padding-box", "padding");
  };
  const boxOf = (area: Area): RoundedBox => (known[area] ??= compute(area));
  return boxOf;
}

/** GTK accepts `soft-light`, but does not apply it. */
function modeOf({ style, index }: Layer): Exclude<BlendMode, "soft-light"> {
  const mode = ofLayer(style.get("background-blend-mode"), index);
  return mode === "soft-light" ? "normal" : mode;
}

function drawFill(target: PaintTarget, style: Style, boxOf: (area: Area) => RoundedBox): void {
  const { canvas } = target;
  const [color, images] = [style.get("background-color"), style.get("background-image")];
  if (color.a <= 0 && !images.some(Boolean)) return;
  const layers = images.flatMap((image, index): Layer[] => (image ? [{ image, index, style, boxOf }] : []));
  const drawAll = (): void => {
    // Cairo's "saturate" is not that of CSS: it only fills what is still clear.
    for (const layer of layers) if (modeOf(layer) === "saturate") drawLayer(target, layer);
    if (color.a > 0) fillBox(canvas, boxOf(ofLayer(style.get("background-clip"), images.length - 1)), color);
    for (const layer of layers.toReversed()) {
      const mode = modeOf(layer);
      if (mode === "normal") drawLayer(target, layer);
      else if (mode !== "saturate") canvas.blend(mode, () => drawLayer(target, layer));
    }
  };
  if (layers.every((layer) => modeOf(layer) === "normal")) drawAll();
  else canvas.blend("normal", drawAll);
}

/** Draws a node's outer shadows, its colour, its images and its inner shadows. */
export function drawBackground(target: PaintTarget, style: Style, borderBox: Rect): void {
  if (borderBox.width < 0 || borderBox.height < 0) return;
  const boxOf = areasOf(style, borderBox);
  const shadows = inPaintOrder(style.get("box-shadow"));
  for (const shadow of shadows) if (!shadow.inset) drawBoxShadow(target.canvas, shadow, boxOf("border-box"));
  if (!isEmpty(borderBox)) drawFill(target, style, boxOf);
  for (const shadow of shadows) if (shadow.inset) drawBoxShadow(target.canvas, shadow, boxOf("padding-box"));
}
