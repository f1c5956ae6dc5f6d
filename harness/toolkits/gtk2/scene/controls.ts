import type { Ellipsize } from "../../../graphics/text/types.ts";
import { NO_PROPERTIES, objectSpec, type Tag, tag } from "../../../model/object-spec.ts";
import {
  type ContainerProps,
  leaf,
  type MiscProps,
  node,
  toPropertySet,
  type WidgetNode,
  type WidgetProps,
} from "../../common/scene/define.ts";
import type { Arrow, ProgressOrientation, Shadow, Side } from "../paint/enums.ts";
import { type BoxProps, type ButtonProps, buttonNode, type IconSize } from "./basic.ts";

export interface RangeProps extends WidgetProps {
  /** The default is `lower`. */
  readonly value?: number;
  /** The default is 0. */
  readonly lower?: number;
  /** The default is 100. */
  readonly upper?: number;
  /** Puts the lowest value at the other end. */
  readonly inverted?: boolean;
  /** Shows how far the trough is filled, as a player shows what it has buffered. */
  readonly fillLevel?: number;
}

/** The steppers are named as in the style properties that turn them on. */
export type ScrollbarPart = "slider" | "backward" | "forward" | "secondary-backward" | "secondary-forward";

export interface ScrollbarProps extends RangeProps {
  /** How much of the range is in view. The default is 25. */
  readonly pageSize?: number;
  /** What `state` hovers or presses. The default is the slider. */
  readonly part?: ScrollbarPart;
  /** With `auto`, a stepper is insensitive when the slider is at its end. */
  readonly lowerStepperSensitivity?: "auto" | "on" | "off";
  readonly upperStepperSensitivity?: "auto" | "on" | "off";
}

export interface ScaleMark {
  readonly value: number;
  /** Pango markup. */
  readonly label?: string;
  /** The default is below a horizontal scale, and on the right of a vertical one. */
  readonly position?: Side;
}

export interface ScaleProps extends RangeProps {
  /** The default is true. */
  readonly drawValue?: boolean;
  readonly valuePos?: Side;
  /** Decimal places. The default is 1. */
  readonly digits?: number;
  readonly marks?: readonly ScaleMark[];
}

export interface ProgressBarProps extends WidgetProps {
  /** From 0 to 1. */
  readonly fraction?: number;
  readonly orientation?: ProgressOrientation;
  readonly text?: string;
  /** Without `text`, shows the percentage. */
  readonly showText?: boolean;
  readonly textXalign?: number;
  readonly textYalign?: number;
  readonly ellipsize?: Ellipsize;
  /** Shows the moving block, at its start, in place of a fraction. */
  readonly activityMode?: boolean;
  /** Divides the bar into this many blocks. */
  readonly discreteBlocks?: number;
}

export interface ArrowProps extends MiscProps {
  readonly arrowType?: Arrow;
  readonly shadowType?: Shadow;
}

export interface StatusbarProps extends BoxProps {
  readonly message?: string;
  /** The default is true. */
  readonly hasResizeGrip?: boolean;
}

export interface TooltipProps {
  readonly text?: string;
  /** Pango markup, in place of `text`. */
  readonly markup?: string;
  /** An icon before the text. */
  readonly stock?: string;
}

export interface LinkButtonProps extends ButtonProps {
  readonly visited?: boolean;
}

export interface ColorButtonProps extends ContainerProps {
  /** A name, or `#rrggbb`. */
  readonly color?: string;
  /** From 0 to 1. Below 1, a chequered ground shows through. */
  readonly opacity?: number;
}

export interface FontButtonProps extends ContainerProps {
  /** A Pango font name, such as `Serif Bold 12`. */
  readonly fontName?: string;
  readonly showStyle?: boolean;
  readonly showSize?: boolean;
  /** Writes the name in the font itself. */
  readonly useFont?: boolean;
  readonly useSize?: boolean;
}

export interface FileChooserButtonProps extends ContainerProps {
  /** A folder is chosen with a combo box, and a file with a button. */
  readonly action?: "open" | "select-folder";
  readonly widthChars?: number;
}

export interface VolumeButtonProps extends ContainerProps {
  /** From 0 to 1. It picks the icon. */
  readonly value?: number;
  readonly size?: IconSize;
}

function range(type: string, props: ScrollbarProps, tags: readonly Tag[] = []): WidgetNode {
  const { lower = 0, upper = 100, pageSize = 0, value = lower, fillLevel, part = "slider", ...rest } = props;
  const all = {
    ...rest,
    part: rest.state === "active" || rest.state === "prelight" ? part : undefined,
    adjustment: objectSpec("GtkAdjustment", { lower, upper, "page-size": pageSize, value }),
    ...(fillLevel !== undefined && { restrictToFillLevel: false, showFillLevel: true, fillLevel }),
  };
  return node(type, all, [], tags);
}

function scale(type: string, { marks = [], ...props }: ScaleProps, usualSide: Side): WidgetNode {
  const tags = marks.map(({ value, label = "", position = usualSide }) =>
    tag("mark", { value: String(value), position }, label),
  );
  return range(type, props, tags.length > 0 ? [tag("marks", {}, tags)] : []);
}

export function hscrollbar(props: ScrollbarProps = {}): WidgetNode {
  return range("GtkHScrollbar", { pageSize: 25, ...props });
}

export function vscrollbar(props: ScrollbarProps = {}): WidgetNode {
  return range("GtkVScrollbar", { pageSize: 25, ...props });
}

export function hscale(props: ScaleProps = {}): WidgetNode {
  return scale("GtkHScale", props, "bottom");
}

export function vscale(props: ScaleProps = {}): WidgetNode {
  return scale("GtkVScale", props, "right");
}

export function progressBar(props: ProgressBarProps = {}): WidgetNode {
  const { discreteBlocks, fraction = 0, text, ...rest } = props;
  // GTK's properties undo one another unless they come in this order.
  const all = {
    ...(discreteBlocks !== undefined && { barStyle: "discrete", discreteBlocks }),
    fraction,
    text,
    ...rest,
  };
  return node("GtkProgressBar", all);
}

/** Shown at the first step of its animation. */
export const spinner = leaf<WidgetProps>("GtkSpinner");
export const arrow = leaf<ArrowProps>("GtkArrow");
/** An empty area in the background colour. */
export const drawingArea = leaf<WidgetProps>("GtkDrawingArea");

/** Any children go after the message. */
export function statusbar(props: StatusbarProps = {}, ...children: WidgetNode[]): WidgetNode {
  return node("GtkStatusbar", props, children);
}

/** The window that GTK makes for a tooltip, named `gtk-tooltip`. It is the root of its scene. */
export function tooltip(props: TooltipProps): WidgetNode<"toplevel"> {
  return { object: objectSpec("GtkTooltip", toPropertySet(props).values), packing: NO_PROPERTIES, tags: [] };
}

export function linkButton(props: LinkButtonProps = {}): WidgetNode {
  return buttonNode("GtkLinkButton", props);
}

export function colorButton({ opacity, ...props }: ColorButtonProps = {}): WidgetNode {
  const all = { ...props, ...(opacity !== undefined && { useAlpha: true, alpha: Math.round(opacity * 0xffff) }) };
  return node("GtkColorButton", all);
}

export const fontButton = leaf<FontButtonProps>("GtkFontButton");
/** Always shown with nothing chosen. */
export const fileChooserButton = leaf<FileChooserButtonProps>("GtkFileChooserButton");
export const volumeButton = leaf<VolumeButtonProps>("GtkVolumeButton");
