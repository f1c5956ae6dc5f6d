import { largest } from "../../../base/geometry/numbers.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { connectedBySize } from "../../common/widgets/size-group.ts";
import type { Widget } from "./widget.ts";

function ownExtent(widget: Widget, axis: keyof Size): number {
  const measured = widget.requisition[axis];
  const asked = widget.props.int(axis === "width" ? "width-request" : "height-request", -1);
  return asked > 0 ? asked : measured;
}

/** The widget's width or height: the largest among all that size groups connect it to, directly or not. */
export function groupedExtent(widget: Widget, axis: keyof Size): number {
  if (widget.sizeGroups.length === 0) return ownExtent(widget, axis);
  const { members, groups } = connectedBySize(widget, axis === "width" ? "horizontal" : "vertical");
  const counted = members.filter((member) => !groups.at(-1)?.ignoresHidden || member.isMapped);
  return largest(counted.map((member) => ownExtent(member, axis)));
}
