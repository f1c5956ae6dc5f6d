import type { State } from "../../../model/state.ts";
import { node, type WidgetNode, type WidgetProps } from "../../common/scene/define.ts";

/** A column of a `stateGrid`: one of GTK's states, or the normal state with the keyboard focus. */
export type GridState = State | "focused";

/** Makes a widget in a state. Spread the argument into its properties. */
export type GridRow = (props: Pick<WidgetProps, "state" | "focused">) => WidgetNode;

export interface StateGridProps extends Pick<WidgetProps, "id" | "name" | "pack"> {
  /** The default is normal, prelight, active, focused and insensitive. */
  readonly states?: readonly GridState[];
  /** Puts each state in a row and each widget in a column, which suits wide widgets. */
  readonly transposed?: boolean;
}

const USUAL_STATES: readonly GridState[] = ["normal", "prelight", "active", "focused", "insensitive"];

export function propsFor(state: GridState): Parameters<GridRow>[0] {
  if (state === "focused") return { focused: true };
  return state === "normal" ? {} : { state };
}

function heading(label: string, atSide: boolean): WidgetNode {
  const props = { visible: true, label, xalign: atSide ? 0 : 0.5 };
  return node("GtkLabel", props);
}

/** A widget's own `pack` may change how it fills its cell. */
function attached(widget: WidgetNode, column: number, row: number): WidgetNode {
  const cell = { "left-attach": column, "top-attach": row, "x-options": "fill", "y-options": "fill" };
  return { ...widget, packing: { values: { ...cell, ...widget.packing.values } } };
}

/**
 * A labelled table with a row for each widget and a column for each state.
 *
 * @example stateGrid({ Button: (props) => button({ label: "OK", ...props }) })
 */
export function stateGrid(rows: Readonly<Record<string, GridRow>>, props: StateGridProps = {}): WidgetNode {
  const { states = USUAL_STATES, transposed = false, ...rest } = props;
  const at = (widget: WidgetNode, state: number, row: number): WidgetNode =>
    transposed ? attached(widget, row, state) : attached(widget, state, row);
  const headings = states.map((state, index) => at(heading(state, transposed), index + 1, 0));
  const cells = Object.entries(rows).flatMap(([title, make], row) => [
    at(heading(title, !transposed), 0, row + 1),
    ...states.map((state, index) => at(make(propsFor(state)), index + 1, row + 1)),
  ]);
  const table = { rowSpacing: 6, columnSpacing: 10, ...rest };
  return node("GtkTable", table, [...headings, ...cells]);
}
