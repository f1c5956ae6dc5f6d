import { type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import type { Picture } from "../graphics/raster/sheet.ts";
import type { PlannedShot } from "../runner/plan/plan.ts";
import { SceneShelf } from "../runner/plan/scenes.ts";
import { Channel } from "../runner/take/channel.ts";
import type { Drawing } from "../runner/take/rasterize-once.ts";
import type { Assignment, Outcome } from "../runner/take/shot-taker.ts";

// This file is also the script of the threads that it starts. Import it only dynamically: that keeps it a file of its
// own in the bundle. Threads need that bundle, since TypeScript loaders do not reach into them.

export function startWorker(assignment: Assignment): Worker {
  return new Worker(new URL(import.meta.url), { workerData: { themeshotAssignment: assignment } });
}

/** Takes the shots that the main thread sends, and asks it to draw them. */
async function serve(port: MessagePort, assignment: Assignment): Promise<void> {
  const { Photographer } = await import("../runner/take/shot-taker.ts");
  const channel = new Channel<Picture, Drawing, PlannedShot, Outcome>(port, (shot) => photographer.take(shot));
  const draw = (picture: Picture): Promise<Drawing> => channel.ask(picture);
  const photographer = new Photographer(assignment, new SceneShelf(), draw);
}

if (parentPort && workerData?.themeshotAssignment) void serve(parentPort, workerData.themeshotAssignment);
