import type { Size } from "../../../base/geometry/rect.ts";
import type { Extent } from "./measure.ts";
import type { Widget } from "./widget.ts";

/** Both sides of a widget, of which the second depends on the first. `choose` picks each side from what is measured. */
export function preferredSize(
  widget: Widget,
  choose: keyof Extent | ((extent: Extent, side: keyof Size) => number),
): Size {
  const pick = typeof choose === "function" ? choose : (extent: Extent): number => extent[choose];
  // The order matters for a constant size too, if a size group joins it to one that is not.
  if (widget.requestMode !== "height-for-width") {
    const height = pick(widget.measure("vertical"), "height");
    return { width: pick(widget.measure("horizontal", height), "width"), height };
  }
  const width = pick(widget.measure("horizontal"), "width");
  return { width, height: pick(widget.measure("vertical", width), "height") };
}
