import { resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { type RenderSetup, renderSetup } from "../../runner/plan/render-setup.ts";
import { findKeyTheme, findThemes } from "../../runner/plan/themes.ts";
import { type RunFlags, resolveSettings, type Settings } from "../../runner/settings.ts";
import type { ThemeSource } from "../../toolkits/gtk2/render/types.ts";

/** The flags of a command that works on a single theme. */
export interface ThemeFlags extends Pick<RunFlags, "cwd" | "config" | "browser" | "sandbox" | "name" | "xrm"> {
  /** One theme, or a gtkrc and a resource file. */
  readonly theme?: readonly string[] | undefined;
  readonly rc?: readonly string[] | undefined;
  readonly keyTheme?: string | undefined;
  readonly iconTheme?: string | undefined;
  readonly defaultFiles?: boolean | undefined;
}

export interface ChosenTheme {
  readonly settings: Settings;
  readonly source: ThemeSource;
  /** For `createRenderer`, or for `guardedFiles` as its access. */
  readonly setup: RenderSetup;
}

/** The theme that `--theme` names, or else the project's only one, with the config's options under the flags'. */
export async function chooseTheme(flags: ThemeFlags, scenes: readonly string[] = []): Promise<ChosenTheme> {
  const { cwd: from, config, browser, sandbox, theme, name, xrm, rc = [], keyTheme, iconTheme } = flags;
  const settings = await resolveSettings({
    cwd: from,
    config,
    browser,
    sandbox,
    theme,
    name,
    xrm,
  });
  const { cwd } = settings;
  const themes = findThemes(settings);
  const [only] = themes;
  if (!only || themes.length > 1) {
    throw new InputError(
      `this command takes one theme; pick one of ${themes.map(({ name }) => name).join(", ")} with --theme`,
    );
  }
  const source: ThemeSource = {
    ...only.source,
    rc: [...(only.source.rc ?? []), ...rc.map((file) => resolve(cwd, file))],
    keyTheme: keyTheme === undefined ? only.source.keyTheme : findKeyTheme(keyTheme, cwd),
    defaultFiles: flags.defaultFiles ?? only.source.defaultFiles,
  };
  const icons = iconTheme && new Files().isFolder(resolve(cwd, iconTheme)) ? resolve(cwd, iconTheme) : iconTheme;
  const sceneFiles = scenes.map((scene) => resolve(cwd, scene));
  return { settings, source, setup: renderSetup({ ...settings, iconTheme: icons ?? settings.iconTheme }, sceneFiles) };
}
