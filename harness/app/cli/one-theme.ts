import { resolve } from "node:path";
import { createSourceMap } from "../../analysis/sources/sources.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { SourceMap } from "../../model/source-map.ts";
import type { ThemeSource } from "../../model/theme-source.ts";
import { buildThemes } from "../../runner/build/with-build.ts";
import { renderSetup } from "../../runner/plan/render-setup.ts";
import { findThemes, readCss, VARIANT_KIND } from "../../runner/plan/themes.ts";
import type { Settings } from "../../runner/settings.ts";
import { findKeyTheme } from "../../toolkits/gtk2/find.ts";
import { type Flags, resolveSettings } from "../settings.ts";

/** The flags of a command that works on a single theme. */
export interface ThemeFlags
  extends Pick<Flags, "cwd" | "config" | "build" | "browser" | "sandbox" | "name" | "xrm" | "resources"> {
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
  readonly setup: RenderSetup;
  /** All that is printed of the theme goes through this. */
  readonly sourceMap: SourceMap;
}

/** The theme that `--theme` names, or else the project's only one, with the config's options under the flags'. */
export async function chooseTheme(flags: ThemeFlags, scenes: readonly string[] = []): Promise<ChosenTheme> {
  const { config, build, browser, sandbox, theme, name, xrm, resources, rc, keyTheme, iconTheme, defaultFiles } = flags;
  const { settings } = await buildThemes(
    await resolveSettings({ cwd: flags.cwd, config, build, browser, sandbox, theme, name, xrm, resources }),
  );
  const { cwd } = settings;
  const themeFlags = {
    ...settings.themeFlags,
    rc: rc?.map((file) => resolve(cwd, file)),
    keyTheme: keyTheme && findKeyTheme(keyTheme, cwd),
    defaultFiles,
  };
  const themes = findThemes({ ...settings, themeFlags }).filter(({ kind }) => kind !== VARIANT_KIND);
  const [only] = themes;
  if (!only || themes.length > 1) {
    throw new InputError(
      `this command takes one theme; pick one of ${themes.map(({ name }) => name).join(", ")} with --theme`,
    );
  }
  const icons = iconTheme && new Files().isFolder(resolve(cwd, iconTheme)) ? resolve(cwd, iconTheme) : iconTheme;
  const sceneFiles = scenes.map((scene) => resolve(cwd, scene)).filter((file) => new Files().isFile(file));
  const setup = renderSetup({ ...settings, iconTheme: icons ?? settings.iconTheme }, sceneFiles);
  const sourceMap = await createSourceMap(settings, readCss([only], settings.host.toolkits));
  return { settings, source: only.source, setup, sourceMap };
}
