import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Values } from "../css/values.ts";
import { derive } from "./derive.ts";
import { faded } from "./symbolic.ts";

/** The grey with which GTK highlights an icon, in the blend mode color-dodge and through the icon's own shape. */
const DODGE = 0.1;

function highlighted(bitmap: Bitmap): Bitmap {
  const data = bitmap.data.map((value, at, all) => {
    const alpha = (all[at | 3] ?? 0) / 255;
    if (at % 4 === 3) return Math.round(255 * alpha * (2 - alpha));
    const mixed = (1 - alpha) * (value + 255 * DODGE) + alpha * Math.min(255, value / (1 - DODGE));
    return Math.min(255, Math.round(mixed / (2 - alpha)));
  });
  return { ...bitmap, data };
}

export function withEffect(bitmap: Bitmap, effect: Values["-gtk-icon-effect"]): Bitmap {
  if (effect === "none") return bitmap;
  return effect === "dim" ? faded(bitmap, 0.5) : derive(bitmap, effect, () => highlighted(bitmap));
}
