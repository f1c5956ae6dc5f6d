import type { Shadow } from "../../paint/enums.ts";
import { bin, type ContainerProps, container, node, type WidgetNode } from "./define.ts";

export { type GridRow, type GridState, type StateGridProps, stateGrid } from "./grid.ts";

export interface TableProps extends ContainerProps {
  /** A table grows to hold its children, so these matter only for empty rows and columns at the end. */
  readonly nRows?: number;
  readonly nColumns?: number;
  readonly rowSpacing?: number;
  readonly columnSpacing?: number;
  readonly homogeneous?: boolean;
}

export interface FrameProps extends ContainerProps {
  /** Text, or any widget. */
  readonly label?: string | WidgetNode;
  readonly labelXalign?: number;
  readonly labelYalign?: number;
  readonly shadowType?: Shadow;
}

export interface AspectFrameProps extends FrameProps {
  readonly xalign?: number;
  readonly yalign?: number;
  /** Width over height. Without it, the child's own is kept. */
  readonly ratio?: number;
}

export interface EventBoxProps extends ContainerProps {
  /** False leaves the parent's background showing. */
  readonly visibleWindow?: boolean;
}

function captioned(type: string, props: Pick<FrameProps, "label"> & ContainerProps, child?: WidgetNode): WidgetNode {
  const { label, ...rest } = props;
  const children = child ? [child] : [];
  return typeof label === "object"
    ? node(type, rest, [...children, { ...label, role: "label" }])
    : node(type, props, children);
}

/** Each child says where it goes, as in `pack: { leftAttach: 1, topAttach: 2 }`. */
export const table = container<TableProps>("GtkTable");
export const eventBox = bin<EventBoxProps>("GtkEventBox");

export function frame(props: FrameProps = {}, child?: WidgetNode): WidgetNode {
  return captioned("GtkFrame", props, child);
}

export function aspectFrame(props: AspectFrameProps = {}, child?: WidgetNode): WidgetNode {
  const all = { ...props, obeyChild: props.ratio === undefined };
  return captioned("GtkAspectFrame", all, child);
}
