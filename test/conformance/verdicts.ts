// What the suites that edit themes and run `test` on them share.
import { groupByCause } from "../../harness/analysis/blame/cause.ts";
import { HOST } from "../../harness/app/host.ts";
import { SceneLoader } from "../../harness/runner/plan/scene-loader.ts";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { runShots } from "../../harness/runner/run.ts";
import { rasterizer } from "./compare.ts";

export const loader = new SceneLoader(HOST);

export function record(settings) {
  return runShots({ command: "update", settings, rasterizer, loader });
}

/** Runs `test`. `cause` is the first one that it would print. */
export async function tested(settings, filter = []) {
  const { results } = await runShots({ command: "test", settings: { ...settings, filter }, rasterizer, loader });
  return { failed: hasFailed(results), cause: groupByCause(results.shots)[0]?.cause, shots: results.shots };
}

/** The figure for the share of `rows` that are good. The others' `text`s are its faults. */
export function share(rows, label, isGood, target) {
  const faults = rows.filter((row) => !isGood(row)).map(({ text }) => text);
  return { name: `of ${rows.length} ${label}`, value: 1 - faults.length / rows.length, target, faults };
}
