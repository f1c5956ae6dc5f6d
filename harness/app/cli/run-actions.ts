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
import { PROGRESS_LINES, Progress } from "./run-progress.ts";
import { describeAccepted, describeResults } from "./run-summary.ts";

/** The end of every command that has results. */
async function finish(results: Results, messages: readonly string[], settings: Settings): Promise<void> {
  for (const message of messages) console.error(message);
  await writeAllReports(results, settings);
  const annotations = reportToGithub(results, settings.root);
  for (const annotation of annotations) console.log(annotation);
  const printed = PROGRESS_LINES + messages.flatMap((message) => message.split("\n")).length + annotations.length;
  console.log(describeResults(results, { printed, verbose: settings.flags.verbose, ...settings }));
  process.exitCode = hasFailed(results) ? EXIT.findings : EXIT.fine;
}

export async function runCommand(command: Results["command"], flags: RunFlags): Promise<void> {
  const settings = await resolveSettings(flags);
  const rasterizer = new Rasterizer(settings.browser);
  const progress = new Progress(process.stderr.isTTY && !process.env.CI ? process.stderr : undefined, console.log);
  try {
    const { results, diagnostics } = await runShots({ command, settings, rasterizer, onShot: progress.advance });
    progress.end();
    await finish(results, describeMessages(diagnostics, { ...flags, frames: true }), settings);
  } finally {
    progress.end();
    await rasterizer.close();
  }
}

export async function acceptCommand(shots: readonly string[], flags: RunFlags & { from?: string }): Promise<void> {
  const [{ acceptShots, noteSources }, { out, baselines, root }] = await Promise.all([
    import("../../runner/results/accept.ts"),
    resolveSettings(flags),
  ]);
  const from = resolve(flags.from ?? out);
  const accepted = acceptShots(from, baselines, shots);
  await noteSources(from, baselines, root, accepted);
  console.log(describeAccepted(accepted, baselines));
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
  await finish(results, describeMessages(diagnostics, { ...flags, frames: false }), settings);
}
