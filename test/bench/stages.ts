import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { remember } from "../../harness/base/cache/remember.ts";

/** Folders of harness/, beside a toolkit's own. The time of the others, of packages and of Node's modules goes to the caller. */
const SHARED_STAGES = {
  text: ["graphics/text"],
  images: ["graphics/images"],
  "talking to the browser": ["graphics/raster"],
  "baselines, results and reports": ["analysis", "runner", "report"],
};

const chunks = new Map();

/** The bundler heads each module's code with its path. */
function modulesByLine(url) {
  let path: string | undefined;
  return readFileSync(fileURLToPath(url), "utf8")
    .split("\n")
    .map((line) => {
      path = /^\/\/ harness\/(.+)/.exec(line)?.[1] ?? path;
      return path;
    });
}

function stageOf({ url, lineNumber, functionName }, folders) {
  if (functionName === "(garbage collector)") return "collecting garbage";
  if (functionName === "(idle)") return "waiting";
  if (!url.startsWith("file:") || !/\/dist\/[^/]+$/.test(url)) return undefined;
  const path = remember(chunks, url, () => modulesByLine(url))[lineNumber];
  return Object.keys(folders).find((name) => folders[name].some((folder) => path?.startsWith(`${folder}/`)));
}

/** Where the time of `test --no-cache` goes in one thread, from a run under Node's sampling profiler. */
export async function stageFigures(project) {
  const profiling = ["--cpu-prof", "--cpu-prof-name=stages.json"];
  const { shots } = await project.run(["test", "--no-cache", "--workers", "1"], profiling);
  const { nodes, samples, timeDeltas } = JSON.parse(readFileSync(join(project.root, "stages.json"), "utf8"));
  const folders = { ...project.toolkit.stages, ...SHARED_STAGES };
  const stages = new Map();
  for (const { id, callFrame, children = [] } of nodes) {
    stages.set(id, stageOf(callFrame, folders) ?? stages.get(id) ?? "loading modules, and the rest");
    for (const child of children) stages.set(child, stages.get(id));
  }
  const spent = new Map();
  for (const [index, id] of samples.entries())
    spent.set(stages.get(id), (spent.get(stages.get(id)) ?? 0) + timeDeltas[index]);
  return [...spent]
    .map(([stage, microseconds]) => ({ name: `stage: ${stage}`, value: microseconds / 1000 / shots, unit: " ms" }))
    .sort((a, b) => b.value - a.value);
}
