import { LIMITS } from "../../../../base/files/limits.ts";
import { atLeast, mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { ANY_SIZE, along, type Measure, NOTHING, type Orientation, opposite } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Widget } from "../widget.ts";
import { GridLines } from "./grid-lines.ts";

/** The names of the properties that concern each axis. */
const NAMES = {
  horizontal: { start: "left-attach", count: "width", line: "column" },
  vertical: { start: "top-attach", count: "height", line: "row" },
} as const;

function attachment({ packing }: Widget, orientation: Orientation): { start: number; count: number } {
  const read = (name: string, fallback: number): number => {
    const value = packing.int(name, fallback);
    return Math.abs(value) <= LIMITS.divisions ? value : packing.refuse(name, `no more than ${LIMITS.divisions}`);
  };
  return { start: read(NAMES[orientation].start, 0), count: Math.max(1, read(NAMES[orientation].count, 1)) };
}

export class Grid extends Widget {
  /** A child with no place of its own goes after those that lie in or beside the first row. */
  override add(child: Widget): void {
    const orientation = orientationOf(this);
    if (!child.packing.has(NAMES[orientation].start)) {
      const ends = this.adopted.flatMap((other) => {
        const [own, across] = [attachment(other, orientation), attachment(other, opposite(orientation))];
        return across.start <= 1 && across.start + across.count >= 0 ? [own.start + own.count] : [];
      });
      child.packing.set(NAMES[orientation].start, ends.length > 0 ? Math.max(...ends) : 0);
    }
    this.adopt(child);
  }

  /** The child attached last comes first. */
  override get children(): readonly Widget[] {
    return this.adopted.toReversed();
  }

  protected override updateNodes(): void {
    showOrientation(this.node, orientationOf(this));
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    if (this.adopted.length === 0) return NOTHING;
    const row = this.props.int("baseline-row", 0);
    if (orientation !== this.#dependent || this.requestMode === "constant")
      return this.#lines(orientation).measure(row);
    const across = this.#lines(opposite(orientation));
    return this.#lines(orientation, across.fit(Math.max(forSize, across.measure(row).minimum))).measure(row);
  }

  protected override placeContent(area: Rect): void {
    if (this.adopted.length === 0) return;
    const dependent = this.#dependent;
    const { width, height } = along(opposite(dependent), area);
    const first = this.#lines(opposite(dependent)).fit(width);
    const second = this.#lines(dependent, first).fit(height);
    const [columns, rows] = dependent === "vertical" ? [first, second] : [second, first];
    if (this.baseline !== undefined) rows.level(this.props.int("baseline-row", 0), this.baseline);
    for (const child of this.visibleChildren) {
      const [across, down] = [
        columns.locate(attachment(child, "horizontal")),
        rows.locate(attachment(child, "vertical")),
      ];
      const cell = atLeast(rect(area.x + across.offset, area.y + down.offset, across.size, down.size), 1);
      child.allocate(this.isRtl ? mirror(cell, area) : cell, down.baseline);
    }
  }

  /** The axis whose sizes may depend on those of the other. */
  get #dependent(): Orientation {
    return this.requestMode === "width-for-height" ? "horizontal" : "vertical";
  }

  /** `across` are the fitted lines of the other axis. */
  #lines(orientation: Orientation, across?: GridLines): GridLines {
    const { line } = NAMES[orientation];
    const all = this.adopted.map((child) => attachment(child, orientation));
    const spans = this.visibleChildren.map((child) => ({
      ...attachment(child, orientation),
      expands: child.expands(orientation),
      measure: child.measure(orientation, across?.locate(attachment(child, opposite(orientation))).size ?? ANY_SIZE),
    }));
    return new GridLines(spans, {
      first: Math.min(...all.map(({ start }) => start)),
      end: Math.max(...all.map(({ start, count }) => start + count)),
      spacing: this.props.int(`${line}-spacing`, 0),
      homogeneous: this.props.flag(`${line}-homogeneous`, false),
    });
  }
}
