import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildFolderOf } from "../../base/files/build-folder.ts";
import { Fingerprints } from "../../base/files/fingerprints.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { SceneLoader } from "../plan/scene-loader.ts";
import { ownerOf } from "../plan/theme-files.ts";
import { type Run, runShots } from "../run.ts";
import type { Settings } from "../settings.ts";
import { SourceChanges } from "./source-changes.ts";
import { Watcher } from "./watcher.ts";

export interface RerunListener {
  onRun(run: Run, settings: Settings, milliseconds: number): void;
  /** The run gave no results. The next save starts another. */
  onFailure(error: unknown): void;
}

/** A save changes few shots. In small batches, the first are compared while the browser draws the last. */
const BATCH_SIZE = 4;
/** A new file with such a name may be a new scene or config. */
const SCENE_OR_CONFIG = /\.(?:m?[jt]s|ui|glade)$/;

/** Runs `test` again whenever one of its inputs changes, with the browser and the scenes kept warm. */
export class Reruns {
  readonly #rasterizer: Rasterizer;
  readonly #listener: RerunListener;
  readonly #readSettings: () => Promise<Settings>;
  readonly #watcher = new Watcher(
    (paths) => this.#queue(paths),
    (name) =>
      this.#settings.build !== undefined ||
      SCENE_OR_CONFIG.test(name) ||
      ownerOf(name, this.#settings.host.toolkits) !== undefined,
  );
  readonly #sources = new SourceChanges();
  #settings: Settings;
  #loader: SceneLoader;
  #inputs: ReadonlySet<string> = new Set();
  /** The inputs whose change leaves the config and the scenes as they are. */
  #themeInputs: ReadonlySet<string> = new Set();
  #pending: string[] | undefined;
  /** Whether the pending run is wanted even if no file turns out to have changed. */
  #isWanted = false;
  #isClosed = false;
  #turn: Promise<unknown> = Promise.resolve();

  /** `readSettings` reads the config afresh. */
  constructor(settings: Settings, readSettings: () => Promise<Settings>, listener: RerunListener) {
    this.#settings = settings;
    this.#readSettings = readSettings;
    this.#loader = new SceneLoader(settings.host);
    this.#listener = listener;
    this.#rasterizer = new Rasterizer({ batchSize: BATCH_SIZE, ...settings.browser });
  }

  /** The first run. Its failure is the caller's, since nothing is known yet that could be watched. */
  async start(): Promise<void> {
    // A first run in which all passes needs no browser, but the first save will.
    const first = this.#runIfDue([], true).then(() => this.#rasterizer.version());
    this.#turn = first.catch(() => undefined);
    await first;
  }

  /** Saves that come during a run share the next one. */
  request(changed: readonly string[] = []): void {
    this.#isWanted = true;
    this.#queue(changed);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#turn;
    this.#watcher.close();
    await this.#rasterizer.close();
  }

  #queue(changed: readonly string[]): void {
    const isQueued = this.#pending !== undefined;
    this.#pending = [...(this.#pending ?? []), ...changed];
    if (isQueued || this.#isClosed) return;
    this.#turn = this.#turn.then(() => {
      const [paths, isWanted] = [this.#pending ?? [], this.#isWanted];
      [this.#pending, this.#isWanted] = [undefined, false];
      return this.#runIfDue(paths, isWanted).catch((error) => {
        this.#themeInputs = new Set();
        this.#listener.onFailure(error);
      });
    });
  }

  /** A build's own writing sets off the watcher too, so with one the files themselves say whether a run is due. */
  async #runIfDue(changed: readonly string[], isWanted: boolean): Promise<void> {
    if (this.#settings.build === undefined) {
      // The config may just have gained a build, whose sources nobody watches yet.
      return this.#run(changed).finally(() => this.#settings.build !== undefined && this.#queue([]));
    }
    const saved = this.#sources.beforeRun(this.#settings, this.#watched);
    if (saved.length === 0 && !isWanted) return;
    this.#watcher.watch(this.#sources.paths);
    try {
      await this.#run([...changed, ...saved]);
    } finally {
      const missed = this.#sources.afterRun(this.#settings, this.#watched);
      this.#watcher.watch(this.#sources.paths);
      if (missed.length > 0) this.request(missed);
    }
  }

  get #watched(): string[] {
    const { configInputs, root } = this.#settings;
    const inputs = [...this.#inputs].filter((path) => !buildFolderOf(path));
    return [...inputs, ...configInputs(), join(root, "scenes", "*")];
  }

  async #run(changed: readonly string[]): Promise<void> {
    const [started, stamps] = [performance.now(), new Fingerprints()];
    if (changed.some((path) => !this.#themeInputs.has(path))) {
      this.#settings = await this.#readSettings();
      this.#loader = new SceneLoader(this.#settings.host);
    }
    // Threads would start cold on every save.
    const settings = { ...this.#settings, workers: this.#settings.workers ?? 1 };
    const run = await runShots({ command: "test", settings, rasterizer: this.#rasterizer, loader: this.#loader });
    this.#follow(run, stamps);
    this.#listener.onRun(run, settings, performance.now() - started);
  }

  #follow({ inputs, sceneInputs }: Run, stamps: Fingerprints): void {
    const fresh = [...inputs].filter((path) => !this.#inputs.has(path));
    this.#inputs = inputs;
    this.#themeInputs = new Set([...inputs].filter((path) => !sceneInputs.has(path)));
    if (this.#settings.build !== undefined) return;
    this.#watcher.watch(this.#watched);
    // Nobody was watching these while the run read them.
    const missed = fresh.filter((path) => existsSync(path) && !stamps.isSettled(path));
    if (missed.length > 0) this.request(missed);
  }
}
