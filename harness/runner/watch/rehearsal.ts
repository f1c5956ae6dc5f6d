import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../base/files/scratch.ts";
import { type RunRequest, runShots } from "../run.ts";

const MOST_SHOTS = 16;
const EDIT = 'style "rehearsal" { bg[NORMAL] = "#c0b0a1" }\nwidget "*" style : highest "rehearsal"\n';

/**
 * Runs the first few of `shots` shots as if a colour had been edited, and throws the results away. Node takes half as
 * long again over code that it runs for the first time, and a run in which all passes neither compares nor blames.
 */
export async function rehearse(request: RunRequest, shots: number): Promise<void> {
  const { path: folder, remove } = scratchFolder("rehearsal");
  try {
    const { config, flags } = request.settings;
    const rc = join(folder, "gtkrc");
    writeFileSync(rc, EDIT);
    const settings = {
      ...request.settings,
      config: { ...config, rc: [config.rc ?? [], rc].flat() },
      flags: { ...flags, shard: { index: 1, count: Math.ceil(shots / MOST_SHOTS) } },
      out: join(folder, "results"),
      cache: false,
    };
    await runShots({ ...request, settings });
  } finally {
    remove();
  }
}
