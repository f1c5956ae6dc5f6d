import type { Side } from "../../paint/enums.ts";
import type { Widget } from "../widget.ts";
import { PACK_DIRECTIONS } from "./pack-direction.ts";

/** The way that a menu bar's items, or the parts of each item, follow one another. */
export interface Flow {
  readonly vertical: boolean;
  /** Whether it starts from the right or the bottom. Right-to-left text reverses vertical flows too. */
  readonly reversed: boolean;
}

/** The flow that a menu bar's property asks for. In any other parent, it follows the text. */
export function flowIn(shell: Widget | undefined, property: "pack-direction" | "child-pack-direction"): Flow {
  const direction = shell?.isA("GtkMenuBar") ? shell.props.choice(property, PACK_DIRECTIONS, "ltr") : "ltr";
  const backwards = direction === "rtl" || direction === "btt";
  return { vertical: direction === "ttb" || direction === "btt", reversed: backwards !== (shell?.isRtl ?? false) };
}

export function startOf({ vertical, reversed }: Flow): Side {
  if (vertical) return reversed ? "bottom" : "top";
  return reversed ? "right" : "left";
}
