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
}

function outcomeOf(shot: ShotResult, { command }: Results): Outcome | undefined {
  if (shot.status === "error") return { tag: "error", message: shot.error ?? "" };
  if (shot.status === "obsolete") return { tag: "skipped", message: "the baseline belongs to no shot" };
  if (shot.status === "passed" || command === "update") return undefined;
  if (shot.status === "new") return { tag: "failure", message: "there is no baseline" };
  const details = shot.causes.map(describeCause);
  return { tag: "failure", message: [extentOf(shot), ...details.slice(0, 1)].join(": "), details };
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

function formatCase({ suite, name, outcome }: Case): string {
  const details = outcome?.details?.map(escaped);
  const content = outcome && [element(outcome.tag, { message: outcome.message }, details)];
  return element("testcase", { classname: suite, name }, content);
}

/** One suite for each theme, and one case for each shot. */
export function formatJunit(results: Results): string {
  const cases: Case[] = [
    ...results.shots.map((shot) => ({ suite: shot.theme, name: shot.name, outcome: outcomeOf(shot, results) })),
    ...results.diagnostics.filter(({ severity }) => severity === "error").map(errorCase),
  ];
  const suites = new Map<string, Case[]>();
  for (const each of cases) remember(suites, each.suite, () => []).push(each);
  const content = [...suites].map(([name, members]) =>
    element("testsuite", { name, ...countsOf(members) }, members.map(formatCase)),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element("testsuites", { name: "themeshot", ...countsOf(cases) }, content)}\n`;
}
