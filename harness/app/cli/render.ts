import type { Command } from "commander";

import { repeated, withBrowserFlags, withConfigAndBuild, withLayerFlags, withResourceFlags } from "./run.ts";

export function declareRender(program: Command): void {
  withBrowserFlags(withResourceFlags(withLayerFlags(withConfigAndBuild(program.command("render")))))
    .description("write NAME.png and NAME.svg for each scene")
    .argument("<scene...>", "TypeScript or GtkBuilder files, or names of the gallery's scenes")
    .option(
      "--theme <theme>",
      "a gtkrc, a style sheet, a theme's folder or an installed theme's name; an X resource file; or one of each (default: the project's)",
      repeated,
    )
    .requiredOption("--out <dir>", "where to write")
    .option("--json", "also write NAME.json: widgets and their styles")
    .option("--icon-theme <theme>", "an icon theme's folder or installed name")
    .option("--dpi <number>", "the screen's resolution (default: 96)")
    .option("--rtl", "right to left")
    .option("--backdrop", "GTK 3: another window is the active one")
    .option("--scale <number>", "GTK 3: pixels of the picture in a CSS pixel (default: 1)")
    .option("--root <id>", "the window or menu to show")
    .option("--hover <id>", "put the pointer over this widget (repeatable)", repeated)
    .option("--press <id>", "hold the button down on this widget (repeatable)", repeated)
    .option("--focus <id>", "give this widget the keyboard focus", repeated)
    .option("--key <id:accelerator>", "report in the JSON what this key emits (repeatable)", repeated)
    .action(async (scenes, flags) => {
      process.exitCode = await (await import("./render-action.ts")).renderScenes(scenes, flags);
    });
}
