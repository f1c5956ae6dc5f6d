import { resolve } from "node:path";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { reportToGithub } from "../../report/github.ts";
import { writeAllReports } from "../../report/write.ts";
import { hasFailed, type Results } from "../../runner/results/results.ts";
import { runShots } from "../../runner/run.ts";
import type { RunFlags, Settings } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { EXIT } from "./exit.ts";
import { describeMessages, toDiagnostic } from "./run-messages.ts";
import { Progress } from "./run-progress.ts";
import { describeAccepted, describeResults } from "./run-summary.ts";

/** The end of every command that has results. */
async function finish(results: Results, settings: Settings): Promise<void> {
  await writeAllReports(results, settings);
  for (const annotation of reportToGithub(results, settings.root)) console.log(annotation);
  console.log(describeResults(results, { ...settings, verbose: settings.flags.verbose }));
  process.exitCode = hasFailed(results) ? EXIT.findings : EXIT.fine;
}

export async function runCommand(command: Results["command"], flags: RunFlags): Promise<void> {
  const settings = await resolveSettings(flags);
  const rasterizer = new Rasterizer(settings.browser);
  const progress = new Progress(process.stderr.isTTY && !process.env.CI ? process.stderr : undefined, console.log);
  try {
    const { results, diagnostics } = await runShots({ command, settings, rasterizer, onShot: progress.advance });
    progress.end();
    for (const message of describeMessages(diagnostics, { ...flags, frames: true })) console.error(message);
    await finish(results, settings);
  } finally {
    progress.end();
    await rasterizer.close();
  }
}

export async function acceptCommand(shots: readonly string[], flags: RunFlags & { from?: string }): Promise<void> {
  const [{ acceptShots }, { out, baselines }] = await Promise.all([
    import("../../runner/results/accept.ts"),
    resolveSettings(flags),
  ]);
  console.log(describeAccepted(acceptShots(resolve(flags.from ?? out), baselines, shots), baselines));
}

export async function mergeCommand(folders: readonly string[], flags: RunFlags): Promise<void> {
  const [{ mergeResults }, settings] = await Promise.all([
    import("../../runner/results/merge.ts"),
    resolveSettings(flags),
  ]);
  const results = mergeResults(
    folders.map((folder) => resolve(folder)),
    settings.out,
  );
  const diagnostics = results.diagnostics.map(toDiagnostic);
  for (const message of describeMessages(diagnostics, { ...flags, frames: false })) console.error(message);
  await finish(results, settings);
}
