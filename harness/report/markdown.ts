import { type CauseGroup, changeOf, groupByCause, placeOf } from "../analysis/blame/cause.ts";
import { counted } from "../base/diagnostics/counted.ts";
import { withoutControls } from "../base/diagnostics/format.ts";
import {
  type Finding,
  hasErrors,
  hasFailed,
  type Results,
  type ShotResult,
  withStatus,
} from "../runner/results/results.ts";
import { type Entry, foldShots, mostTellingEntries, variantsOf } from "./entries.ts";
import { foldMessages, withCount } from "./messages.ts";
import { ERRORS_FIRST, extentOf, totalsOf } from "./wording.ts";

/** GitHub takes 65,536 characters in a comment. Each of the three tables gets this many bytes, and so do the pictures. */
const TABLE_BYTES = 15_000;
const MOST_MESSAGES = 20;
const LONGEST_CELL = 200;
/** A message that came with the change may name several lines. */
const LONGEST_NEW_MESSAGE = 500;
const EXAMPLES = 3;

/** A code span, in which no markup, mention or link is live. In a table, even there a bar must be escaped. */
export function code(text: string, longest: number = LONGEST_CELL): string {
  const line = withoutControls(text.replace(/\s+/g, " ")).trim();
  const short = line.length > longest ? `${[...line].slice(0, longest).join("")}…` : line;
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
  const examples = foldShots(shots)
    .slice(0, EXAMPLES)
    .map(([{ name }]) => code(name));
  const rest = shots.length > examples.length ? ` and ${shots.length - examples.length} more` : "";
  return [code(placeOf(cause)), code(cause.property), code(changeOf(cause)), examples.join(", ") + rest];
}

function entryCells(entry: Entry): string[] {
  const [[shot], variants] = [entry, variantsOf(entry)];
  const detail = shot.status === "changed" ? extentOf(shot) : (shot.error ?? "");
  return [code(shot.name) + (variants && ` and ${variants}`), shot.status, code(detail)];
}

function findingCells({ severity, file = "", line = 0, message, new: isNew }: Finding): string[] {
  return [
    isNew ? `new ${severity}` : severity,
    code(placeOf({ file, line })),
    code(message, isNew ? LONGEST_NEW_MESSAGE : LONGEST_CELL),
  ];
}

function advice(results: Results): string[] {
  const open = withStatus(results, "changed").length + withStatus(results, "new").length;
  if (open === 0 || results.command !== "test") return [];
  const where = "The pictures are in `report.html`, among the results.";
  if (hasErrors(results)) return [`${where} ${ERRORS_FIRST}`, ""];
  const accept = " If the changes are intended, run `themeshot accept --from FOLDER` on them and commit the baselines.";
  return [where + (results.against ? "" : accept), ""];
}

/** A change against a revision is there to be looked at, and is no fault. */
function signOf(results: Results): string {
  if (!hasFailed(results)) return "✅";
  return results.against && !hasErrors(results) ? "🔍" : "❌";
}

/** For a pull request's comment or a job's summary. `pictures` are lines that follow the table of causes. */
export function formatSummary(results: Results, pictures: readonly string[] = []): string {
  const { shots, diagnostics, against } = results;
  const entries = mostTellingEntries(shots);
  const messages = foldMessages(diagnostics, MOST_MESSAGES).map(withCount);
  const findings = table(["Severity", "Line", "Message"], messages, findingCells);
  const isUrgent = messages.some((each) => each.severity === "error" || each.new);
  const listing = table(["Shot", "Status", "Detail"], entries, entryCells);
  return [
    `### ${signOf(results)} themeshot: ${totalsOf({ ...results, against: undefined })}`,
    "",
    ...(against ? [`Compared with ${code(against)}.`, ""] : []),
    ...table(["Line", "Cause", "Change", "Shots"], groupByCause(shots), causeCells),
    ...pictures,
    ...(isUrgent ? findings : folded(counted(diagnostics.length, "message"), findings)),
    ...folded(`${counted(entries.flat().length, "shot")} to look at`, listing),
    ...advice(results),
  ].join("\n");
}
