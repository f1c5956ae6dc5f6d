import type { Size } from "../../../../base/geometry/rect.ts";
import type { Style } from "../../style/style.ts";

/** The thickness of a menu bar's or a toolbar's frame, which takes no room when its `shadow-type` is none. */
export function barFrame(style: Style): Size {
  if (style.choice("shadow-type") === "none") return { width: 0, height: 0 };
  return { width: style.xthickness, height: style.ythickness };
}
