import { type ContainerProps, inPart, inRole, leaf, node, type WidgetNode } from "./define.ts";

type MessageType = "info" | "warning" | "question" | "error" | "other";

export interface WindowProps extends ContainerProps {
  readonly defaultWidth?: number;
  readonly defaultHeight?: number;
  /** With a title bar of its own, a window draws its frame and its shadow too. */
  readonly titlebar?: WidgetNode;
}

export interface DialogProps extends WindowProps {
  readonly title?: string;
  readonly buttons?: readonly WidgetNode[];
  /** Puts the buttons in a header bar. */
  readonly useHeaderBar?: boolean;
}

export interface MessageDialogProps extends WindowProps {
  readonly text?: string;
  readonly secondaryText?: string;
  readonly messageType?: MessageType;
  readonly buttons?: readonly WidgetNode[];
}

export interface HeaderBarProps extends ContainerProps {
  readonly title?: string;
  readonly subtitle?: string;
  readonly hasSubtitle?: boolean;
  /** Takes the place of the title. */
  readonly customTitle?: WidgetNode;
  readonly showCloseButton?: boolean;
  /** Such as `close:minimize,maximize`: the window's buttons at each end. */
  readonly decorationLayout?: string;
  /** The window's button that `state` applies to. */
  readonly part?: "minimize" | "maximize" | "close";
}

export interface InfoBarProps extends ContainerProps {
  readonly messageType?: MessageType;
  readonly showCloseButton?: boolean;
  readonly buttons?: readonly WidgetNode[];
}

export function window({ titlebar, ...props }: WindowProps = {}, child?: WidgetNode): WidgetNode<"toplevel"> {
  return node("GtkWindow", props, [...inRole("titlebar", titlebar), ...(child ? [child] : [])]);
}

function dialogOf(
  type: string,
  { titlebar, buttons = [], useHeaderBar, ...props }: DialogProps,
  content: readonly WidgetNode[],
): WidgetNode<"toplevel"> {
  const children = [
    ...inRole("titlebar", titlebar),
    ...(content.length > 0 ? [inPart("vbox", content)] : []),
    ...inRole("action", ...buttons),
  ];
  return node(type, { ...props, useHeaderBar: useHeaderBar ? 1 : undefined }, children);
}

export function dialog(props: DialogProps = {}, ...content: WidgetNode[]): WidgetNode<"toplevel"> {
  return dialogOf("GtkDialog", props, content);
}

export function messageDialog(props: MessageDialogProps = {}): WidgetNode<"toplevel"> {
  return dialogOf("GtkMessageDialog", props, []);
}

export function headerBar({ customTitle, ...props }: HeaderBarProps = {}, ...children: WidgetNode[]): WidgetNode {
  return node("GtkHeaderBar", props, [...children, ...inRole("title", customTitle)]);
}

export function infoBar({ buttons = [], ...props }: InfoBarProps = {}, ...content: WidgetNode[]): WidgetNode {
  return node("GtkInfoBar", props, [inPart("content_area", content), inPart("action_area", buttons)]);
}

export function actionBar(
  { center, ...props }: ContainerProps & { readonly center?: WidgetNode } = {},
  ...children: WidgetNode[]
): WidgetNode {
  return node("GtkActionBar", props, [...children, ...inRole("center", center)]);
}

/** It is open. */
export function searchBar(
  props: ContainerProps & { readonly showCloseButton?: boolean },
  child: WidgetNode,
): WidgetNode {
  return node("GtkSearchBar", { searchModeEnabled: true, ...props }, [child]);
}

export const statusbar = leaf<ContainerProps & { readonly text?: string }>("GtkStatusbar");

/** A scene's root. */
export const tooltip = leaf<
  ContainerProps & { readonly text?: string; readonly markup?: string; readonly iconName?: string },
  "toplevel"
>("GtkTooltipWindow");
