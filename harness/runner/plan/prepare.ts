import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Cache } from "../cache/cache.ts";
import type { Settings } from "../settings.ts";
import { partsOf } from "./names.ts";
import { filterShots, type PlannedShot, planShots, type Share, shareOf, suits } from "./plan.ts";
import { type RenderSetup, renderSetup } from "./render-setup.ts";
import { findSceneFiles } from "./scene-files.ts";
import { SceneShelf, type SceneSummary, surveyScenes } from "./scenes.ts";
import { findThemes, type NamedTheme } from "./themes.ts";

const NO_SUITABLE_SCENE =
  "no scene suits the themes: GTK's scenes need a gtkrc, and Emacs's a resource file; the gallery has both kinds";

/** A run, decided in full but not begun. */
export interface Preparation extends Share {
  readonly settings: Settings;
  readonly scenes: readonly SceneSummary[];
  readonly render: RenderSetup;
  readonly shelf: SceneShelf;
  readonly cache: Cache;
  /** Whether a baseline with this name belongs to no shot any more, as far as this run can tell. */
  isObsolete(name: string): boolean;
}

/**
 * `--theme` says nothing about other themes' baselines, nor about the scenes that need a file which it leaves out.
 * A scene that does not load says nothing about its own.
 */
function obsoleteTest(
  all: readonly PlannedShot[],
  scenes: readonly SceneSummary[],
  { flags }: Settings,
): Preparation["isObsolete"] {
  const planned = new Set(all.map(({ name }) => name.toLowerCase()));
  const themes = new Map(all.map(({ theme }) => [theme.name, theme]));
  const isCovered = (theme: NamedTheme | undefined, name: string): boolean =>
    theme !== undefined && scenes.every((scene) => scene.name !== name || suits(scene, theme));
  const unsure = new Set(all.filter(({ scene }) => scene.kind === "broken").map(({ scene }) => scene.name));
  return (name) => {
    const { theme, scene } = partsOf(name);
    return (
      !planned.has(name.toLowerCase()) && (!flags.theme || isCovered(themes.get(theme), scene)) && !unsure.has(scene)
    );
  };
}

export async function prepareRun(settings: Settings, shelf = new SceneShelf()): Promise<Preparation> {
  const { flags, filter } = settings;
  const cache = new Cache(settings.cache);
  const themes = findThemes(settings);
  const sceneFiles = findSceneFiles(settings);
  const scenes = await surveyScenes(sceneFiles, shelf, cache);
  const all = planShots(themes, scenes, settings.variants);
  if (all.length === 0) throw new InputError(NO_SUITABLE_SCENE);
  const isPartial = filter.length > 0 || sceneFiles.narrowed || (flags.shard?.index ?? 1) > 1;
  return {
    ...shareOf(filterShots(all, filter), flags.shard),
    settings,
    scenes,
    render: renderSetup(settings, sceneFiles.files),
    shelf,
    cache,
    isObsolete: isPartial || flags.against !== undefined ? () => false : obsoleteTest(all, scenes, settings),
  };
}
