import { type ContainerProps, node, type WidgetNode } from "../../common/scene/define.ts";
import type { MessageType } from "../widgets/containers/message-type.ts";
import type { WindowProps } from "./basic.ts";

export interface DialogProps extends WindowProps {
  /** From first to last. `pack: { secondary: true }` sets one apart, as for Help. */
  readonly buttons?: readonly WidgetNode[];
  readonly hasSeparator?: boolean;
}

export interface MessageDialogProps extends WindowProps {
  readonly messageType?: MessageType;
  readonly text?: string;
  readonly useMarkup?: boolean;
  /** With it, plain `text` becomes a bold headline. */
  readonly secondaryText?: string;
  readonly secondaryUseMarkup?: boolean;
  /** One of GTK's sets, or buttons of your own. */
  readonly buttons?: "none" | "ok" | "close" | "cancel" | "yes-no" | "ok-cancel" | readonly WidgetNode[];
  /** In place of the icon for `messageType`. */
  readonly image?: WidgetNode;
}

export interface InfoBarProps extends ContainerProps {
  readonly messageType?: MessageType;
  readonly buttons?: readonly WidgetNode[];
}

/** A part that its owner makes itself, with children to put in it. */
function part(internal: string, type: string, children: readonly WidgetNode[]): WidgetNode {
  return { ...node(type, {}, children), internal };
}

function dialogBody(content: readonly WidgetNode[], buttons: readonly WidgetNode[]): WidgetNode {
  return part("vbox", "GtkVBox", [...content, part("action_area", "GtkHButtonBox", buttons)]);
}

/** The children are stacked above the buttons. */
export function dialog({ buttons = [], ...props }: DialogProps = {}, ...content: WidgetNode[]): WidgetNode<"toplevel"> {
  return node("GtkDialog", props, [dialogBody(content, buttons)]);
}

export function messageDialog({ buttons = "none", image, ...props }: MessageDialogProps = {}): WidgetNode<"toplevel"> {
  const all = { ...props, image: image?.object, buttons: typeof buttons === "string" ? buttons : undefined };
  return node("GtkMessageDialog", all, typeof buttons === "string" ? [] : [dialogBody([], buttons)]);
}

/** The children stand in a row, before the buttons. */
export function infoBar({ buttons = [], ...props }: InfoBarProps = {}, ...content: WidgetNode[]): WidgetNode {
  const parts = [part("content_area", "GtkHBox", content), part("action_area", "GtkVButtonBox", buttons)];
  return node("GtkInfoBar", props, parts);
}
