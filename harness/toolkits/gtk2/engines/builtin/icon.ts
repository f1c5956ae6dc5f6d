import { type Bitmap, mapColors } from "../../../../graphics/images/bitmap.ts";
import type { State } from "../../../../model/state.ts";

// gdk-pixbuf takes the saturation in single precision, and drops every fraction.
const DIM = Math.fround(0.8);
const VIVID = Math.fround(1.2);
const DIM_BRIGHTNESS = 0.7;

function greyOf(red: number, green: number, blue: number): number {
  return Math.trunc(red * 0.3 + green * 0.59 + blue * 0.11);
}

function saturated(channel: number, grey: number, saturation: number): number {
  return (1 - saturation) * grey + Math.fround(saturation * channel);
}

function dimmed(icon: Bitmap): Bitmap {
  return mapColors(icon, (color, x, y) => {
    const grey = greyOf(...color);
    return color.map((channel) => ((x + y) % 2 ? saturated(channel, grey, DIM) * DIM_BRIGHTNESS : grey / 2 + 127));
  });
}

export function withSaturation(icon: Bitmap, saturation: number): Bitmap {
  return mapColors(icon, (color) => color.map((channel) => saturated(channel, greyOf(...color), saturation)));
}

export function iconInState(icon: Bitmap, state: State): Bitmap {
  if (state === "insensitive") return dimmed(icon);
  return state === "prelight" ? withSaturation(icon, VIVID) : icon;
}
