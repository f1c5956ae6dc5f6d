import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { objectSpec } from "../../../model/object-spec.ts";
import * as shared from "../../common/scene/notebook.ts";
import {
  bin,
  type ContainerProps,
  container,
  inRole,
  leaf,
  node,
  type Orientation,
  viaShared,
  type WidgetNode,
} from "./define.ts";

export type { NotebookPage } from "../../common/scene/notebook.ts";

type ShadowType = "none" | "in";
type ScrollbarPolicy = "always" | "automatic" | "never" | "external";

export interface BoxProps extends ContainerProps {
  readonly spacing?: number;
  readonly homogeneous?: boolean;
}

export interface GridProps extends ContainerProps {
  readonly rowSpacing?: number;
  readonly columnSpacing?: number;
  readonly rowHomogeneous?: boolean;
  readonly columnHomogeneous?: boolean;
}

export interface ButtonBoxProps extends BoxProps {
  readonly orientation?: Orientation;
  readonly layoutStyle?: "spread" | "edge" | "start" | "end" | "center" | "expand";
}

export interface FrameProps extends ContainerProps {
  readonly label?: string;
  readonly labelXalign?: number;
  readonly shadowType?: ShadowType;
}

export interface ExpanderProps extends ContainerProps {
  readonly label?: string;
  readonly expanded?: boolean;
}

export interface PanedProps extends ContainerProps {
  readonly orientation?: Orientation;
  readonly position?: number;
  readonly wideHandle?: boolean;
}

export interface ScrolledWindowProps extends ContainerProps {
  readonly shadowType?: ShadowType;
  readonly hscrollbarPolicy?: ScrollbarPolicy;
  readonly vscrollbarPolicy?: ScrollbarPolicy;
  /** The default is true, as in GTK. Such scrollbars show only when `state` puts the pointer in the window. */
  readonly overlayScrolling?: boolean;
  /** How far it is scrolled, in pixels. */
  readonly scrollX?: number;
  readonly scrollY?: number;
  /** The scrollbar that `state` applies to. */
  readonly part?: "horizontal" | "vertical";
}

export interface NotebookProps
  extends ContainerProps,
    Pick<
      shared.NotebookProps,
      "tabPos" | "page" | "showTabs" | "showBorder" | "scrollable" | "actionStart" | "actionEnd"
    > {
  /** What `state` applies to: a tab by its number, or an arrow. */
  readonly part?: `${number}` | "backward" | "forward";
}

export function hbox(props: BoxProps = {}, ...children: WidgetNode[]): WidgetNode {
  return node("GtkBox", props, children);
}

export function vbox(props: BoxProps = {}, ...children: WidgetNode[]): WidgetNode {
  return node("GtkBox", { orientation: "vertical", ...props }, children);
}

export const grid = container<GridProps>("GtkGrid");
export const buttonBox = container<ButtonBoxProps>("GtkButtonBox");
export const frame = bin<FrameProps>("GtkFrame");
export const revealer = bin<ContainerProps & { readonly revealChild?: boolean }>("GtkRevealer");
export const viewport = bin<ContainerProps & { readonly shadowType?: ShadowType }>("GtkViewport");

/** Its `state` is that of its title. */
export function expander(props: ExpanderProps = {}, child?: WidgetNode): WidgetNode {
  return node("GtkExpander", { ...props, part: "title" }, child ? [child] : []);
}

export function paned(props: PanedProps, first: WidgetNode, second: WidgetNode): WidgetNode {
  return node("GtkPaned", props, [first, second]);
}

/** `layers` lie over `child`, each where its `halign` and `valign` say. */
export function overlay(props: ContainerProps, child: WidgetNode, ...layers: WidgetNode[]): WidgetNode {
  return node("GtkOverlay", props, [child, ...inRole("overlay", ...layers)]);
}

export function scrolledWindow(
  { scrollX, scrollY, ...props }: ScrolledWindowProps = {},
  child?: WidgetNode,
): WidgetNode {
  const scrolledBy = (value: number | undefined) =>
    value === undefined ? undefined : objectSpec("GtkAdjustment", { upper: value, value });
  return node(
    "GtkScrolledWindow",
    { part: "content", ...props, hadjustment: scrolledBy(scrollX), vadjustment: scrolledBy(scrollY) },
    child ? [child] : [],
  );
}

/** @example notebook({ tabPos: "left" }, { tab: "General", content: label({ label: "Text" }) }) */
export function notebook(props: NotebookProps = {}, ...pages: Omit<shared.NotebookPage, "tabPack">[]): WidgetNode {
  return viaShared(props, (all) => shared.notebook(all, ...pages));
}

/** Each page has its `name` and `title` in its `pack`. */
export function stack(
  { visibleChildName, ...props }: ContainerProps & { readonly visibleChildName?: string } = {},
  ...pages: WidgetNode[]
): WidgetNode {
  if (visibleChildName === undefined) return node("GtkStack", props, pages);
  const page = pages.findIndex((child) => child?.packing?.values.name === visibleChildName);
  if (page < 0)
    throw new InputError(`GtkStack: "visibleChildName" is "${visibleChildName}", but no page has that name`);
  return node("GtkStack", { ...props, page }, pages);
}

/** `stack` is a stack's id, and `part` the number of the button that `state` applies to. */
export const stackSwitcher = leaf<ContainerProps & { readonly stack: string; readonly part?: `${number}` }>(
  "GtkStackSwitcher",
);
export const stackSidebar = leaf<ContainerProps & { readonly stack: string }>("GtkStackSidebar");
