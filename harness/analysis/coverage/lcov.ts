import { remember } from "../../base/cache/remember.ts";
import { displayPath, withoutControls } from "../../base/diagnostics/format.ts";
import { largest } from "../../base/geometry/numbers.ts";
import type { Coverage, CoveredLine } from "./coverage.ts";
import { describeDead } from "./dead.ts";

function hit(counts: readonly number[]): number {
  return counts.filter((count) => count > 0).length;
}

/** lcov has no record for a remark, so a dead declaration is a function that is never called, named after its reason. */
function deadRecords(declarations: readonly CoveredLine[]): string[] {
  const functions = declarations.flatMap(({ origin, dead }) => {
    if (!dead) return [];
    const { line, column } = origin.at;
    // A comma would end the name.
    return [
      { line, name: withoutControls(`dead ${line}:${column} ${describeDead(dead, origin)}`).replaceAll(",", "") },
    ];
  });
  if (functions.length === 0) return [];
  return [
    ...functions.map(({ line, name }) => `FN:${line},${name}`),
    ...functions.map(({ name }) => `FNDA:0,${name}`),
    `FNF:${functions.length}`,
    "FNH:0",
  ];
}

/** A line counts as often as its most used declaration. Where a line has several, each is also a branch. */
function record(file: string, declarations: readonly CoveredLine[]): string[] {
  const lines = new Map<number, number[]>();
  for (const { origin, shots } of declarations) remember(lines, origin.at.line, () => []).push(shots);
  const crowded = [...lines].filter(([, counts]) => counts.length > 1);
  const branches = crowded.flatMap(([, counts]) => counts);
  return [
    "TN:",
    `SF:${withoutControls(displayPath(file))}`,
    ...deadRecords(declarations),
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
