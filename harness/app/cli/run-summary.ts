import { join } from "node:path";
import { describeCause, groupByCause } from "../../analysis/blame/cause.ts";
import { counted } from "../../base/diagnostics/counted.ts";
import { displayPath, formatDiagnostic, printable } from "../../base/diagnostics/format.ts";
import { extentOf, totalsOf } from "../../report/wording.ts";
import type { Accepted } from "../../runner/results/accept.ts";
import { REPORT_FILES } from "../../runner/results/report-files.ts";
import {
  type Finding,
  mayPrune,
  type Results,
  type ShotResult,
  STATUSES,
  type Status,
  withStatus,
} from "../../runner/results/results.ts";

interface Folders {
  readonly out: string;
  readonly baselines: string;
}

/** For each status. results.json has them all. */
const MOST_LISTED = 20;
const LABEL_WIDTH = 9;

function labelled(label: string, text: string): string {
  return `${label.padEnd(LABEL_WIDTH)} ${text}`;
}

function detailOf(shot: ShotResult, { diagnostics }: Results): string {
  const { status, error } = shot;
  if (status === "error") return diagnostics.some(({ message }) => message === error) ? "" : `: ${error}`;
  return status === "changed" ? `: ${extentOf(shot)}` : "";
}

function shotLines(shot: ShotResult, results: Results, { out }: Folders): string[] {
  const pictures = results.command === "test" ? Object.entries(shot.pictures ?? {}) : [];
  return [
    labelled(shot.status, shot.name + detailOf(shot, results)),
    ...pictures.map(([kind, path]) => labelled("", labelled(kind, displayPath(join(out, path))))),
  ];
}

function listing(status: Status, results: Results, folders: Folders): string[] {
  const shots = withStatus(results, status);
  const lines = shots.slice(0, MOST_LISTED).flatMap((shot) => shotLines(shot, results, folders));
  return shots.length > MOST_LISTED ? [...lines, labelled(status, `and ${shots.length - MOST_LISTED} more`)] : lines;
}

/** The root cause first. */
export function causeLines({ shots }: Results): string[] {
  const groups = groupByCause(shots);
  const lines = groups.map((group) => `${describeCause(group.cause)}: ${counted(group.shots.length, "shot")}`);
  const rest = lines.length > MOST_LISTED ? `and ${lines.length - MOST_LISTED} more` : [];
  return [lines.slice(0, MOST_LISTED), rest].flat().map((line) => printable(labelled("cause", line)));
}

function totals(results: Results): string {
  const faults = results.diagnostics.filter(({ severity }) => severity === "error").length;
  return `${totalsOf(results)}.${faults > 0 ? ` See the ${counted(faults, "error message")} above.` : ""}`;
}

function advice(results: Results, { baselines }: Folders): (string | false)[] {
  const [changed = 0, fresh = 0, obsolete = 0] = (["changed", "new", "obsolete"] as const).map(
    (status) => withStatus(results, status).length,
  );
  if (results.against !== undefined) return [fresh > 0 && `A new shot's theme is not in ${results.against}.`];
  if (results.command === "test") {
    return [
      fresh > 0 && "A new shot has no baseline yet. Record it with `themeshot update`.",
      changed > 0 &&
        "If the changes are intended, take them with `themeshot accept`, or one by one in `themeshot review`.",
      obsolete > 0 && "`themeshot update` removes obsolete baselines.",
    ];
  }
  return [
    changed + fresh > 0 && `Recorded ${counted(changed + fresh, "baseline")} in ${displayPath(baselines) || "."}.`,
    obsolete > 0 && (mayPrune(results) ? `Removed ${counted(obsolete, "obsolete baseline")}.` : kept(obsolete)),
  ];
}

function kept(count: number): string {
  return `Kept ${counted(count, "obsolete baseline")}: only a full run without errors removes any.`;
}

function text(lines: readonly (string | false)[]): string {
  return lines
    .filter((line) => line !== false)
    .map(printable)
    .join("\n");
}

/** The shots that did not pass, the totals, and what to do next. */
export function describeResults(results: Results, folders: Folders): string {
  const listed = STATUSES.filter((status) => status !== "passed").flatMap((status) =>
    listing(status, results, folders),
  );
  const report =
    results.command === "test" &&
    listed.length > 0 &&
    labelled("report", displayPath(join(folders.out, REPORT_FILES.page)));
  return text([...listed, ...causeLines(results), report, totals(results), ...advice(results, folders)]);
}

export function describeAccepted({ recorded, removed, kept: obsolete }: Accepted, baselines: string): string {
  const total = recorded.length + removed.length;
  return text([
    ...recorded.map((name) => labelled("recorded", name)),
    ...removed.map((name) => labelled("removed", name)),
    total > 0
      ? `Accepted ${counted(total, "shot")} into ${displayPath(baselines) || "."}.`
      : "There is nothing to accept.",
    obsolete.length > 0 && kept(obsolete.length),
  ]);
}

/** Without a code frame: the path comes from another machine's results, and must not make this one read a file. */
export function describeFinding({ file, line = 1, column = 1, ...diagnostic }: Finding): string {
  return formatDiagnostic({ ...diagnostic, at: typeof file === "string" ? { file, line, column } : undefined }, false);
}
