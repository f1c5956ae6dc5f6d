import { resolve } from "node:path";
import { formatDiagnostic } from "../../base/diagnostics/format.ts";
import { Rasterizer } from "../../graphics/raster/rasterizer.ts";
import { reportToGithub } from "../../report/github.ts";
import { writeReports } from "../../report/write.ts";
import { hasFailed, type Results } from "../../runner/results/results.ts";
import { runShots } from "../../runner/run.ts";
import type { RunFlags, Settings } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { EXIT } from "./exit.ts";
import { Progress } from "./run-progress.ts";
import { describeAccepted, describeFinding, describeResults } from "./run-summary.ts";

/** The end of every command that has results. */
function finish(results: Results, settings: Settings): void {
  writeReports(results, settings.out);
  for (const annotation of reportToGithub(results, settings.root)) console.log(annotation);
  console.log(describeResults(results, settings));
  process.exitCode = hasFailed(results) ? EXIT.findings : EXIT.fine;
}

export async function runCommand(command: Results["command"], flags: RunFlags): Promise<void> {
  const settings = await resolveSettings(flags);
  const rasterizer = new Rasterizer(settings.browser);
  const progress = new Progress(process.stderr.isTTY && !process.env.CI ? process.stderr : undefined, console.log);
  try {
    const { results, diagnostics } = await runShots({ command, settings, rasterizer, onShot: progress.advance });
    progress.end();
    for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
    finish(results, settings);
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
  for (const finding of results.diagnostics) console.error(describeFinding(finding));
  finish(results, settings);
}
