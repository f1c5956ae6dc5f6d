import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_NAMES } from "../../app/config/load.ts";
import { Fingerprints } from "../../base/files/fingerprints.ts";
import { moduleInputs } from "../../base/files/module-inputs.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { SceneShelf } from "../plan/scenes.ts";
import { type Run, type RunRequest, runShots } from "../run.ts";
import { resolveSettings, type Settings } from "../settings.ts";
import { rehearse } from "./rehearsal.ts";
import { Watcher } from "./watcher.ts";

export interface RerunListener {
  onRun(run: Run, settings: Settings, milliseconds: number): void;
  /** The run gave no results. The next save starts another. */
  onFailure(error: unknown): void;
}

/** A save changes few shots. In small batches, the first are compared while the browser draws the last. */
const BATCH_SIZE = 4;
const REHEARSALS = 2;

/** Runs `test` again whenever one of its inputs changes, with the browser and the scenes kept warm. */
export class Reruns {
  readonly #rasterizer: Rasterizer;
  readonly #listener: RerunListener;
  readonly #watcher = new Watcher((paths) => this.request(paths));
  #settings: Settings;
  #shelf = new SceneShelf();
  #inputs: ReadonlySet<string> = new Set();
  /** The inputs whose change leaves the config and the scenes as they are. */
  #themeInputs: ReadonlySet<string> = new Set();
  #pending: string[] | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings, listener: RerunListener) {
    this.#settings = settings;
    this.#listener = listener;
    this.#rasterizer = new Rasterizer({ batchSize: BATCH_SIZE, ...settings.browser });
  }

  /** The first run. Its failure is the caller's, since nothing is known yet that could be watched. */
  async start(): Promise<void> {
    const first = this.#run([]).then(({ results }) => this.#warmUp(results.shots.length));
    this.#turn = first.catch(() => undefined);
    await first;
  }

  /** Saves that come during a run share the next one. */
  request(changed: readonly string[] = []): void {
    const isQueued = this.#pending !== undefined;
    this.#pending = [...(this.#pending ?? []), ...changed];
    if (isQueued) return;
    this.#turn = this.#turn.then(() => {
      const paths = this.#pending ?? [];
      this.#pending = undefined;
      return this.#run(paths).catch((error) => {
        this.#themeInputs = new Set();
        this.#listener.onFailure(error);
      });
    });
  }

  async close(): Promise<void> {
    await this.#turn;
    this.#watcher.close();
    await this.#rasterizer.close();
  }

  async #run(changed: readonly string[]): Promise<Run> {
    const [started, stamps] = [performance.now(), new Fingerprints()];
    if (changed.some((path) => !this.#themeInputs.has(path))) {
      this.#shelf = new SceneShelf();
      this.#settings = await resolveSettings(this.#settings.flags);
    }
    const request = this.#request();
    const run = await runShots(request);
    this.#follow(run, stamps);
    this.#listener.onRun(run, request.settings, performance.now() - started);
    return run;
  }

  /** Threads would start cold on every save. */
  #request(): RunRequest {
    const settings = { ...this.#settings, workers: this.#settings.workers ?? 1 };
    return { command: "test", settings, hurried: true, rasterizer: this.#rasterizer, shelf: this.#shelf };
  }

  /** Fails if there is no browser. Rehearsals give way to a save, whose run reports whatever else made them fail. */
  async #warmUp(shots: number): Promise<void> {
    await this.#rasterizer.version();
    for (let round = 0; round < REHEARSALS && !this.#pending; round++) {
      await rehearse(this.#request(), shots).catch(() => undefined);
    }
  }

  #follow({ inputs, sceneInputs }: Run, stamps: Fingerprints): void {
    const { configFile, root } = this.#settings;
    const config = configFile ? moduleInputs(configFile).paths : CONFIG_NAMES.map((name) => join(root, name));
    const fresh = [...inputs].filter((path) => !this.#inputs.has(path));
    this.#inputs = inputs;
    this.#themeInputs = new Set([...inputs].filter((path) => !sceneInputs.has(path)));
    this.#watcher.watch([...inputs, ...config, join(root, "scenes", "*")]);
    // Nobody was watching these while the run read them.
    const missed = fresh.filter((path) => existsSync(path) && !stamps.isSettled(path));
    if (missed.length > 0) this.request(missed);
  }
}
