import type { Host } from "../runner/settings.ts";
import { TOOLKITS } from "./toolkits.ts";

export const HOST: Host = {
  toolkits: TOOLKITS,
  loadScene: async (file, files) => (await import("./load-scene.ts")).loadScene(file, files),
  startWorker: async (setup) => (await import("./worker.ts")).startWorker(setup),
};
