import { type Command, Option } from "commander";
import { withThemesAndScenes } from "./run.ts";

export function declareCoverage(program: Command): void {
  withThemesAndScenes(program.command("coverage"))
    .description("list the declarations and images that no scene uses")
    .addOption(new Option("--format <format>", "how to print them").choices(["text", "lcov"]).default("text"))
    .option("--lcov <file>", "also write an lcov file")
    .action(async (flags) => {
      process.exitCode = await (await import("./coverage-action.ts")).coverageCommand(flags);
    });
}
