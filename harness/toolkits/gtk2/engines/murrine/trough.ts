import type { Rgba } from "../../../../base/color/color.ts";
import { shade } from "../../../../base/color/shade.ts";
import type { Ink } from "../../../../graphics/svg/ink.ts";
import { type Axis, blend } from "../kit/ramps.ts";
import type { Look } from "./look.ts";
import { OPTIONS } from "./options.ts";

/** The floor of a trough. `across` runs from one long side to the other. */
export function troughInk(look: Look, color: Rgba, across: Axis): Ink {
  const [near, far] = look.get(OPTIONS.troughShades);
  return blend(across, shade(color, near), shade(color, far));
}

export function troughBorderInk(look: Look, color: Rgba, across: Axis): Ink {
  const [floor, border] = [look.get(OPTIONS.troughShades), look.get(OPTIONS.troughBorderShades)];
  return blend(across, shade(color, floor[0] * border[0]), shade(color, floor[1] * border[1]));
}
