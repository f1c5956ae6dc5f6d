import { dirname } from "node:path";
import { type Diagnostic, InputError } from "../base/diagnostics/diagnostic.ts";
import { VERSION } from "../base/files/package.ts";
import type { Rasterizer } from "../graphics/raster/rasterizer.ts";
import { mainFile, themeFiles } from "../model/theme-source.ts";
import { BaselineStore, isPictureOf } from "./baselines/store.ts";
import { RenderCache, type Rendered } from "./cache/render-cache.ts";
import type { PlannedShot } from "./plan/plan.ts";
import { type Preparation, prepareRun } from "./plan/prepare.ts";
import type { SceneShelf } from "./plan/scenes.ts";
import { obsoleteResult, Tally } from "./results/collector.ts";
import { Output } from "./results/output.ts";
import { mayPrune, type Results, type ShotResult } from "./results/results.ts";
import { atRevision, checkOut, type Revision } from "./revision/checkout.ts";
import type { Settings } from "./settings.ts";
import { drawingWith } from "./take/rasterize-once.ts";
import type { Outcome } from "./take/shot-taker.ts";
import { takeShots } from "./take/threads.ts";

export interface RunRequest {
  readonly command: Results["command"];
  readonly settings: Settings;
  /** It is left open, so that the next run finds the browser warm. */
  readonly rasterizer: Pick<Rasterizer, "rasterizePacked" | "version">;
  /** The scenes of an earlier run, for a caller that knows that their files are unchanged. */
  readonly shelf?: SceneShelf;
  /** Keeps baselines decoded for the next run, and spends less on compressing pictures, which `accept` makes up for. */
  readonly hurried?: boolean;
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

/** One run, from its plan to its results. */
class Session {
  readonly #request: RunRequest;
  readonly #plan: Preparation;
  readonly #store: BaselineStore;
  readonly #renders: RenderCache;
  readonly #tally: Tally;

  constructor(request: RunRequest, plan: Preparation) {
    this.#request = request;
    this.#plan = plan;
    this.#store = new BaselineStore(request.settings.baselines);
    this.#renders = new RenderCache(plan.cache, plan.render);
    this.#tally = new Tally(plan.shots, request.settings.root);
  }

  async run(revision?: Revision): Promise<Run> {
    const { command, settings } = this.#request;
    const { shots, scenes } = this.#plan;
    if (revision) requireTracked(shots, revision);
    const output = new Output(settings.out);
    output.clear();
    // `update` renders everything: a snapshot's values can change while its picture does not.
    const pending = command === "test" && !revision ? shots.filter((shot) => !this.#passFromCache(shot)) : shots;
    await this.#take(pending, revision);
    this.#renders.save();
    const results = this.#conclude();
    output.writeResults(results);
    const sceneInputs = new Set(scenes.flatMap((scene) => scene.inputs));
    const inputs = new Set([...this.#renders.inputs, ...sceneInputs]);
    return { results, diagnostics: this.#tally.diagnostics, inputs, sceneInputs, rendered: pending.length };
  }

  #passFromCache(shot: PlannedShot): boolean {
    const rendered = this.#renders.recall(shot);
    if (!rendered || !this.#matchesBaseline(shot, rendered)) return false;
    this.#note(shot, { verdict: { status: "passed" }, rendered });
    return true;
  }

  #matchesBaseline({ name }: PlannedShot, { svg }: Rendered): boolean {
    try {
      return isPictureOf(this.#store.read(name), svg);
    } catch {
      return false; // Taking the shot reports why its baseline cannot be read.
    }
  }

  #note(shot: PlannedShot, outcome: Omit<Outcome, "inputs">): void {
    const result = this.#tally.add(shot, outcome);
    this.#request.onShot?.(result, this.#plan.shots.length);
  }

  async #take(shots: readonly PlannedShot[], revision: Revision | undefined): Promise<void> {
    const { command, settings, rasterizer, hurried } = this.#request;
    const { render, shelf } = this.#plan;
    const { baselines, out, tolerance, cache, workers } = settings;
    // Every shot will be drawn, so the browser starts while the first ones render. They report it if it cannot.
    if (!cache && !revision && shots.length > 0) rasterizer.version().catch(() => undefined);
    await takeShots(shots, {
      assignment: { command, baselines, out, tolerance, skipUnchanged: cache, hurried, render, revision },
      shelf,
      workers,
      draw: drawingWith(rasterizer),
      onOutcome: (shot, outcome) => {
        this.#renders.remember(shot, outcome.rendered, outcome.inputs);
        this.#note(shot, outcome);
      },
    });
  }

  #conclude(): Results {
    const { command, settings } = this.#request;
    const { against } = settings.flags;
    const { shard, isObsolete } = this.#plan;
    const obsolete = this.#store.obsolete(isObsolete);
    const results: Results = {
      ...{ version: 1, themeshot: VERSION, command },
      ...(against !== undefined && { against }),
      ...(shard && { shard }),
      shots: [...this.#tally.shots, ...obsolete.map(obsoleteResult)],
      diagnostics: this.#tally.findings,
    };
    if (command === "update") this.#store.sweep();
    if (command === "update" && mayPrune(results)) this.#store.prune(obsolete);
    return results;
  }
}

/** Runs `test` or `update` and writes results.json. It prints nothing, and may be called again and again. */
export async function runShots(request: RunRequest): Promise<Run> {
  const { settings } = request;
  const plan = await prepareRun(settings, request.shelf);
  const session = new Session(request, plan);
  if (settings.flags.against === undefined) return session.run();
  const themeFolders = plan.shots.slice(0, 1).map(({ theme }) => dirname(mainFile(theme.source)));
  const { revision, remove } = checkOut(settings.flags.against, [settings.root, ...themeFolders]);
  return session.run(revision).finally(remove);
}
