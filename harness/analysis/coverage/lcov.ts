import { remember } from "../../base/cache/remember.ts";
import { displayPath, printable } from "../../base/diagnostics/format.ts";
import { largest } from "../../base/geometry/numbers.ts";
import type { Coverage, CoveredLine } from "./coverage.ts";

function hit(counts: readonly number[]): number {
  return counts.filter((count) => count > 0).length;
}

/** A line counts as often as its most used declaration. Where a line has several, each is also a branch. */
function record(file: string, declarations: readonly CoveredLine[]): string[] {
  const lines = new Map<number, number[]>();
  for (const { origin, shots } of declarations) remember(lines, origin.at.line, () => []).push(shots);
  const crowded = [...lines].filter(([, counts]) => counts.length > 1);
  const branches = crowded.flatMap(([, counts]) => counts);
  return [
    "TN:",
    `SF:${printable(displayPath(file))}`,
    ...crowded.flatMap(([line, counts]) => counts.map((count, index) => `BRDA:${line},0,${index},${count}`)),
    `BRF:${branches.length}`,
    `BRH:${hit(branches)}`,
    ...[...lines].map(([line, counts]) => `DA:${line},${largest(counts)}`),
    `LF:${lines.size}`,
    `LH:${hit([...lines.values()].map(largest))}`,
    "end_of_record",
  ];
}

export function formatLcov({ files }: Coverage): string {
  return [...files].map(([file, declarations]) => `${record(file, declarations).join("\n")}\n`).join("");
}
