import { bin, type ContainerProps, container, node, type WidgetNode } from "../../common/scene/define.ts";
import type { Shadow, Side } from "../paint/enums.ts";

export { type NotebookPage, type NotebookProps, notebook } from "../../common/scene/notebook.ts";
export {
  type DialogProps,
  dialog,
  type InfoBarProps,
  infoBar,
  type MessageDialogProps,
  messageDialog,
} from "./dialogs.ts";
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

export interface ButtonBoxProps extends ContainerProps {
  readonly spacing?: number;
  readonly layoutStyle?: "spread" | "edge" | "start" | "end" | "center";
}

export interface LayoutProps extends ContainerProps {
  /** The size of the canvas that scrolls. */
  readonly width?: number;
  readonly height?: number;
}

export interface PanedProps extends ContainerProps {
  /** The length of the first pane. */
  readonly position?: number;
  /** Limits `state` to the handle. Without it, the children take the state too. */
  readonly part?: "handle";
}

export interface ExpanderProps extends ContainerProps {
  /** Text, or any widget. */
  readonly label?: string | WidgetNode;
  readonly expanded?: boolean;
  readonly spacing?: number;
  readonly useUnderline?: boolean;
  readonly useMarkup?: boolean;
  readonly labelFill?: boolean;
  /** Lights the header, as the pointer does. Without it, the children take `state` too. */
  readonly part?: "header";
}

export interface HandleBoxProps extends ContainerProps {
  readonly handlePosition?: Side;
  readonly shadowType?: Shadow;
}

export interface ViewportProps extends ContainerProps {
  readonly shadowType?: Shadow;
}

export type ScrollbarPolicy = "always" | "automatic" | "never";

export interface ScrolledWindowProps extends ViewportProps {
  readonly hscrollbarPolicy?: ScrollbarPolicy;
  readonly vscrollbarPolicy?: ScrollbarPolicy;
  /** The corner that the content is in. The default is the setting `gtk-scrolled-window-placement`. */
  readonly windowPlacement?: "top-left" | "bottom-left" | "top-right" | "bottom-right";
}

type PanedFunction = (props?: PanedProps, first?: WidgetNode, second?: WidgetNode) => WidgetNode;

function paned(type: string): PanedFunction {
  return (props = {}, ...panes) => {
    const all = { ...props, positionSet: props.position === undefined ? undefined : true };
    return node(
      type,
      all,
      panes.filter((pane) => pane !== undefined),
    );
  };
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
/** Each child says where it goes, as in `pack: { x: 10, y: 20 }`. */
export const fixed = container<ContainerProps>("GtkFixed");
/** A `fixed` that scrolls. */
export const layout = container<LayoutProps>("GtkLayout");
export const hbuttonBox = container<ButtonBoxProps>("GtkHButtonBox");
export const vbuttonBox = container<ButtonBoxProps>("GtkVButtonBox");
export const hpaned = paned("GtkHPaned");
export const vpaned = paned("GtkVPaned");
export const handleBox = bin<HandleBoxProps>("GtkHandleBox");
export const viewport = bin<ViewportProps>("GtkViewport");
export const eventBox = bin<EventBoxProps>("GtkEventBox");

export function frame(props: FrameProps = {}, child?: WidgetNode): WidgetNode {
  return captioned("GtkFrame", props, child);
}

export function aspectFrame(props: AspectFrameProps = {}, child?: WidgetNode): WidgetNode {
  const all = { ...props, obeyChild: props.ratio === undefined };
  return captioned("GtkAspectFrame", all, child);
}

export function expander(props: ExpanderProps = {}, child?: WidgetNode): WidgetNode {
  return captioned("GtkExpander", props, child);
}

/** A child that does not scroll by itself, as lists and text views do, needs a `viewport` around it. */
export function scrolledWindow(props: ScrolledWindowProps = {}, child?: WidgetNode): WidgetNode {
  const all = { ...props, windowPlacementSet: props.windowPlacement === undefined ? undefined : true };
  return node("GtkScrolledWindow", all, child ? [child] : []);
}
