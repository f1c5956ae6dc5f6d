import { type Command, InvalidArgumentError } from "commander";
import type { ReviewFlags } from "./review-action.ts";
import { withBaselines, withRunFlags } from "./run.ts";

const HIGHEST_PORT = 65535;

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${HIGHEST_PORT}.`);
}

function withPort(command: Command): Command {
  return command.option("--port <n>", "the port to serve the report on, at 127.0.0.1 (default: any free one)", port);
}

export function declareReviewCommands(program: Command): void {
  withPort(withBaselines(program.command("review")))
    .description("serve an earlier run's report, with buttons that accept shots")
    .option("--from <dir>", "the run's results, local or downloaded (default: themeshot-results)")
    .option("--out <dir>", "the same as --from")
    .action(async (flags: ReviewFlags) => (await import("./review-action.ts")).reviewCommand(flags));
  withPort(withRunFlags(program.command("watch")))
    .description("test again on every save, and serve a report that keeps up")
    .option("--against <ref>", "compare with the theme at a git revision, and not with baselines")
    .action(async (flags: ReviewFlags) => (await import("./watch-action.ts")).watchCommand(flags));
}
