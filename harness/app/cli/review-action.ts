import { watchFile } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { printable } from "../../base/diagnostics/format.ts";
import { Review } from "../../report/review/review.ts";
import { ReviewServer } from "../../report/review/server.ts";
import { totalsOf } from "../../report/wording.ts";
import type { RunFlags } from "../../runner/settings.ts";
import { resolveSettings } from "../settings.ts";
import { describeAccepted } from "./run-summary.ts";

export interface ReviewFlags extends RunFlags {
  readonly from?: string;
  readonly port?: number;
}

const POLL_MS = 500;

export async function reviewCommand(flags: ReviewFlags): Promise<void> {
  const { out, baselines, root } = await resolveSettings(flags);
  const folders = { out: resolve(flags.from ?? out), baselines, root };
  const review = new Review(folders);
  const server = new ReviewServer(review, (accepted) => console.log(describeAccepted(accepted, baselines)));
  const address = await server.listen(flags.port ?? 0);
  // The page follows a `test` in another terminal.
  watchFile(join(folders.out, "results.json"), { interval: POLL_MS }, () => {
    try {
      server.show(new Review(folders));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      server.showProblem(error.message);
    }
  });
  console.log(`${printable(totalsOf(review.pageData().results))}.\nReview them at ${address} (Ctrl-C stops).`);
}
