import type { Command } from "commander";
import { repeated, withBrowserFlags, withConfigAndBuild, withResourcesFlag } from "./run.ts";

export function declareParity(program: Command): void {
  withBrowserFlags(withResourcesFlag(withConfigAndBuild(program.command("parity"))))
    .description("show a theme's GTK 2 and GTK 3 parts side by side, and list the colours that differ")
    .option("--theme <theme...>", "a theme's folder or an installed theme's name; repeatable", repeated)
    .option("--out <dir>", "where parity.html and parity.json go (default: themeshot-results)")
    .option("--verbose", "list every message about the themes' files")
    .action(async (flags) => {
      process.exitCode = await (await import("./parity-action.ts")).parityCommand(flags);
    });
}
