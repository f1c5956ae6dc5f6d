import type { PaintedWidget } from "../../paint/painted-widget.ts";

export function isAnyOf(widget: PaintedWidget | undefined, ...types: string[]): boolean {
  return types.some((type) => widget?.isA(type));
}

/** The nearest widget of one of the classes, starting with `widget` itself. */
export function closest(widget: PaintedWidget | undefined, ...types: string[]): PaintedWidget | undefined {
  return !widget || isAnyOf(widget, ...types) ? widget : closest(widget.parent, ...types);
}
