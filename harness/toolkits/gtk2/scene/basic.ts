import type { IconSize } from "../../common/scene/cells.ts";
import {
  bin,
  type ContainerProps,
  container,
  leaf,
  type MiscProps,
  node,
  type WidgetNode,
  type WidgetProps,
} from "../../common/scene/define.ts";
import type { Relief, Side } from "../paint/enums.ts";

export type { IconSize };

export interface WindowProps extends ContainerProps {
  readonly defaultWidth?: number;
  readonly defaultHeight?: number;
  readonly resizable?: boolean;
}

export interface BoxProps extends ContainerProps {
  readonly spacing?: number;
  readonly homogeneous?: boolean;
}

export interface AlignmentProps extends ContainerProps {
  readonly xalign?: number;
  readonly yalign?: number;
  readonly xscale?: number;
  readonly yscale?: number;
  readonly leftPadding?: number;
  readonly rightPadding?: number;
  readonly topPadding?: number;
  readonly bottomPadding?: number;
}

export interface ImageProps extends MiscProps {
  readonly stock?: string;
  /** A name in the icon theme. */
  readonly iconName?: string;
  /** An image file, relative to the scene. */
  readonly file?: string;
  readonly size?: IconSize;
  /** For `iconName`, in place of `size`. */
  readonly pixelSize?: number;
}

export interface ButtonProps extends ContainerProps {
  /** An underscore marks the mnemonic, unless `useUnderline` is false. */
  readonly label?: string;
  readonly useUnderline?: boolean;
  /** Takes the label and the icon from this stock id. */
  readonly stock?: string;
  readonly image?: WidgetNode;
  readonly imagePosition?: Side;
  readonly relief?: Relief;
  readonly xalign?: number;
  readonly yalign?: number;
  /** The button that Enter presses. */
  readonly default?: boolean;
  /** Leaves room for the default button's border. */
  readonly canDefault?: boolean;
}

export interface ToggleButtonProps extends ButtonProps {
  readonly active?: boolean;
  readonly inconsistent?: boolean;
  /** False draws a check or radio button as a toggle button. */
  readonly drawIndicator?: boolean;
}

export function window(props: WindowProps = {}, child?: WidgetNode): WidgetNode<"toplevel"> {
  return node("GtkWindow", props, child ? [child] : []);
}

export const hbox = container<BoxProps>("GtkHBox");
export const vbox = container<BoxProps>("GtkVBox");
export const alignment = bin<AlignmentProps>("GtkAlignment");
export const hseparator = leaf<WidgetProps>("GtkHSeparator");
export const vseparator = leaf<WidgetProps>("GtkVSeparator");

export function image({ size, ...props }: ImageProps = {}): WidgetNode {
  const all = { ...props, iconSize: size };
  return node("GtkImage", all);
}

/** Makes a node of any class derived from GtkButton. */
export function buttonNode(type: string, props: ButtonProps, child?: WidgetNode): WidgetNode {
  const { stock, image: icon, default: isDefault, ...rest } = props;
  const all = {
    useUnderline: true,
    ...rest,
    ...(stock !== undefined && { label: stock, useStock: true }),
    ...(isDefault && { canDefault: true, hasDefault: true }),
    image: icon?.object,
  };
  return node(type, all, child ? [child] : []);
}

export function button(props: ButtonProps = {}, child?: WidgetNode): WidgetNode {
  return buttonNode("GtkButton", props, child);
}

export function toggleButton(props: ToggleButtonProps = {}, child?: WidgetNode): WidgetNode {
  return buttonNode("GtkToggleButton", props, child);
}

export function checkButton(props: ToggleButtonProps = {}, child?: WidgetNode): WidgetNode {
  return buttonNode("GtkCheckButton", props, child);
}

/** Each radio button stands alone, and is chosen only when `active` says so. */
export function radioButton({ active, ...props }: ToggleButtonProps = {}, child?: WidgetNode): WidgetNode {
  // GTK has no unchosen radio button without a chosen one in its group, so one is made that never shows.
  const all = { ...props, group: active ? undefined : node("GtkRadioButton", {}).object };
  return buttonNode("GtkRadioButton", all, child);
}
