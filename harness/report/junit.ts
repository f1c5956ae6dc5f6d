import { posix } from "node:path";
import { describeCause, placeOf } from "../analysis/blame/cause.ts";
import { remember } from "../base/cache/remember.ts";
import type { Finding, Results, ShotResult } from "../runner/results/results.ts";
import { extentOf } from "./wording.ts";
import { element, escaped } from "./xml.ts";

interface Outcome {
  readonly tag: "failure" | "error" | "skipped";
  readonly message: string;
  readonly details?: readonly string[];
}

interface Case {
  readonly suite: string;
  readonly name: string;
  readonly outcome: Outcome | undefined;
  readonly pictures?: readonly string[] | undefined;
}

/** GitLab shows only the first. */
const ATTACHED = ["diff", "expected", "actual"] as const;

function outcomeOf(shot: ShotResult, { command }: Results): Outcome | undefined {
  if (shot.status === "error") return { tag: "error", message: shot.error ?? "" };
  if (shot.status === "obsolete") return { tag: "skipped", message: "the baseline belongs to no shot" };
  if (shot.status === "passed" || command === "update") return undefined;
  if (shot.status === "new") return { tag: "failure", message: "there is no baseline" };
  const causes = shot.causes.map(describeCause);
  return { tag: "failure", message: [extentOf(shot), ...causes.slice(0, 1)].join(": "), details: causes.slice(1) };
}

/** An error in a theme fails the run even where every shot passes, so it is a case of its own. */
function errorCase({ rule, file = "", line = 0, message }: Finding): Case {
  return {
    suite: "diagnostics",
    name: `${placeOf({ file, line })} ${rule}`.trim(),
    outcome: { tag: "error", message },
  };
}

function countsOf(cases: readonly Case[]): Record<string, number> {
  const count = (tag: Outcome["tag"]): number => cases.filter(({ outcome }) => outcome?.tag === tag).length;
  return { tests: cases.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

/** The message is in the element's text too, since GitLab reads nothing else. */
function formatCase({ suite, name, outcome, pictures = [] }: Case): string {
  if (!outcome) return element("testcase", { classname: suite, name });
  const { tag, message, details = [] } = outcome;
  const attachments = pictures.map((path) => escaped(`[[ATTACHMENT|${path}]]`));
  return element("testcase", { classname: suite, name }, [
    element(tag, { message }, [message, ...details].map(escaped)),
    ...(attachments.length > 0 ? [element("system-out", {}, attachments)] : []),
  ]);
}

/** One suite for each theme, and one case for each shot. `folder` leads from the checkout's top to the results. */
export function formatJunit(results: Results, folder: string): string {
  const shotCase = (shot: ShotResult): Case => ({
    suite: shot.theme,
    name: shot.name,
    outcome: outcomeOf(shot, results),
    pictures: ATTACHED.flatMap((kind) => shot.pictures?.[kind] ?? []).map((path) => posix.join(folder, path)),
  });
  const cases: Case[] = [
    ...results.shots.map(shotCase),
    ...results.diagnostics.filter(({ severity }) => severity === "error").map(errorCase),
  ];
  const suites = new Map<string, Case[]>();
  for (const each of cases) remember(suites, each.suite, () => []).push(each);
  const content = [...suites].map(([name, members]) =>
    element("testsuite", { name, ...countsOf(members) }, members.map(formatCase)),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", { name: "themeshot", ...countsOf(cases) }, content)}\n`;
}
