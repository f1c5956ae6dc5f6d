import { resolve } from "node:path";
import type { Command } from "commander";
import { printable } from "../../base/diagnostics/format.ts";

export function declareComment(program: Command): void {
  program
    .command("comment")
    .description("on GitHub Actions, show a run's causes and pictures in one comment on its pull request")
    .requiredOption("--from <dir>", "the run's downloaded results")
    .action(async ({ from }: { from: string }) => {
      const { updateComment } = await import("../../report/comment/comment.ts");
      const { readJob } = await import("../../report/comment/workflow-run.ts");
      console.log(printable(await updateComment(readJob(process.env), resolve(from))));
    });
}
