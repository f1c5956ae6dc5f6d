import { largest } from "../../../base/geometry/numbers.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import { type ObjectSpec, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../../common/builder/properties.ts";
import type { Widget } from "./widget.ts";

const MODES = ["none", "horizontal", "vertical", "both"] as const;

export interface SizeGroup {
  readonly mode: (typeof MODES)[number];
  readonly ignoresHidden: boolean;
  readonly members: readonly Widget[];
}

export function joinSizeGroup(group: SizeGroup): void {
  for (const member of group.members) member.sizeGroups.push(group);
}

export function readSizeGroup(spec: ObjectSpec, find: (id: string) => Widget | undefined): SizeGroup {
  const props = new Properties(spec.type, spec.properties, spec.at);
  return {
    mode: props.choice("mode", MODES, "horizontal"),
    ignoresHidden: props.flag("ignore-hidden", false),
    members: tagsIn(spec.tags, "widgets").flatMap(({ attributes }) => find(attributes.name ?? "") ?? []),
  };
}

function ownExtent(widget: Widget, axis: keyof Size): number {
  const measured = widget.requisition[axis];
  const asked = widget.props.int(axis === "width" ? "width-request" : "height-request", -1);
  return asked > 0 ? asked : measured;
}

/** The widget's width or height: the largest among all that size groups connect it to, directly or not. */
export function groupedExtent(widget: Widget, axis: keyof Size): number {
  if (widget.sizeGroups.length === 0) return ownExtent(widget, axis);
  const mode = axis === "width" ? "horizontal" : "vertical";
  const connected = new Set([widget]);
  const groups = new Set<SizeGroup>();
  for (const member of connected) {
    for (const group of member.sizeGroups) {
      if (groups.has(group) || (group.mode !== mode && group.mode !== "both")) continue;
      groups.add(group);
      for (const other of group.members) connected.add(other);
    }
  }
  const ignoresHidden = [...groups].at(-1)?.ignoresHidden;
  const counted = [...connected].filter((member) => !ignoresHidden || member.isMapped);
  return largest(counted.map((member) => ownExtent(member, axis)));
}
