import { appendFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { changeOf, groupByCause } from "../analysis/blame/cause.ts";
import { annotation } from "../base/diagnostics/annotation.ts";
import { counted } from "../base/diagnostics/counted.ts";
import { displayPath } from "../base/diagnostics/format.ts";
import type { Finding, Results } from "../runner/results/results.ts";
import { foldShots } from "./entries.ts";
import { formatSummary } from "./markdown.ts";
import { foldMessages, withCount } from "./messages.ts";

/** GitHub shows no more than this many annotations of one severity from a step. */
const MOST_SHOWN = 10;
const EXAMPLES = 5;

/** The finding's file is relative to the project, and GitHub wants it relative to the checkout. */
function formatAnnotation(finding: Finding, root: string, workspace: string): string {
  const { severity, rule, message, file, line, column } = finding;
  const path = file && !file.startsWith("<") ? displayPath(resolve(root, file), workspace) : undefined;
  const place = path && !isAbsolute(path) ? { file: path, line, col: column } : {};
  return annotation(severity, { ...place, title: `themeshot: ${rule}` }, message);
}

/** A change is an error only where it makes baselines stale. Against a revision, it is what the author set out to do. */
function blamedLines({ shots, command, against }: Results): Finding[] {
  return groupByCause(shots)
    .filter(({ cause }) => cause.kind !== "error")
    .map(({ cause, shots: changed }) => {
      const names = foldShots(changed).map(([{ name }]) => name);
      return {
        severity: command === "test" && against === undefined ? "error" : "notice",
        rule: `${counted(changed.length, "shot")} changed`,
        message: `${cause.property} ${changeOf(cause)}\n${names.slice(0, EXAMPLES).join(", ")}${names.length > EXAMPLES ? ", …" : ""}`,
        file: cause.file,
        line: cause.line,
      };
    });
}

/** On GitHub Actions, adds the job's summary and returns the annotations to print. Anywhere else it does nothing. */
export function reportToGithub(results: Results, root: string, env: NodeJS.ProcessEnv = process.env): string[] {
  if (env.GITHUB_ACTIONS !== "true") return [];
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, `${formatSummary(results)}\n`);
  // An old warning would otherwise be shown to the author of every pull request.
  const messages = results.diagnostics.filter((each) => each.severity === "error" || each.new);
  const findings = [...foldMessages(messages, MOST_SHOWN).map(withCount), ...blamedLines(results)];
  return ["error", "warning", "notice"]
    .flatMap((level) => findings.filter(({ severity }) => severity === level).slice(0, MOST_SHOWN))
    .map((finding) => formatAnnotation(finding, root, env.GITHUB_WORKSPACE || root));
}
