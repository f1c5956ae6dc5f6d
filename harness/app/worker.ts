// This file is also the script of the threads that it starts. Import it only dynamically: that keeps it a file of its
// own in the bundle. Threads need that bundle, since TypeScript loaders do not reach into them.
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { TakerSetup } from "../runner/take/shot-taker.ts";
import { serveShots } from "../runner/take/threads.ts";
import { HOST } from "./host.ts";

export function startWorker(setup: TakerSetup): Worker {
  return new Worker(new URL(import.meta.url), { workerData: { themeshotSetup: setup } });
}

if (parentPort && workerData?.themeshotSetup) void serveShots(parentPort, workerData.themeshotSetup, HOST);
