import { join } from "node:path";
import { describeCause, groupByCause } from "../../analysis/blame/cause.ts";
import { counted } from "../../base/diagnostics/counted.ts";
import { displayPath, printable } from "../../base/diagnostics/format.ts";
import { type Entry, mostTellingEntries, variantsOf } from "../../report/entries.ts";
import { ERRORS_FIRST, extentOf, totalsOf } from "../../report/wording.ts";
import type { Accepted } from "../../runner/results/accept.ts";
import { REPORT_FILES } from "../../runner/results/report-files.ts";
import {
  hasErrors,
  mayPrune,
  type Results,
  type ShotResult,
  STATUSES,
  withStatus,
} from "../../runner/results/results.ts";

interface Folders {
  readonly out: string;
  readonly baselines: string;
}

export interface Layout extends Folders {
  /** Whether every cause, shot and picture is listed. */
  readonly verbose?: boolean | undefined;
  /** How many lines the command has printed so far. */
  readonly printed?: number;
}

/** The shots get what the rest of the log leaves of these. */
const LOG_LINES = 25;
const MOST_CAUSES = 5;
const MOST_ENTRIES = 4;
const LABEL_WIDTH = 9;

function labelled(label: string, text: string): string {
  return `${label.padEnd(LABEL_WIDTH)} ${text}`;
}

function detailOf(shot: ShotResult, { diagnostics }: Results): string {
  const { status, error } = shot;
  if (status === "error") return diagnostics.some(({ message }) => message === error) ? "" : `: ${error}`;
  return status === "changed" ? `: ${extentOf(shot)}` : "";
}

function entryLine(entry: Entry, results: Results): string {
  const [[shot], variants] = [entry, variantsOf(entry)];
  return labelled(shot.status, shot.name + detailOf(shot, results) + (variants && ` (and ${variants})`));
}

function pictureLines({ pictures = {} }: ShotResult, { command }: Results, { out }: Folders): string[] {
  const kept = command === "test" ? Object.entries(pictures) : [];
  return kept.map(([kind, path]) => labelled("", labelled(kind, displayPath(join(out, path)))));
}

function everyShot(results: Results, folders: Folders): string[] {
  return STATUSES.filter((status) => status !== "passed")
    .flatMap((status) => withStatus(results, status))
    .flatMap((shot) => [entryLine([shot], results), ...pictureLines(shot, results, folders)]);
}

/** The most telling shots, and the pictures of the first if there is room. */
function fewShots(results: Results, folders: Folders, room: number): string[] {
  const entries = mostTellingEntries(results.shots);
  const most = Math.max(1, Math.min(MOST_ENTRIES, room - 1));
  const lines = entries.slice(0, most).map((entry) => entryLine(entry, results));
  const rest = entries.slice(most).flat().length;
  if (rest > 0) lines.push(labelled("", `and ${counted(rest, "other shot")}, which --verbose lists`));
  const pictures = entries[0] ? pictureLines(entries[0][0], results, folders) : [];
  return lines.length + pictures.length > room ? lines : lines.toSpliced(1, 0, ...pictures);
}

/** The root cause first. */
export function causeLines({ shots }: Results, verbose = false): string[] {
  const groups = groupByCause(shots);
  const lines = groups.map((group) => `${describeCause(group.cause)}: ${counted(group.shots.length, "shot")}`);
  const rest = verbose ? [] : lines.splice(MOST_CAUSES);
  if (rest.length > 0) lines.push(`and ${rest.length} more, which --verbose lists`);
  return lines.map((line) => printable(labelled("cause", line)));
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
    if (hasErrors(results)) return [changed + fresh > 0 && ERRORS_FIRST];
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

/** The causes, the shots that did not pass, the totals, and what to do next. */
export function describeResults(results: Results, layout: Layout): string {
  const { verbose, printed = 0, out } = layout;
  const path = (file: string): string => displayPath(join(out, file));
  const reports =
    results.command === "test" && results.shots.some(({ status }) => status !== "passed")
      ? [labelled("report", path(REPORT_FILES.page)), labelled("one file", path(REPORT_FILES.singlePage))]
      : [];
  const causes = causeLines(results, verbose);
  const end = [...reports, totals(results), ...advice(results, layout)].filter(Boolean);
  const room = LOG_LINES - printed - causes.length - end.length;
  return text([...causes, ...(verbose ? everyShot(results, layout) : fewShots(results, layout, room)), ...end]);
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
