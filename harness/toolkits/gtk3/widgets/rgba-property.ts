import { type Rgba, rgba, toRgba } from "../../../base/color/color.ts";
import { parseColor } from "../../../base/color/parse.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import type { Properties } from "../../common/builder/properties.ts";

function parseRgba(text: string): Rgba | undefined {
  const [, alpha, list] = /^rgb(a?)\s*\(([^()]*)\)\s*$/.exec(text) ?? [];
  if (list === undefined) {
    const color = parseColor(text);
    return color && toRgba(color);
  }
  const parts = list.split(",").map((part, index) => {
    const whole = index === 3 ? 1 : part.includes("%") ? 100 : 255;
    return clamp(Number.parseFloat(part) / whole, 0, 1);
  });
  const [r = 0, g = 0, b = 0, a = 1] = parts;
  return parts.length === (alpha ? 4 : 3) && parts.every(Number.isFinite) ? rgba(r, g, b, a) : undefined;
}

/** A GdkRGBA: a name, `#rrggbb`, `rgb()` or `rgba()`. */
export function rgbaProperty(props: Properties, name: string): Rgba | undefined {
  const text = props.string(name);
  return text === undefined ? undefined : (parseRgba(text) ?? props.refuse(name, "a colour"));
}
