import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { formatDiagnostic, printable } from "../../base/diagnostics/format.ts";
import { VERSION } from "../../base/files/package.ts";
import { Review } from "../../report/review/review.ts";
import { ReviewServer } from "../../report/review/server.ts";
import { totalsOf } from "../../report/wording.ts";
import { writeReports } from "../../report/write.ts";
import type { Run } from "../../runner/run.ts";
import type { Settings } from "../../runner/settings.ts";
import { type RerunListener, Reruns } from "../../runner/watch/reruns.ts";
import { resolveSettings } from "../settings.ts";
import type { ReviewFlags } from "./review-action.ts";
import { describeMessages } from "./run-messages.ts";
import { causeLines, describeAccepted } from "./run-summary.ts";

/** Passes each run on to the terminal and to the page. */
class Display implements RerunListener {
  readonly #server: ReviewServer;
  #said: ReadonlySet<string> = new Set();

  constructor(server: ReviewServer) {
    this.#server = server;
  }

  onRun({ results, diagnostics }: Run, settings: Settings, milliseconds: number): void {
    this.#server.show(new Review(settings, results));
    const { verbose } = settings.flags;
    const unsaid = diagnostics.filter((each) => !this.#said.has(formatDiagnostic(each)));
    for (const message of describeMessages(unsaid, { verbose, frames: true })) console.error(message);
    this.#said = new Set(diagnostics.map((each) => formatDiagnostic(each)));
    for (const line of causeLines(results, verbose)) console.log(line);
    console.log(`${printable(totalsOf(results))} (${Math.round(milliseconds)} ms).`);
    writeReports(results, settings);
  }

  onFailure(error: unknown): void {
    const message = error instanceof InputError ? formatDiagnostic(error.toDiagnostic()) : printable(String(error));
    console.error(message);
    this.#server.showProblem(message);
  }
}

export async function watchCommand(flags: ReviewFlags): Promise<void> {
  const settings = await resolveSettings(flags);
  const empty = new Review(settings, { version: 1, themeshot: VERSION, command: "test", shots: [], diagnostics: [] });
  const server = new ReviewServer(empty, (accepted) => {
    console.log(describeAccepted(accepted, settings.baselines));
    reruns.request();
  });
  const reruns = new Reruns(settings, () => resolveSettings(flags), new Display(server));
  try {
    const address = await server.listen(flags.port ?? 0);
    await reruns.start();
    console.log(`Watching for changes. The report is at ${address} (Ctrl-C stops).`);
  } catch (error) {
    server.close();
    await reruns.close();
    throw error;
  }
}
