import { type Command, Option } from "commander";
import { withBrowserFlags, withThemesAndScenes } from "./run.ts";

export function declareLint(program: Command): void {
  withBrowserFlags(withThemesAndScenes(program.command("lint")))
    .description("find faults in a theme's files and in what it draws")
    .addOption(
      new Option("--format <format>", "how to print them").choices(["text", "json", "sarif", "github"]).default("text"),
    )
    .option("--no-render", "only read the theme's files, and draw no scene")
    .action(async (flags) => {
      process.exitCode = await (await import("./lint-action.ts")).lintCommand(flags);
    });
}
