import { type Command, Option } from "commander";
import type { InitRequest } from "../init/init.ts";

export function declareInit(program: Command): void {
  program
    .command("init")
    .description("write a config, a first scene, Makefile targets and a pipeline; overwrites nothing")
    .addOption(
      new Option("--ci <system>", "whose pipeline to write (default: the one in use, or else github)").choices([
        "github",
        "gitlab",
        "none",
      ]),
    )
    .option("--theme <theme>", "a gtkrc, a theme's folder or an installed theme's name (default: the project's own)")
    .action(async (flags: Omit<InitRequest, "root">) => {
      const { initProject } = await import("../init/init.ts");
      console.log(initProject({ ...flags, root: process.cwd() }).join("\n"));
    });
}
