import type { ObjectSpec } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";
import type { SceneWidget } from "./objects.ts";

function propsOf({ type, properties, at }: ObjectSpec): Properties {
  return new Properties(type, properties, at);
}

/** The member that the others joined, directly or not. */
function leaderOf(member: ObjectSpec, objects: SceneWidget["context"]["objects"]): ObjectSpec {
  const chain = new Set([member]);
  let leader = member;
  for (leader of chain) chain.add(objects.reference(propsOf(leader), "group") ?? leader);
  return leader;
}

/** Whether `active` is set once the member is in its group. A group that comes later in the file is joined last of all. */
function takesOver(member: ObjectSpec, ids: readonly string[]): boolean {
  const { group, active } = member.properties.values;
  if (typeof group !== "string" || active === undefined) return false;
  const props = propsOf(member);
  const joinsAtOnce = ids.indexOf(group) < ids.indexOf(member.id ?? "");
  return joinsAtOnce && props.names.indexOf("group") < props.names.indexOf("active") && props.flag("active", false);
}

/**
 * Whether a radio button or item is the chosen one, when some member of its group was made active after joining it.
 * Undefined when none was, and each is as it would be alone.
 */
export function chosenInGroup({ id, context: { objects } }: SceneWidget): boolean | undefined {
  const own = id === undefined ? undefined : objects.spec(id);
  if (!own) return undefined;
  const leader = leaderOf(own, objects);
  const { ids } = objects;
  const chosen = objects.shared(leader, () =>
    ids
      .flatMap((member) => objects.spec(member) ?? [])
      .findLast((member) => takesOver(member, ids) && leaderOf(member, objects) === leader),
  );
  return chosen && chosen === own;
}
