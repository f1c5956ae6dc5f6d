import type { Border } from "../../../base/geometry/rect.ts";
import type { Ellipsize, WrapMode } from "../../../graphics/text/types.ts";
import { objectSpec } from "../../../model/object-spec.ts";
import { dateProperties } from "../../common/scene/date.ts";
import {
  type ContainerProps,
  leaf,
  type MiscProps,
  node,
  type WidgetNode,
  type WidgetProps,
} from "../../common/scene/define.ts";
import { type SelectionProps, withSelection } from "../../common/scene/selection.ts";
import type { Justification } from "../../common/widgets/justification.ts";
import type { Shadow } from "../paint/enums.ts";
import type { RulerMetric } from "../widgets/text/ruler-ticks.ts";

export type { SelectionProps };

export interface LabelProps extends MiscProps, SelectionProps {
  readonly label?: string;
  /** Text in Pango markup, in place of `label`. `<a href="…">` makes a link. */
  readonly markup?: string;
  /** Makes an underscore mark the mnemonic. */
  readonly useUnderline?: boolean;
  /** Underlines the characters that have an underscore at the same place in this string. */
  readonly pattern?: string;
  readonly justify?: Justification;
  readonly wrap?: boolean;
  readonly wrapMode?: WrapMode;
  readonly ellipsize?: Ellipsize;
  readonly widthChars?: number;
  readonly maxWidthChars?: number;
  readonly singleLineMode?: boolean;
  /** In degrees, anticlockwise. */
  readonly angle?: number;
  readonly selectable?: boolean;
}

/** An icon at one end of an entry: a stock id, a name in the icon theme, or a file relative to the scene. */
export type EntryIcon = ({ readonly stock: string } | { readonly name: string } | { readonly file: string }) & {
  readonly sensitive?: boolean;
};

interface FieldProps extends WidgetProps, SelectionProps {
  readonly widthChars?: number;
  readonly xalign?: number;
  readonly editable?: boolean;
  readonly hasFrame?: boolean;
  readonly shadowType?: Shadow;
  /** Takes the place of the theme's `GtkEntry::inner-border`. */
  readonly innerBorder?: Border;
  /** Shows the cursor as a block. */
  readonly overwriteMode?: boolean;
  /** From 0 to 1. */
  readonly progressFraction?: number;
  readonly primaryIcon?: EntryIcon;
  readonly secondaryIcon?: EntryIcon;
}

export interface EntryProps extends FieldProps {
  readonly text?: string;
  /** False hides the text, as for a password. */
  readonly visibility?: boolean;
  readonly invisibleChar?: string;
  /** The icon that `state: "prelight"` puts the pointer over. */
  readonly part?: "primary-icon" | "secondary-icon";
}

export interface SpinButtonProps extends FieldProps {
  readonly value?: number;
  /** The range is 0 to 100 unless given. An arrow is insensitive at its end of the range. */
  readonly lower?: number;
  readonly upper?: number;
  readonly digits?: number;
  readonly wrap?: boolean;
  /** The arrow that `state` hovers or presses. */
  readonly part?: "up" | "down";
}

/** `{ left: 1 }` with the prefix `inner-border` becomes `{ "inner-border-left": 1 }`. */
function prefixed(prefix: string, fields: object = {}): object {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [`${prefix}-${name === "file" ? "pixbuf" : name}`, value]),
  );
}

function field(type: string, { innerBorder, primaryIcon, secondaryIcon, ...props }: FieldProps): WidgetNode {
  return node(type, {
    ...withSelection(props),
    ...prefixed("inner-border", innerBorder),
    ...prefixed("primary-icon", primaryIcon),
    ...prefixed("secondary-icon", secondaryIcon),
  });
}

export function label({ label: text, markup, pattern, ...props }: LabelProps = {}): WidgetNode {
  const selectable = props.selectable ?? (props.selection !== undefined || undefined);
  const all = { label: markup ?? text, useMarkup: markup !== undefined, ...withSelection(props), selectable, pattern };
  return node("GtkLabel", all);
}

export function entry(props: EntryProps = {}): WidgetNode {
  return field("GtkEntry", props);
}

export function spinButton({ value = 0, lower = 0, upper = 100, ...props }: SpinButtonProps = {}): WidgetNode {
  const all = { ...props, adjustment: objectSpec("GtkAdjustment", { lower, upper, value, "step-increment": 1 }) };
  return field("GtkSpinButton", all);
}

export interface TextViewProps extends ContainerProps, SelectionProps {
  readonly text?: string;
  readonly wrapMode?: "none" | WrapMode;
  readonly justification?: Justification;
  readonly leftMargin?: number;
  readonly rightMargin?: number;
  /** For a paragraph's first line, or for its other lines when negative. */
  readonly indent?: number;
  readonly pixelsAboveLines?: number;
  readonly pixelsBelowLines?: number;
  readonly pixelsInsideWrap?: number;
  readonly editable?: boolean;
  readonly cursorVisible?: boolean;
  /** Shows the cursor as a block. */
  readonly overwrite?: boolean;
}

export interface CalendarProps extends WidgetProps {
  /** The selected day, as `2024-01-15`, which is also the default. */
  readonly date?: `${number}-${number}-${number}`;
  readonly markedDays?: readonly number[];
  readonly showHeading?: boolean;
  readonly showDayNames?: boolean;
  readonly showWeekNumbers?: boolean;
  /** Leaves the arrows out. */
  readonly noMonthChange?: boolean;
  /** The arrow that `state: "prelight"` puts the pointer over. */
  readonly part?: `${"previous" | "next"}-${"month" | "year"}`;
}

export interface RulerProps extends WidgetProps {
  readonly lower?: number;
  readonly upper?: number;
  /** Where the marker points. */
  readonly position?: number;
  /** The greatest number that there must be room for. */
  readonly maxSize?: number;
  readonly metric?: RulerMetric;
}

export function textView({ text = "", ...props }: TextViewProps = {}): WidgetNode {
  const all = { ...withSelection(props), buffer: objectSpec("GtkTextBuffer", { text }) };
  return node("GtkTextView", all);
}

export function calendar({ date, ...props }: CalendarProps = {}): WidgetNode {
  return node("GtkCalendar", { ...props, ...dateProperties(date) });
}

export const hruler = leaf<RulerProps>("GtkHRuler");
export const vruler = leaf<RulerProps>("GtkVRuler");
