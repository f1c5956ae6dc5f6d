import { div, sum } from "../../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../../base/geometry/rect.ts";
import type { Line } from "../../../../common/lists/lines.ts";
import type { Column } from "./column.ts";
import type { Metrics } from "./metrics.ts";

export interface Band {
  readonly line: Line;
  /** From the top of the first row. */
  readonly top: number;
  readonly height: number;
  readonly isOdd: boolean;
}

export interface Lane {
  readonly column: Column;
  /** From the left of the leftmost column. */
  readonly left: number;
  readonly width: number;
}

/** A tree view's rows and columns once they are laid out. */
export interface Sheet {
  /** The window that holds the rows. It is as wide as all the columns, and moves left as they scroll. */
  readonly window: Rect;
  /** How far the rows are scrolled up. */
  readonly scrolled: number;
  readonly bands: readonly Band[];
  /** The visible columns, from left to right. */
  readonly lanes: readonly Lane[];
  /** All columns, hidden ones too, in the order added. */
  readonly columns: readonly Column[];
  readonly expanderColumn: Column | undefined;
  readonly metrics: Metrics;
}

export function totalHeight(bands: readonly Band[]): number {
  return sum(bands.map(({ height }) => height));
}

export function stackBands(lines: readonly Line[], heightOf: (line: Line) => number): Band[] {
  let bottom = 0;
  return lines.map((line, index) => {
    const band = { line, top: bottom, height: heightOf(line), isOdd: index % 2 === 1 };
    bottom += band.height;
    return band;
  });
}

/** Spare room goes in equal shares to the columns that expand, or else to the last column. */
export function spreadLanes(wanted: readonly Omit<Lane, "left">[], room: number, isRtl: boolean): Lane[] {
  const spare = Math.max(0, room - sum(wanted.map(({ width }) => width)));
  const leftToRight = isRtl ? wanted.toReversed() : wanted;
  const expanding = leftToRight.filter(({ column }) => column.expands);
  const takers = expanding.length > 0 ? expanding : wanted.slice(-1);
  const share = div(spare, takers.length);
  let right = 0;
  return leftToRight.map((own) => {
    const extra = own === takers.at(-1) ? spare - share * (takers.length - 1) : share;
    const lane = { column: own.column, left: right, width: own.width + (takers.includes(own) ? extra : 0) };
    right += lane.width;
    return lane;
  });
}
