import { availableParallelism } from "node:os";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { Picture } from "../../graphics/raster/sheet.ts";
import type { PlannedShot } from "../plan/plan.ts";
import type { SceneShelf } from "../plan/scenes.ts";
import { Channel } from "./channel.ts";
import type { Draw, Drawing } from "./rasterize-once.ts";
import type { Assignment, Outcome } from "./shot-taker.ts";

export interface Shoot {
  readonly assignment: Assignment;
  readonly shelf: SceneShelf;
  readonly draw: Draw;
  /** The number of threads that the user asked for. */
  readonly workers: number | undefined;
  onOutcome(shot: PlannedShot, outcome: Outcome): void;
}

interface Lane {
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

async function ownLane({ assignment, shelf, draw }: Shoot): Promise<Lane> {
  const { Photographer } = await import("./shot-taker.ts");
  return new Photographer(assignment, shelf, draw);
}

async function workerLane({ assignment, draw }: Shoot): Promise<Lane> {
  const worker = (await import("../../app/worker.ts")).startWorker(assignment);
  const channel = new Channel<PlannedShot, Outcome, Picture, Drawing>(worker, draw);
  worker.on("error", (error) => channel.break(new FatalError(`a rendering thread failed: ${error.message}`)));
  worker.on("exit", (code) => channel.break(new FatalError(`a rendering thread ended with code ${code}`)));
  return { take: (shot) => channel.ask(shot), close: () => worker.terminate() };
}

/** Takes the shots, in this thread or in several. After a fatal error no shot is begun, and those under way finish. */
export async function takeShots(shots: readonly PlannedShot[], shoot: Shoot): Promise<void> {
  if (shots.length === 0) return;
  const threads = threadCount(shots.length, shoot.workers);
  const lanes = await Promise.all(Array.from({ length: threads }, () => (threads === 1 ? ownLane : workerLane)(shoot)));
  const work = stretches(shots, Math.min(LONGEST_STRETCH, Math.ceil(shots.length / threads)));
  const feeds = lanes.map((lane) => ({ lane, queue: oneByOne(work) }));
  const loops = Array.from({ length: SHOTS_UNDER_WAY }).flatMap(() =>
    feeds.map(async ({ lane, queue }) => {
      for (const shot of queue) shoot.onOutcome(shot, await lane.take(shot));
    }),
  );
  const ends = await Promise.allSettled(loops);
  await Promise.all(lanes.map((lane) => lane.close?.()));
  for (const end of ends) if (end.status === "rejected") throw end.reason;
}
