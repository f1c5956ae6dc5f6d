import { largest } from "../../../base/geometry/numbers.ts";
import type { Border } from "../../../base/geometry/rect.ts";
import type { Style } from "../css/style.ts";
import type { Shadow } from "../css/values.ts";
import { blurReach } from "./pixels/blur.ts";

/** The shadows that show, lowest first. Unlike a browser, GTK draws the last one on top. */
export function inPaintOrder(shadows: readonly Shadow[]): Shadow[] {
  return shadows.filter(({ color }) => color.a > 0);
}

/** How far shadows reach beyond each side of what casts them. Clear ones count too. */
export function extentsOf(shadows: readonly Shadow[]): Border {
  const outer = shadows.filter(({ inset }) => !inset);
  const reach = (offset: (shadow: Shadow) => number): number =>
    largest(outer.map((shadow) => Math.ceil(blurReach(shadow.blur) + shadow.spread + offset(shadow))));
  return {
    top: reach(({ y }) => -y),
    right: reach(({ x }) => x),
    bottom: reach(({ y }) => y),
    left: reach(({ x }) => -x),
  };
}

export function shadowExtents(style: Style): Border {
  return extentsOf(style.get("box-shadow"));
}
