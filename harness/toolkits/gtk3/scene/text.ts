import { objectSpec } from "../../../model/object-spec.ts";
import { dateProperties } from "../../common/scene/date.ts";
import { type SelectionProps, withSelection } from "../../common/scene/selection.ts";
import { adjustable, type ValueProps } from "./controls.ts";
import { node, type Orientation, type WidgetNode, type WidgetProps } from "./define.ts";

export interface EntryProps extends WidgetProps, SelectionProps {
  readonly text?: string;
  readonly placeholderText?: string;
  readonly widthChars?: number;
  readonly hasFrame?: boolean;
  /** False shows a dot for each character. */
  readonly visibility?: boolean;
  readonly editable?: boolean;
  readonly xalign?: number;
  readonly progressFraction?: number;
  readonly primaryIconName?: string;
  readonly secondaryIconName?: string;
  /** The icon that `state` applies to. */
  readonly part?: "primary-icon" | "secondary-icon";
}

export interface SpinButtonProps extends ValueProps {
  readonly orientation?: Orientation;
  readonly digits?: number;
  readonly widthChars?: number;
  /** The button that `state` applies to. */
  readonly part?: "up" | "down";
}

export interface TextViewProps extends WidgetProps, SelectionProps {
  readonly text?: string;
  readonly wrapMode?: "none" | "char" | "word" | "word-char";
  readonly monospace?: boolean;
  readonly editable?: boolean;
}

export interface CalendarProps extends WidgetProps {
  /** Such as `2024-01-15`, which is the default. */
  readonly date?: string;
  readonly markedDays?: readonly number[];
  readonly showHeading?: boolean;
  readonly showDayNames?: boolean;
  readonly showWeekNumbers?: boolean;
}

export function entry(props: EntryProps = {}): WidgetNode {
  return node("GtkEntry", withSelection(props));
}

export function searchEntry(props: EntryProps = {}): WidgetNode {
  return node("GtkSearchEntry", withSelection(props));
}

export function spinButton(props: SpinButtonProps = {}): WidgetNode {
  return adjustable("GtkSpinButton", props);
}

export function textView({ text = "", ...props }: TextViewProps = {}): WidgetNode {
  return node("GtkTextView", { ...withSelection(props), buffer: objectSpec("GtkTextBuffer", { text }) });
}

export function calendar({ date, ...props }: CalendarProps = {}): WidgetNode {
  return node("GtkCalendar", { ...props, ...dateProperties(date) });
}
