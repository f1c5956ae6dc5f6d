import type { StyleNode } from "../css/node.ts";
import { ORIENTATIONS, type Orientation } from "./measure.ts";
import type { Widget } from "./widget.ts";

/** The `orientation` property, or what a class such as GtkVBox stands for. */
export function orientationOf({ context, type, props }: Widget, usual: Orientation = "horizontal"): Orientation {
  const isVertical = context.classes.ancestry(type).some((name) => /^GtkV[A-Z]/.test(name));
  return props.choice("orientation", ORIENTATIONS, isVertical ? "vertical" : usual);
}

/** Gives a node the class `horizontal` or `vertical`. */
export function showOrientation(node: StyleNode, orientation: Orientation): void {
  for (const name of ORIENTATIONS) node.setClass(name, name === orientation);
}
