import { clamp, div } from "../../../../base/geometry/numbers.ts";
import {
  type Align,
  type Extent,
  extentOf,
  grown,
  largestOf,
  type Orientation,
  opposite,
  totalOf,
  towardsNatural,
} from "../measure.ts";
import type { Widget } from "../widget.ts";

/** A flow box's items and properties. Items follow each other along `orientation`, and lines along the other axis. */
export interface Flow {
  readonly items: readonly Widget[];
  readonly orientation: Orientation;
  readonly isHomogeneous: boolean;
  readonly fewest: number;
  readonly most: number;
  readonly itemSpacing: number;
  readonly lineSpacing: number;
  readonly itemAlign: Align;
}

export interface FlowLines {
  /** The size of each place in a line, and the pixels that these leave. */
  readonly places: readonly number[];
  readonly spare: number;
  readonly lines: readonly { readonly items: readonly Widget[]; readonly thickness: Extent }[];
}

function spaced(extents: readonly Extent[], spacing: number): Extent {
  return grown(totalOf(extents), spacing * (extents.length - 1));
}

function largestItem({ items, orientation }: Flow): Extent {
  return largestOf(items.map((item) => item.measure(orientation)));
}

/** What each place needs when a line has `count`. With `atEnd`, a short last line takes the last places. */
function placeExtents({ items, orientation }: Flow, count: number, atEnd = false): Extent[] {
  const shortLine = items.length - (items.length % count);
  const shift = (index: number): number => (atEnd && index >= shortLine ? count - (items.length % count) : 0);
  const sharing = Array.from({ length: count }, (): Extent[] => []);
  for (const [index, item] of items.entries()) sharing[(index % count) + shift(index)]?.push(item.measure(orientation));
  return sharing.map(largestOf);
}

/** The length of a line: for the fewest items at least, and for the most by nature. */
export function lineLength(flow: Flow): Extent {
  const { isHomogeneous, fewest, itemSpacing } = flow;
  if (!isHomogeneous && fewest === 1) return largestItem(flow);
  return extentOf((kind) => {
    const count = kind === "minimum" ? fewest : Math.max(fewest, flow.most);
    return isHomogeneous
      ? count * (largestItem(flow)[kind] + itemSpacing) - itemSpacing
      : spaced(placeExtents(flow, count), itemSpacing)[kind];
  });
}

function sizePlaces(flow: Flow, length: number): Pick<FlowLines, "places" | "spare"> {
  const { itemSpacing, itemAlign, most } = flow;
  const { natural } = largestItem(flow);
  let count = clamp(div(length + itemSpacing, natural + itemSpacing), Math.min(flow.fewest, most), most);
  if (flow.isHomogeneous) {
    const room = length - (count - 1) * itemSpacing;
    const size = itemAlign === "fill" ? div(room, count) : Math.min(div(room, count), natural);
    return { places: Array(count).fill(size), spare: room - size * count };
  }
  const needed = (places: number): number =>
    spaced(placeExtents(flow, places, itemAlign === "end"), itemSpacing).natural;
  while (count < most && needed(count) < length && needed(count + 1) <= length) count++;
  const extents = placeExtents(flow, count, itemAlign === "end");
  const { sizes, left } = towardsNatural(extents, length - spaced(extents, itemSpacing).minimum);
  return { places: sizes, spare: left };
}

/** Breaks the items into lines of `length` pixels. There are none if no item needs any room. */
export function breakLines(flow: Flow, length: number): FlowLines {
  if (largestItem(flow).natural <= 0) return { places: [], spare: 0, lines: [] };
  const { places, spare } = sizePlaces(flow, length);
  const widens = flow.itemAlign === "fill" && !flow.isHomogeneous;
  const thicknessOf = (item: Widget, place: number): Extent =>
    item.measure(opposite(flow.orientation), (places[place] ?? 0) + (widens && place < spare ? 1 : 0));
  const lines = Array.from({ length: Math.ceil(flow.items.length / places.length) }, (_, line) => {
    const items = flow.items.slice(line * places.length, (line + 1) * places.length);
    return { items, thickness: largestOf(items.map(thicknessOf)) };
  });
  const thickest = largestOf(lines.map(({ thickness }) => thickness));
  return {
    places,
    spare,
    lines: flow.isHomogeneous ? lines.map(({ items }) => ({ items, thickness: thickest })) : lines,
  };
}

/** What the lines need together, across their length. */
export function flowThickness({ lines }: FlowLines, spacing: number): Extent {
  return spaced(
    lines.map(({ thickness }) => thickness),
    lines.length > 0 ? spacing : 0,
  );
}
