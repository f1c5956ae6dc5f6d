import { type Command, InvalidArgumentError } from "commander";
import type { Shard } from "../../runner/results/results.ts";
import type { RunFlags } from "../../runner/settings.ts";

function notEmpty(value: string): string {
  if (value === "") throw new InvalidArgumentError("It must not be empty.");
  return value;
}

export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, notEmpty(value)];
}

function wholeFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} up.`);
  };
}

function fraction(text: string): number {
  if (/^(?:\d*\.)?\d+$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError("It must be a number from 0 to 1.");
}

function shard(text: string): Shard {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split("/").map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/4.");
}

export function withConfig(command: Command): Command {
  return command.option("--config <file>", "the config to read (default: themeshot.config.ts)");
}

/** The flags of every command that reads a theme. */
export function withConfigAndBuild(command: Command): Command {
  return withConfig(command)
    .option("--build <command>", "a shell command that installs the themes into $THEMESHOT_DEST", notEmpty)
    .option("--no-build", "leave out the config's build");
}

/** The gtkrc files that are read beside the theme's. */
export function withLayerFlags(command: Command): Command {
  return command
    .option("--rc <file>", "an application's or a user's gtkrc, read over the theme (repeatable)", repeated)
    .option("--key-theme <theme>", "a key theme's gtkrc or installed name")
    .option("--default-files", "also read this machine's default gtkrc files and GTK2_RC_FILES")
    .option("--locale <locale>", "also read gtkrc.LOCALE files");
}

export function withResourcesFlag(command: Command): Command {
  const help = "a .gresource file or a library, for GTK 3's resource:// (repeatable)";
  return command.option("--resources <file>", help, repeated);
}

export function withResourceFlags(command: Command): Command {
  return withResourcesFlag(command)
    .option("--name <name>", "the program name under which Emacs looks up X resources (default: emacs)")
    .option("--xrm <resource>", "an X resource to read after the theme's (repeatable)", repeated);
}

export function withThemesAndScenes(command: Command): Command {
  return withResourceFlags(withConfigAndBuild(command))
    .option(
      "--theme <theme...>",
      "a gtkrc, a style sheet, an X resource file, a theme's folder or an installed theme's name; repeatable",
      repeated,
    )
    .option("--scenes <path...>", "a folder, file or glob of TypeScript or GtkBuilder scenes; repeatable", repeated);
}

export function withBaselines(command: Command): Command {
  return command.option("--baselines <dir>", "where the recorded pictures are (default: baselines)");
}

export function withBrowserFlags(command: Command): Command {
  return command
    .option("--browser <path>", "the Chrome, Chromium or Edge to draw with")
    .option("--no-sandbox", "start the browser without its sandbox, for hosts that forbid one");
}

function withVerbose(command: Command): Command {
  return command.option("--verbose", "list every message, cause, shot and picture");
}

/** The flags of every command that takes shots. */
export function withRunFlags(command: Command): Command {
  return withVerbose(withBrowserFlags(withBaselines(withThemesAndScenes(command))))
    .option("--out <dir>", "where results and the report go (default: themeshot-results)")
    .option("--filter <pattern>", "only shots whose name contains this text or matches this glob; repeatable", repeated)
    .option("--threshold <0..1>", "how different two colours must be to count (default: 0)", fraction)
    .option("--max-pixels <n>", "how many pixels of a shot may differ (default: 0)", wholeFrom(0))
    .option("--no-cache", "render and draw every shot, changed or not")
    .option("--workers <n>", "the number of threads that render", wholeFrom(1));
}

const actions = (): Promise<typeof import("./run-actions.ts")> => import("./run-actions.ts");

export function declareRunCommands(program: Command): void {
  const shardHelp = "take only part I of N of the shots";
  withRunFlags(program.command("test"))
    .description("render every theme, scene and variant, and compare with the baselines")
    .option("--shard <I/N>", shardHelp, shard)
    .option("--against <ref>", "compare with the theme at a git revision, and not with baselines")
    .action(async (flags: RunFlags) => (await actions()).runCommand("test", flags));
  withRunFlags(program.command("update"))
    .description("record new and changed baselines, and remove obsolete ones")
    .option("--shard <I/N>", shardHelp, shard)
    .action(async (flags: RunFlags) => (await actions()).runCommand("update", flags));
  withBaselines(withConfig(program.command("accept")))
    .description("make baselines of an earlier run's shots, without rendering")
    .argument("[shot...]", "names, parts of names or globs (default: every shot that did not pass)")
    .option("--from <dir>", "the run's results, local or downloaded (default: themeshot-results)")
    .action(async (shots: string[], flags: RunFlags & { from?: string }) =>
      (await actions()).acceptCommand(shots, flags),
    );
  withVerbose(withConfig(program.command("merge")))
    .description("join the results of shards")
    .argument("<dir...>", "the shards' results, or a folder that holds them")
    .option("--out <dir>", "where the joined results go (default: themeshot-results)")
    .action(async (folders: string[], flags: RunFlags) => (await actions()).mergeCommand(folders, flags));
}
