import type { Marks } from "./marks.ts";
import type { Row } from "./model.ts";

/** A row that shows, because all its ancestors are expanded. */
export interface Line {
  readonly row: Row;
  readonly parent: Line | undefined;
  /** 1 at the top level. */
  readonly depth: number;
  readonly isLastChild: boolean;
  /** Undefined for a row without children. */
  readonly expanded: boolean | undefined;
  readonly children: Line[];
}

export function linesOf(rows: readonly Row[], marks: Marks, parent?: Line): Line[] {
  return rows.map((row, index) => {
    const expanded = row.children.length > 0 ? marks.has("expanded", row.path) : undefined;
    const depth = (parent?.depth ?? 0) + 1;
    const line: Line = { row, parent, depth, isLastChild: index === rows.length - 1, expanded, children: [] };
    if (expanded) for (const child of linesOf(row.children, marks, line)) line.children.push(child);
    return line;
  });
}

export function topToBottom(level: readonly Line[]): Line[] {
  return level.flatMap((line) => [line, ...topToBottom(line.children)]);
}

/** The order in which rows appear when a user opens them from the top down. Column widths depend on it. */
export function asOpened(level: readonly Line[]): Line[] {
  return [...level, ...level.flatMap((line) => asOpened(line.children))];
}

/** In fixed-height mode GTK measures one row: the root of the red-black tree that holds the top level. */
export function sampleLine(level: readonly Line[]): Line | undefined {
  return level[2 ** Math.max(0, Math.floor(Math.log2((level.length + 2) / 2.5))) - 1];
}
