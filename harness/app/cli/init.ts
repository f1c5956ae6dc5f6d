import { type Command, Option } from "commander";
import type { InitRequest } from "../init/init.ts";
import { repeated } from "./run.ts";

export function declareInit(program: Command): void {
  program
    .command("init")
    .description("write a config, a first scene, Makefile targets and a pipeline; runs no build")
    .addOption(
      new Option("--ci <system>", "whose pipeline to write (default: the one in use, or else github)").choices([
        "github",
        "gitlab",
        "none",
      ]),
    )
    .option(
      "--theme <theme>",
      "a theme's file, folder or installed name; repeatable (default: the project's own)",
      repeated,
    )
    .option("--build <command>", "the command that installs the themes into $THEMESHOT_DEST, for the config")
    .option("--package <spec>", "where the pipeline installs themeshot from (default: a copy in the project)")
    .option("--comment", "also write a GitHub workflow that shows the pictures in a comment on each pull request")
    .action(async (flags: Omit<InitRequest, "root">) => {
      const { initProject } = await import("../init/init.ts");
      console.log((await initProject({ ...flags, root: process.cwd() })).join("\n"));
    });
}
