import type { Border, Size } from "../../../../base/geometry/rect.ts";
import type { DrawContext } from "../engine.ts";
import { isAnyOf } from "./ancestry.ts";

// Style properties that engines ask of any widget, with what they assume where its class lacks them.

export function expanderSize({ widget, style }: DrawContext): number {
  return isAnyOf(widget, "GtkExpander", "GtkTreeView", "GtkToolItemGroup") ? style.number("expander-size") : 12;
}

export function optionIndicatorSize({ widget, style }: DrawContext): Size {
  return (widget.isA("GtkOptionMenu") ? style.size("indicator-size") : undefined) ?? { width: 7, height: 13 };
}

export function optionIndicatorSpacing({ widget, style }: DrawContext): Border {
  const spacing = widget.isA("GtkOptionMenu") ? style.border("indicator-spacing") : undefined;
  return spacing ?? { left: 7, right: 5, top: 2, bottom: 2 };
}
