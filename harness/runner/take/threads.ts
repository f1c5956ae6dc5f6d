import { availableParallelism } from "node:os";
import type { MessagePort } from "node:worker_threads";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { Picture } from "../../graphics/raster/sheet.ts";
import { SceneLoader } from "../plan/scene-loader.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { Host } from "../settings.ts";
import { Channel } from "./channel.ts";
import type { BrowserRaster, Rasterize } from "./rasterize-once.ts";
import type { Renderers } from "./renderers.ts";
import type { Outcome, TakerSetup, TakerTools } from "./shot-taker.ts";

interface Job {
  readonly setup: TakerSetup;
  readonly host: Host;
  readonly loader: SceneLoader;
  readonly renderers?: Renderers;
  readonly rasterize: Rasterize;
  /** The number of threads that the user asked for. */
  readonly workers: number | undefined;
  onOutcome(shot: PlannedShot, outcome: Outcome): void;
}

/** A `ShotTaker`, here or in another thread. */
interface Thread {
  take(shot: PlannedShot): Promise<Outcome>;
  close?(): Promise<unknown>;
}

/** A thread loads the renderer and warms up by itself, which fewer shots than this do not repay. */
const SHOTS_PER_THREAD = 250;
const MOST_THREADS = 4;
const CORES_FOR_BROWSER = 1;
/** Enough to keep the browser's batches full. This, and not the size of the run, bounds the memory in use. */
const SHOTS_UNDER_WAY = 24;
const LONGEST_STRETCH = 48;

function threadCount(shots: number, asked: number | undefined): number {
  const worthwhile = Math.min(
    availableParallelism() - CORES_FOR_BROWSER,
    MOST_THREADS,
    Math.floor(shots / SHOTS_PER_THREAD),
  );
  return Math.max(1, Math.min(asked ?? worthwhile, shots));
}

/** Runs of shots of one theme, so that a thread seldom has to load another. */
function* stretches(shots: readonly PlannedShot[], longest: number): Generator<readonly PlannedShot[]> {
  for (let start = 0, end = 1; start < shots.length; end++) {
    if (shots[end]?.theme === shots[start]?.theme && end - start < longest) continue;
    yield shots.slice(start, end);
    start = end;
  }
}

function* oneByOne<T>(groups: Iterable<readonly T[]>): Generator<T> {
  for (const group of groups) yield* group;
}

async function inThisThread(setup: TakerSetup, tools: TakerTools): Promise<Thread> {
  // Loaded late, so that a run in which the cache knows every shot does without.
  const { ShotTaker } = await import("./shot-taker.ts");
  return new ShotTaker(setup, tools);
}

async function inNewThread({ setup, host, rasterize }: Job): Promise<Thread> {
  const worker = await host.startWorker(setup);
  const channel = new Channel<PlannedShot, Outcome, Picture, BrowserRaster>(worker, rasterize);
  worker.on("error", (error) => channel.break(new FatalError(`a rendering thread failed: ${error.message}`)));
  worker.on("exit", (code) => channel.break(new FatalError(`a rendering thread ended with code ${code}`)));
  return { take: (shot) => channel.ask(shot), close: () => worker.terminate() };
}

/** The other end of `inNewThread`: takes the shots that the main thread sends, and asks it to rasterize them. */
export async function serveShots(port: MessagePort, setup: TakerSetup, host: Host): Promise<void> {
  const taker = await inThisThread(setup, {
    toolkits: host.toolkits,
    loader: new SceneLoader(host),
    rasterize: (picture) => channel.ask(picture),
  });
  const channel: Channel<Picture, BrowserRaster, PlannedShot, Outcome> = new Channel(port, (shot) => taker.take(shot));
}

/** Takes the shots, in this thread or in several. After a fatal error no shot is begun, and those under way finish. */
export async function takeShots(shots: readonly PlannedShot[], job: Job): Promise<void> {
  if (shots.length === 0) return;
  const { setup, host, loader, renderers, rasterize } = job;
  const count = threadCount(shots.length, job.workers);
  const threads = await Promise.all(
    count === 1
      ? [inThisThread(setup, { toolkits: host.toolkits, loader, renderers, rasterize })]
      : Array.from({ length: count }, () => inNewThread(job)),
  );
  const work = stretches(shots, Math.min(LONGEST_STRETCH, Math.ceil(shots.length / count)));
  const feeds = threads.map((thread) => ({ thread, queue: oneByOne(work) }));
  const loops = Array.from({ length: SHOTS_UNDER_WAY }).flatMap(() =>
    feeds.map(async ({ thread, queue }) => {
      for (const shot of queue) job.onOutcome(shot, await thread.take(shot));
    }),
  );
  const ends = await Promise.allSettled(loops);
  await Promise.all(threads.map((thread) => thread.close?.()));
  for (const end of ends) if (end.status === "rejected") throw end.reason;
}
