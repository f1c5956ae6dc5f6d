import type { Border } from "../../../base/geometry/rect.ts";
import type { Properties } from "../builder/properties.ts";

export const PACK_DIRECTIONS = ["ltr", "rtl", "ttb", "btt"] as const;
export type PackDirection = (typeof PACK_DIRECTIONS)[number];

interface Shell {
  readonly props: Properties;
  readonly isRtl: boolean;
  isA(type: string): boolean;
}

/** The way that a menu bar's items, or the parts of each item, follow one another. */
export interface Flow {
  readonly vertical: boolean;
  /** Whether it starts from the right or the bottom. Right-to-left text reverses vertical flows too. */
  readonly reversed: boolean;
}

/** The flow that a menu bar's property asks for. In any other parent, it follows the text. */
export function flowIn(shell: Shell | undefined, property: "pack-direction" | "child-pack-direction"): Flow {
  const direction = shell?.isA("GtkMenuBar") ? shell.props.choice(property, PACK_DIRECTIONS, "ltr") : "ltr";
  const backwards = direction === "rtl" || direction === "btt";
  return { vertical: direction === "ttb" || direction === "btt", reversed: backwards !== (shell?.isRtl ?? false) };
}

export function startOf({ vertical, reversed }: Flow): keyof Border {
  if (vertical) return reversed ? "bottom" : "top";
  return reversed ? "right" : "left";
}
