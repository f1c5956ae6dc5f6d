import { type ObjectSpec, tagsIn } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";

const MODES = ["none", "horizontal", "vertical", "both"] as const;

export interface SizeGroup<Widget> {
  readonly mode: (typeof MODES)[number];
  readonly ignoresHidden: boolean;
  readonly members: readonly Widget[];
}

interface Member<Widget> {
  readonly sizeGroups: SizeGroup<Widget>[];
}

/** Gives widgets that a class made itself one size. */
export function shareSize<Widget extends Member<Widget>>(
  members: readonly Widget[],
  mode: SizeGroup<Widget>["mode"],
): void {
  const group = { mode, ignoresHidden: false, members };
  for (const member of members) member.sizeGroups.push(group);
}

/** Reads a GtkSizeGroup, and adds it to each widget that it names. */
export function joinSizeGroup<Widget extends Member<Widget>>(
  spec: ObjectSpec,
  find: (id: string) => Widget | undefined,
): void {
  const props = new Properties(spec.type, spec.properties, spec.at);
  const group = {
    mode: props.choice("mode", MODES, "horizontal"),
    ignoresHidden: props.flag("ignore-hidden", false),
    members: tagsIn(spec.tags, "widgets").flatMap(({ attributes }) => find(attributes.name ?? "") ?? []),
  };
  for (const member of group.members) member.sizeGroups.push(group);
}

/** The widget and all that size groups connect it to along one axis, directly or not, and those groups. */
export function connectedBySize<Widget extends Member<Widget>>(
  widget: Widget,
  mode: "horizontal" | "vertical",
): { members: Widget[]; groups: SizeGroup<Widget>[] } {
  const members = new Set([widget]);
  const groups = new Set<SizeGroup<Widget>>();
  for (const member of members) {
    for (const group of member.sizeGroups) {
      if (groups.has(group) || (group.mode !== mode && group.mode !== "both")) continue;
      groups.add(group);
      for (const other of group.members) members.add(other);
    }
  }
  return { members: [...members], groups: [...groups] };
}
