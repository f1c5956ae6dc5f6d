import { LIMITS } from "../../../base/files/limits.ts";
import { mirror, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Properties } from "../builder/properties.ts";
import { type Span, Tracks } from "./table-tracks.ts";

export interface TableChild {
  readonly packing: Properties;
  readonly visible: boolean;
  /** The size that it asks for. */
  readonly request: Size;
  /** Whether it wants spare room whatever its packing says. */
  expands?(axis: keyof Size): boolean;
  allocate(cell: Rect): void;
}

const ATTACH_OPTIONS = ["expand", "shrink", "fill"] as const;

/** The names of the properties that concern each axis. */
const NAMES = {
  width: { count: "n-columns", spacing: "column-spacing", start: "left-attach", end: "right-attach", letter: "x" },
  height: { count: "n-rows", spacing: "row-spacing", start: "top-attach", end: "bottom-attach", letter: "y" },
} as const;

function trackNumber(props: Properties, name: string, fallback: number): number {
  const value = props.int(name, fallback);
  return value >= 0 && value <= LIMITS.divisions ? value : props.refuse(name, `from 0 to ${LIMITS.divisions}`);
}

/** When the two edges cross, the one that was set last stays. */
function edgesOf(packing: Properties, axis: keyof Size): { start: number; end: number } {
  const names = NAMES[axis];
  const start = trackNumber(packing, names.start, 0);
  const end = Math.max(1, trackNumber(packing, names.end, 1));
  if (end > start) return { start, end };
  const endStays = packing.names.indexOf(names.end) > packing.names.indexOf(names.start);
  return endStays ? { start: end - 1, end } : { start, end: start + 1 };
}

function spanOf(child: TableChild, axis: keyof Size): Span {
  const { letter } = NAMES[axis];
  const options = child.packing.flags(`${letter}-options`, ATTACH_OPTIONS, ["expand", "fill"]);
  const { start, end } = edgesOf(child.packing, axis);
  return {
    start,
    end,
    visible: child.visible,
    length: child.visible ? child.request[axis] : 0,
    padding: child.packing.int(`${letter}-padding`, 0),
    expand: options.includes("expand") || (end === start + 1 && (child.expands?.(axis) ?? false)),
    shrink: options.includes("shrink"),
    fill: options.includes("fill"),
  };
}

/** The columns or the rows of a GtkTable whose properties are `props`. */
export function tableTracks(props: Properties, children: readonly TableChild[], axis: keyof Size): Tracks {
  return new Tracks(
    children.map((child) => spanOf(child, axis)),
    {
      count: trackNumber(props, NAMES[axis].count, 1),
      spacing: props.int(NAMES[axis].spacing, 0),
      homogeneous: props.flag("homogeneous", false),
    },
  );
}

export function placeTable(props: Properties, children: readonly TableChild[], area: Rect, isRtl: boolean): void {
  const [columns, rows] = [tableTracks(props, children, "width"), tableTracks(props, children, "height")];
  columns.fit(area.width);
  rows.fit(area.height);
  for (const child of children.filter(({ visible }) => visible)) {
    const [across, down] = [columns.locate(spanOf(child, "width")), rows.locate(spanOf(child, "height"))];
    const cell = rect(area.x + across.offset, area.y + down.offset, across.length, down.length);
    child.allocate(isRtl ? mirror(cell, area) : cell);
  }
}
