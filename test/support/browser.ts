import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inflateRawSync } from "node:zlib";
import { findBrowsers } from "../../harness/graphics/raster/find-browser.ts";
import { Rasterizer } from "../../harness/graphics/raster/rasterizer.ts";
import { folderWith } from "./render.ts";

/** The one browser of all tests that only need pictures. It ends with the process. */
export const sharedRasterizer = new Rasterizer();

export function executable(script) {
  const path = join(folderWith({ browser: `#!/bin/sh\n${script}\n` }), "browser");
  chmodSync(path, 0o755);
  return path;
}

/** The real browser behind a script that notes the process id of each start. */
export async function watchedBrowser() {
  const [real] = await findBrowsers(undefined);
  const log = join(folderWith({ pids: "" }), "pids");
  return {
    path: executable(`echo $$ >> '${log}'\nexec '${real}' "$@"`),
    pids: () => readFileSync(log, "utf8").split("\n").filter(Boolean).map(Number),
  };
}

/** A process whose parent was killed may stay a zombie, where nothing reaps orphans. */
function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Whether the process ends, given ample time to. */
export async function ends(pid) {
  for (let tries = 0; tries < 1000 && isRunning(pid); tries++) await sleep(20);
  return !isRunning(pid);
}

/** The SVG that the page is sent. */
export function sentSvg({ compressed }) {
  return inflateRawSync(Buffer.from(compressed, "base64")).toString();
}
