import { type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import type { Picture } from "../raster/sheet.ts";
import { Channel } from "./channel.ts";
import type { Drawing } from "./drawing.ts";
import type { Assignment, Outcome } from "./photographer.ts";
import type { PlannedShot } from "./plan.ts";
import { SceneShelf } from "./scenes.ts";

// This file is also the script of the threads that it starts. Import it only dynamically: that keeps it a file of its
// own in the bundle. Threads need that bundle, since TypeScript loaders do not reach into them.

export function startWorker(assignment: Assignment): Worker {
  return new Worker(new URL(import.meta.url), { workerData: { themeshotAssignment: assignment } });
}

/** Takes the shots that the main thread sends, and asks it to draw them. */
async function serve(port: MessagePort, assignment: Assignment): Promise<void> {
  const { Photographer } = await import("./photographer.ts");
  const channel = new Channel<Picture, Drawing, PlannedShot, Outcome>(port, (shot) => photographer.take(shot));
  const draw = (picture: Picture): Promise<Drawing> => channel.ask(picture);
  const photographer = new Photographer(assignment, new SceneShelf(), draw);
}

if (parentPort && workerData?.themeshotAssignment) void serve(parentPort, workerData.themeshotAssignment);
