import { readSelection, type Selection } from "../../../common/widgets/selection.ts";
import { STATE } from "../../css/node.ts";
import type { Widget } from "../widget.ts";

/** A disabled widget loses its selection with its next change of state, as when its window goes into the backdrop. */
export function selectionOf(widget: Widget, text: string, usualPosition?: number): Selection {
  const selection = readSelection(widget.props, text, usualPosition);
  const { cursor } = selection;
  return !widget.isSensitive && widget.state & STATE.backdrop ? { start: cursor, end: cursor, cursor } : selection;
}
