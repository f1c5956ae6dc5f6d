import { objectSpec, type Tag, tag } from "../../../model/object-spec.ts";
import { leaf, node, type Orientation, type Side, type WidgetNode, type WidgetProps } from "./define.ts";

export interface ValueProps extends WidgetProps {
  readonly value?: number;
  /** The default range is 0 to 100. */
  readonly lower?: number;
  readonly upper?: number;
}

export interface RangeProps extends ValueProps {
  readonly orientation?: Orientation;
  readonly inverted?: boolean;
  /** What `state` applies to. The default is the slider. */
  readonly part?: "slider" | "trough" | "backward" | "forward";
}

export interface ScaleProps extends RangeProps {
  /** Unlike in GTK, the default is false. */
  readonly drawValue?: boolean;
  readonly valuePos?: Side;
  readonly digits?: number;
  /** False leaves the trough unfilled up to the slider. */
  readonly hasOrigin?: boolean;
  readonly fillLevel?: number;
  readonly marks?: readonly { readonly value: number; readonly label?: string; readonly position?: Side }[];
}

export interface ProgressBarProps extends WidgetProps {
  readonly fraction?: number;
  readonly orientation?: Orientation;
  readonly inverted?: boolean;
  readonly showText?: boolean;
  /** The default is the percentage. */
  readonly text?: string;
}

export interface LevelBarProps extends WidgetProps {
  readonly value?: number;
  readonly maxValue?: number;
  readonly mode?: "continuous" | "discrete";
  readonly orientation?: Orientation;
  readonly inverted?: boolean;
}

/** A widget whose value is in an adjustment. */
export function adjustable(
  type: string,
  { value = 0, lower = 0, upper = 100, pageSize = 0, ...props }: ValueProps & { readonly pageSize?: number },
  tags: readonly Tag[] = [],
): WidgetNode {
  const adjustment = objectSpec("GtkAdjustment", { lower, upper, "page-size": pageSize, "step-increment": 1, value });
  return node(type, { adjustment, ...props }, [], tags);
}

export function scale({ marks = [], ...props }: ScaleProps = {}): WidgetNode {
  const usual = props.orientation === "vertical" ? "right" : "bottom";
  const tags = marks.map(({ value, label = "", position = usual }) =>
    tag("mark", { value: String(value), position }, label),
  );
  const fill = props.fillLevel !== undefined && { showFillLevel: true, restrictToFillLevel: false };
  const all = { drawValue: false, part: "slider", ...fill, ...props };
  return adjustable("GtkScale", all, tags.length > 0 ? [tag("marks", {}, tags)] : []);
}

export function scrollbar(props: RangeProps & { readonly pageSize?: number } = {}): WidgetNode {
  const all = { pageSize: 25, part: "slider", ...props };
  return adjustable("GtkScrollbar", all);
}

export const progressBar = leaf<ProgressBarProps>("GtkProgressBar");

export function levelBar({ value, ...props }: LevelBarProps = {}): WidgetNode {
  return node("GtkLevelBar", { ...props, value });
}

/** GtkSwitch. `switch` is a reserved word. */
export const switchButton = leaf<WidgetProps & { readonly active?: boolean }>("GtkSwitch");

export const spinner = leaf<WidgetProps & { readonly active?: boolean }>("GtkSpinner");
