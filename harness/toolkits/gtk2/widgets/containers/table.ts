import { LIMITS } from "../../../../base/files/limits.ts";
import { mirror, padded, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { Properties } from "../../../common/builder/properties.ts";
import { Widget } from "../widget.ts";
import { type Span, Tracks } from "./table-tracks.ts";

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
function edgesOf({ packing }: Widget, axis: keyof Size): { start: number; end: number } {
  const names = NAMES[axis];
  const start = trackNumber(packing, names.start, 0);
  const end = Math.max(1, trackNumber(packing, names.end, 1));
  if (end > start) return { start, end };
  const endStays = packing.names.indexOf(names.end) > packing.names.indexOf(names.start);
  return endStays ? { start: end - 1, end } : { start, end: start + 1 };
}

function spanOf(child: Widget, axis: keyof Size): Span {
  const { letter } = NAMES[axis];
  const options = child.packing.flags(`${letter}-options`, ATTACH_OPTIONS, ["expand", "fill"]);
  return {
    ...edgesOf(child, axis),
    visible: child.visible,
    length: child.visible ? child.request[axis] : 0,
    padding: child.packing.int(`${letter}-padding`, 0),
    expand: options.includes("expand"),
    shrink: options.includes("shrink"),
    fill: options.includes("fill"),
  };
}

export class Table extends Widget {
  /** The child attached last comes first. */
  override get children(): readonly Widget[] {
    return this.adopted.toReversed();
  }

  override add(child: Widget): void {
    this.adopt(child);
  }

  #tracks(axis: keyof Size): Tracks {
    const { props } = this;
    const spans = this.children.map((child) => spanOf(child, axis));
    return new Tracks(spans, {
      count: trackNumber(props, NAMES[axis].count, 1),
      spacing: props.int(NAMES[axis].spacing, 0),
      homogeneous: props.flag("homogeneous", false),
    });
  }

  protected override measure(): Size {
    return padded({ width: this.#tracks("width").length, height: this.#tracks("height").length }, this.borderWidth);
  }

  protected override place(box: Rect): void {
    const { borderWidth } = this;
    const [columns, rows] = [this.#tracks("width"), this.#tracks("height")];
    columns.fit(box.width - 2 * borderWidth);
    rows.fit(box.height - 2 * borderWidth);
    for (const child of this.visibleChildren) {
      const [across, down] = [columns.locate(spanOf(child, "width")), rows.locate(spanOf(child, "height"))];
      const cell = rect(
        box.x + borderWidth + across.offset,
        box.y + borderWidth + down.offset,
        across.length,
        down.length,
      );
      child.allocate(this.isRtl ? mirror(cell, box) : cell);
    }
  }
}
