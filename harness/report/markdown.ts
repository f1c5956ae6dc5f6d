import { type CauseGroup, changeOf, groupByCause, placeOf } from "../analysis/blame/cause.ts";
import { counted } from "../base/diagnostics/counted.ts";
import { printable } from "../base/diagnostics/format.ts";
import { type Finding, hasFailed, type Results, type ShotResult, withStatus } from "../runner/results/results.ts";
import { extentOf, totalsOf } from "./wording.ts";

/** GitHub takes 65,536 characters in a comment. Each of the three tables gets this many bytes. */
const TABLE_BYTES = 20_000;
const LONGEST_CELL = 200;
const EXAMPLES = 3;

/** A code span, in which no markup, mention or link is live. In a table, even there a bar must be escaped. */
function code(text: string): string {
  const line = printable(text.replace(/\s+/g, " ")).trim();
  const short = line.length > LONGEST_CELL ? `${[...line].slice(0, LONGEST_CELL).join("")}…` : line;
  if (short === "") return "";
  const fence = "`".repeat(Math.max(0, ...(short.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 ? " " : "";
  // A backslash before the bar would undo its escape in some renderers.
  return fence + padding + short.replace(/\\(?=\|)/g, "\\ ").replaceAll("|", "\\|") + padding + fence;
}

function table<T>(headings: readonly string[], items: readonly T[], cellsOf: (item: T) => readonly string[]): string[] {
  if (items.length === 0) return [];
  const row = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const lines = [row(headings), row(headings.map(() => "---"))];
  let bytes = 0;
  for (const [index, item] of items.entries()) {
    const line = row(cellsOf(item));
    bytes += Buffer.byteLength(line) + 1;
    if (bytes > TABLE_BYTES) return [...lines, "", `And ${items.length - index} more, in the report.`, ""];
    lines.push(line);
  }
  return [...lines, ""];
}

function folded(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`<details><summary>${title}</summary>`, "", ...lines, "</details>", ""];
}

function causeCells({ cause, shots }: CauseGroup<ShotResult>): string[] {
  const examples = shots.slice(0, EXAMPLES).map(({ name }) => code(name));
  const rest = shots.length > EXAMPLES ? ` and ${shots.length - EXAMPLES} more` : "";
  return [code(placeOf(cause)), code(cause.property), code(changeOf(cause)), examples.join(", ") + rest];
}

function shotCells(shot: ShotResult): string[] {
  return [code(shot.name), shot.status, code(shot.status === "changed" ? extentOf(shot) : (shot.error ?? ""))];
}

function findingCells({ severity, file = "", line = 0, message }: Finding): string[] {
  return [severity, code(placeOf({ file, line })), code(message)];
}

function advice(results: Results): string[] {
  const open = withStatus(results, "changed").length + withStatus(results, "new").length;
  if (open === 0 || results.command !== "test") return [];
  const accept = " If the changes are intended, run `themeshot accept --from FOLDER` on them and commit the baselines.";
  return [`The pictures are in \`index.html\` among the results.${results.against ? "" : accept}`, ""];
}

/** For a pull request's comment or a job's summary. */
export function formatSummary(results: Results): string {
  const { shots, diagnostics, against } = results;
  const open = shots.filter(({ status }) => status !== "passed");
  const errorsFirst = diagnostics.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  const findings = table(["Severity", "Line", "Message"], errorsFirst, findingCells);
  return [
    `### ${hasFailed(results) ? "❌" : "✅"} themeshot: ${totalsOf({ ...results, against: undefined })}`,
    "",
    ...(against ? [`Compared with ${code(against)}.`, ""] : []),
    ...table(["Line", "Cause", "Change", "Shots"], groupByCause(shots), causeCells),
    ...(errorsFirst[0]?.severity === "error" ? findings : folded(counted(diagnostics.length, "message"), findings)),
    ...folded(`${counted(open.length, "shot")} to look at`, table(["Shot", "Status", "Detail"], open, shotCells)),
    ...advice(results),
  ].join("\n");
}
