import { sum } from "../../../../base/geometry/numbers.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { StyleNode } from "../../css/node.ts";
import { lineageOf, visibleFrom } from "../../css/node-path.ts";
import type { Style } from "../../css/style.ts";
import { wholePixels } from "../../widgets/css-box.ts";
import { finding, placeOf, type SceneShot } from "../check.ts";

const SIDES = { width: ["left", "right"], height: ["top", "bottom"] } as const;

type Axis = keyof typeof SIDES;
type Side = (typeof SIDES)[Axis][number];

/** Room that a value takes along an axis. */
interface Length {
  readonly pixels: number;
  readonly origin: Origin | undefined;
}

function lengthOf(
  style: Style,
  name: `${"margin" | "padding"}-${Side}` | `border-${Side}-width` | `min-${Axis}`,
): Length {
  return { pixels: wholePixels(style.get(name)), origin: style.originOf(name) };
}

/** The margins, borders and paddings at both ends. */
function edgesOf(style: Style, axis: Axis): Length[] {
  return SIDES[axis]
    .flatMap((side) => [`margin-${side}`, `border-${side}-width`, `padding-${side}`] as const)
    .map((name) => lengthOf(style, name));
}

function totalOf(lengths: readonly Length[]): number {
  return sum(lengths.map(({ pixels }) => pixels));
}

/** What is left for a node's content. Undefined for a node that was never placed. */
function roomIn(style: Style, axis: Axis): number | undefined {
  const { allocatedAt } = style.node;
  return allocatedAt && allocatedAt[axis] - totalOf(edgesOf(style, axis));
}

/** It stands at the declaration that takes the most room. */
function report(suspects: readonly Length[], fault: string, shortfall: number): Finding[] {
  const taken = ({ origin }: Length): number => totalOf(suspects.filter((each) => each.origin === origin));
  const origin = suspects.filter(({ pixels }) => pixels > 0).sort((a, b) => taken(b) - taken(a))[0]?.origin;
  if (!origin) return [];
  const message = `with ${origin.property}: ${origin.text}, ${fault}`;
  return [{ ...finding("negative-size", message, origin.at), gravity: shortfall }];
}

function negativeContent({ styles, scene }: SceneShot, node: StyleNode, axis: Axis): Finding[] {
  const roomOf = (each: StyleNode): number => roomIn(styles.of(each), axis) ?? 0;
  const room = roomOf(node);
  // What lies inside a node without room has none either, and is no further fault.
  if (room >= 0 || lineageOf(node).some((above) => above !== node && roomOf(above) < 0)) return [];
  const fault = `a ${node.name}'s content has a ${axis} of ${room} pixels, and GTK prints "Negative content ${axis}"`;
  return report(edgesOf(styles.of(node), axis), `${fault}: ${placeOf(node, scene)}`, -room);
}

/** A scrolled window may give a scrollbar less than it asks for, since the other bar takes a corner. */
function shortScrollbar({ styles, scene }: SceneShot, bar: StyleNode): Finding[] {
  const axis = bar.classes.has("vertical") ? "height" : "width";
  const [, contents] = visibleFrom(bar);
  const room = contents && roomIn(styles.of(contents), axis);
  if (!contents || room === undefined) return [];
  const needed = sum(contents.children.map(({ visible, allocatedAt }) => (visible && allocatedAt?.[axis]) || 0));
  const shortfall = needed - Math.max(0, room);
  if (shortfall <= 0) return [];
  const suspects = visibleFrom(bar)
    .map((node) => styles.of(node))
    .flatMap((style) => [lengthOf(style, `min-${axis}`), ...edgesOf(style, axis)]);
  const fault = `a scrollbar lacks ${shortfall} pixels for its parts, and GTK prints "assertion 'size >= 0' failed"`;
  return report(suspects, `${fault}: ${placeOf(bar, scene)}`, shortfall);
}

/** Finds the nodes that need more room than they get, of which GTK complains in every application's log. */
export function negativeSizes(shot: SceneShot): Finding[] {
  return visibleFrom(shot.window.node).flatMap((node) => [
    ...negativeContent(shot, node, "width"),
    ...negativeContent(shot, node, "height"),
    ...(node.name === "scrollbar" ? shortScrollbar(shot, node) : []),
  ]);
}
