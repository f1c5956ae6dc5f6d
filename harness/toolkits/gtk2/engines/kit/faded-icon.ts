import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { State } from "../../../../model/state.ts";
import { iconInState, withSaturation } from "../builtin/icon.ts";

const OPACITY = 0.3;
const SATURATION = Math.fround(0.1);

function faded(icon: Bitmap): Bitmap {
  const { data } = withSaturation(icon, SATURATION);
  return { ...icon, hasAlpha: true, data: data.map((value, at) => (at % 4 === 3 ? value * OPACITY : value)) };
}

/** Makes an insensitive icon grey and translucent, where GTK's own engine stipples it. */
export function fadedIconInState(icon: Bitmap, state: State): Bitmap {
  return state === "insensitive" ? faded(icon) : iconInState(icon, state);
}
