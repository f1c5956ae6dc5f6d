import { label } from "./basic.ts";
import { grid } from "./containers.ts";
import type { State, WidgetNode, WidgetProps } from "./define.ts";

/** A column of a `stateGrid`: a state, or the normal one with the keyboard focus. */
export type GridState = State | "focused";

/** Makes a widget in a state. Spread the argument into its properties. */
export type GridRow = (props: Pick<WidgetProps, "state" | "focused">) => WidgetNode;

export interface StateGridProps extends WidgetProps {
  /** The default is normal, hover, active, focused and disabled. */
  readonly states?: readonly GridState[];
}

const USUAL_STATES: readonly GridState[] = ["normal", "hover", "active", "focused", "disabled"];

function attached(widget: WidgetNode, column: number, row: number): WidgetNode {
  return { ...widget, packing: { values: { "left-attach": column, "top-attach": row } } };
}

/**
 * A labelled grid with a row for each widget and a column for each state.
 *
 * @example stateGrid({ Button: (props) => button({ label: "OK", ...props }) })
 */
export function stateGrid(
  rows: Readonly<Record<string, GridRow>>,
  { states = USUAL_STATES, ...props }: StateGridProps = {},
): WidgetNode {
  const headings = states.map((state, index) => attached(label({ label: state }), index + 1, 0));
  const cells = Object.entries(rows).flatMap(([title, make], row) => [
    attached(label({ label: title, xalign: 0 }), 0, row + 1),
    ...states.map((state, index) =>
      attached(make(state === "focused" ? { focused: true } : { state }), index + 1, row + 1),
    ),
  ]);
  return grid({ rowSpacing: 8, columnSpacing: 12, ...props }, ...headings, ...cells);
}
