import type { ObjectSpec } from "../../../model/object-spec.ts";
import { Properties } from "../builder/properties.ts";
import type { SceneWidget } from "./objects.ts";

type Objects = SceneWidget["context"]["objects"];

function propsOf({ type, properties, at }: ObjectSpec): Properties {
  return new Properties(type, properties, at);
}

/** The member that the others joined, directly or not. Of those that name one another in a circle, it is the first written. */
function leaderOf(member: ObjectSpec, objects: Objects): ObjectSpec {
  const chain = new Set<ObjectSpec>();
  let next = member;
  for (; !chain.has(next); next = objects.reference(propsOf(next), "group") ?? next) chain.add(next);
  const circle = [...chain].slice([...chain].indexOf(next));
  return circle.length === 1 ? next : (objects.all.find((spec) => circle.includes(spec)) ?? next);
}

/** Whether `active` is set once the member is in its group. A group that comes later in the file is joined last of all. */
function takesOver(member: ObjectSpec, { all }: Objects, version: 2 | 3): boolean {
  const { group, active } = member.properties.values;
  if (typeof group !== "string" || active === undefined) return false;
  const props = propsOf(member);
  const joinsAtOnce = all.findIndex(({ id }) => id === group) < all.indexOf(member);
  const isSetLater =
    (version === 3 && props.isSetTwice) || props.names.indexOf("group") < props.names.indexOf("active");
  return joinsAtOnce && isSetLater && props.flag("active", false);
}

/** Whether a radio button is the one that the others of its group joined. */
export function leadsGroup(widget: SceneWidget): boolean {
  const { objects } = widget.context;
  const own = objects.specOf(widget);
  return !widget.props.has("group") || (own !== undefined && leaderOf(own, objects) === own);
}

/**
 * Whether a radio button or item is the chosen one, when some member of its group was made active after joining it.
 * Undefined when none was, and each is as it would be alone.
 */
export function chosenInGroup(widget: SceneWidget, version: 2 | 3): boolean | undefined {
  const { objects } = widget.context;
  const own = objects.specOf(widget);
  if (!own) return undefined;
  const leader = leaderOf(own, objects);
  const chosen = objects.shared(leader, () =>
    objects.all.findLast((member) => takesOver(member, objects, version) && leaderOf(member, objects) === leader),
  );
  return chosen && chosen === own;
}
