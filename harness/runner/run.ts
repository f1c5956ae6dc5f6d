import { NOT_LOADED } from "../analysis/lint/not-loaded.ts";
import { createSourceMap } from "../analysis/sources/sources.ts";
import { type Diagnostic, InputError } from "../base/diagnostics/diagnostic.ts";
import { VERSION } from "../base/files/package.ts";
import type { Rasterizer } from "../graphics/raster/rasterizer.ts";
import { themeFiles } from "../model/theme-source.ts";
import { recordSass } from "./baselines/sass-record.ts";
import { BaselineStore, isPictureOf } from "./baselines/store.ts";
import { builtAtRevision, findLostThemes } from "./build/lost-themes.ts";
import { withBuild } from "./build/with-build.ts";
import { RenderCache } from "./cache/render-cache.ts";
import { type Plan, planRun } from "./plan/plan.ts";
import type { SceneLoader } from "./plan/scene-loader.ts";
import type { PlannedShot } from "./plan/shots.ts";
import { readCss } from "./plan/themes.ts";
import { ResultCollector } from "./results/collector.ts";
import { Output } from "./results/output.ts";
import { liveNames, mayPrune, type Results, type ShotResult } from "./results/results.ts";
import { atRevision, type Revision } from "./revision/revision.ts";
import type { Settings } from "./settings.ts";
import { rasterizingOnce } from "./take/rasterize-once.ts";
import type { Outcome } from "./take/shot-taker.ts";
import { takeShots } from "./take/threads.ts";

export interface RunRequest {
  readonly command: Results["command"];
  readonly settings: Settings;
  /** It is left open, so that the next run finds the browser warm. */
  readonly rasterizer: Pick<Rasterizer, "rasterizeUnlessKnown" | "version">;
  /** The scenes of an earlier run, for a caller that knows that their files are unchanged. */
  readonly loader?: SceneLoader;
  /** Called as each shot ends, in no fixed order. */
  onShot?(result: ShotResult, total: number): void;
}

export interface Run {
  readonly results: Results;
  /** As in the results, but with absolute paths. */
  readonly diagnostics: readonly Diagnostic[];
  /** Every path that the pictures depend on, the missing ones too. */
  readonly inputs: ReadonlySet<string>;
  /** Those of them that the scenes are made from. */
  readonly sceneInputs: ReadonlySet<string>;
  /** How many shots were rendered. The cache knew the others. */
  readonly rendered: number;
}

/** A theme that git does not hold would be compared with itself, and pass whatever was done to it. */
function requireTracked(shots: readonly PlannedShot[], revision: Revision): void {
  for (const { name, source } of new Set(shots.map(({ theme }) => theme))) {
    if (themeFiles(source).some((file) => atRevision(revision, file) !== file)) continue;
    throw new InputError(`--against cannot compare the theme "${name}", which lies outside the git repository`);
  }
}

function hasBaselineOf(store: BaselineStore, name: string, svgHash: string): boolean {
  try {
    return isPictureOf(store.read(name), svgHash);
  } catch {
    return false; // Taking the shot reports why its baseline cannot be read.
  }
}

/** The baselines that no shot of this run has, whether or not the run can tell that they are obsolete. */
function recordedWithoutShot(store: BaselineStore, { shots }: Plan, collector: ResultCollector): ShotResult[] {
  const planned = new Set(shots.map(({ name }) => name));
  return store.obsolete((name) => !planned.has(name)).map((name) => collector.obsolete(name));
}

/** A style sheet that has changed a shot was compiled again, and so is not stale. */
function withoutChangedThemes(inputs: readonly string[], { themes }: Plan, shots: readonly ShotResult[]): string[] {
  const changed = shots.filter(({ toolkit, status }) => toolkit === "gtk3" && status === "changed");
  const fresh = themes.filter(({ name }) => changed.some(({ theme }) => theme === name));
  const files = new Set(fresh.flatMap(({ source }) => themeFiles(source)));
  return inputs.filter((path) => !files.has(path));
}

/** Adds the obsolete baselines to the results, and in `update` removes them. */
async function conclude({ command, settings }: RunRequest, plan: Plan, collector: ResultCollector): Promise<Results> {
  const { against } = settings.flags;
  const store = new BaselineStore(settings.baselines);
  const obsolete = store.obsolete(plan.isObsolete);
  const results: Results = {
    ...{ version: 1, themeshot: VERSION, command },
    ...(against !== undefined && { against }),
    ...(plan.shard && { shard: plan.shard }),
    shots: [...collector.shots, ...obsolete.map((name) => collector.obsolete(name))],
    diagnostics: collector.findings,
  };
  if (command === "update") store.sweep();
  if (command === "update")
    await recordSass(settings.root, settings.baselines, { shots: collector.shots, diagnostics: results.diagnostics });
  if (command === "update" && mayPrune(results)) store.prune(obsolete, liveNames(results));
  return results;
}

async function runPlan(request: RunRequest, plan: Plan, revision?: Revision): Promise<Run> {
  const { command, settings, rasterizer } = request;
  const { baselines, out, tolerance, cache, workers, host, root, built } = settings;
  const { shots, render, loader, renderers } = plan;
  if (revision) requireTracked(shots, revision);
  const [output, store] = [new Output(out), new BaselineStore(baselines)];
  const sources = { root, built, past: revision ? { root: atRevision(revision, root) } : { baselines } };
  const readsCss = readCss(plan.themes, host.toolkits);
  const known = new RenderCache(plan.cache, render);
  const collector = new ResultCollector(plan, settings, await createSourceMap(settings, readsCss));
  const note = (shot: PlannedShot, outcome: Omit<Outcome, "inputs">): void => {
    const result = collector.add(shot, outcome);
    request.onShot?.(result, shots.length);
  };
  output.clear();

  const pending: PlannedShot[] = [];
  for (const shot of shots) {
    // `update` renders everything: a snapshot's values can change while its picture does not.
    const summary = command === "test" && !revision ? known.recall(shot) : undefined;
    if (summary && hasBaselineOf(store, shot.name, summary.svgHash))
      note(shot, { verdict: { status: "passed" }, summary });
    else pending.push(shot);
  }

  // Every shot will be rasterized, so the browser starts while the first ones render. They report it if it cannot.
  if (!cache && !revision && pending.length > 0) rasterizer.version().catch(() => undefined);
  await takeShots(pending, {
    setup: {
      command,
      baselines,
      out,
      tolerance,
      skipUnchanged: cache,
      render,
      sources,
      readsCss,
      recordsUnloaded: (settings.lint[NOT_LOADED] ?? "error") !== "error",
      revision,
    },
    host,
    loader,
    renderers,
    workers,
    rasterize: rasterizingOnce(rasterizer),
    onOutcome(shot, outcome) {
      known.remember(shot, outcome.summary, outcome.inputs);
      note(shot, outcome);
    },
  });
  known.save();
  if (revision) collector.report((await import("./revision/ignored.ts")).notCompared(revision, known.inputs));
  if (command === "test") {
    const former = revision ? builtAtRevision(settings, revision) : recordedWithoutShot(store, plan, collector);
    collector.report(findLostThemes(former, plan.themes, settings));
  }
  if (readsCss) {
    const { checkCompiledCss } = await import("./build/stale-css.ts");
    const inputs = withoutChangedThemes(known.inputs, plan, collector.shots);
    collector.report(await checkCompiledCss(settings, sources.past, inputs, plan.cache));
  }
  if (command === "test" && collector.shots.some(({ status }) => status === "changed")) {
    const { noticeNewGaps } = await import("./parity/new-gaps.ts");
    collector.report(await noticeNewGaps({ settings, plan, revision, rasterizer, shots: collector.shots }));
  }

  const results = await conclude(request, plan, collector);
  output.writeResults(results);
  const sceneInputs = new Set(plan.scenes.flatMap((scene) => scene.inputs));
  const inputs = new Set([...known.inputs, ...sceneInputs]);
  return { results, diagnostics: collector.diagnostics, inputs, sceneInputs, rendered: pending.length };
}

async function runBuilt(request: RunRequest): Promise<Run> {
  const { command, settings, loader } = request;
  const { against } = settings.flags;
  if (against === undefined) {
    return runPlan(request, await planRun(settings, { loader, recordedOnly: command === "test", past: "baselines" }));
  }
  const { withRevision } = await import("./revision/open.ts");
  return withRevision(against, settings, async (revision) =>
    runPlan(request, await planRun(settings, { loader, past: revision }), revision),
  );
}

/** Runs `test` or `update` and writes results.json. It prints nothing, and may be called again and again. */
export function runShots(request: RunRequest): Promise<Run> {
  return withBuild(request.settings, (settings) => runBuilt({ ...request, settings }));
}
