import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import type { RenderSetup } from "../../model/render.ts";
import { shotSceneName, type Toolkit } from "../../model/toolkit.ts";
import { BaselineStore } from "../baselines/store.ts";
import { Cache } from "../cache/cache.ts";
import { EarlierRenderers } from "../revision/earlier-renderers.ts";
import type { Revision } from "../revision/revision.ts";
import type { Settings } from "../settings.ts";
import { chooseShots, withAllSheets } from "../specimens/choose.ts";
import { SheetPlanner } from "../specimens/planner.ts";
import { firstSheets, isSheet, recordedSheets, sheetOf } from "../specimens/sheets.ts";
import { Renderers } from "../take/renderers.ts";
import { findUnrecorded } from "./kinds.ts";
import { partsOf } from "./names.ts";
import { withPortableNames } from "./portable-names.ts";
import { renderSetup } from "./render-setup.ts";
import { findSceneFiles, galleryFiles, galleryNames, type SceneFiles } from "./scene-files.ts";
import { SceneLoader } from "./scene-loader.ts";
import { adopted, type SceneSummary, type Sources, summarizeScenes } from "./scenes.ts";
import { type PlannedShot, planShots, type Share, shareOf, suits } from "./shots.ts";
import { findThemes, type NamedTheme, toolkitsOf } from "./themes.ts";

const NO_SUITABLE_SCENE =
  "no scene suits the themes: GTK 2's need a gtkrc, GTK 3's a style sheet, and Emacs's a resource file; the gallery has all three";

/** A run, decided in full but not begun. */
export interface Plan extends Share {
  readonly themes: readonly NamedTheme[];
  readonly scenes: readonly SceneSummary[];
  readonly render: RenderSetup;
  readonly loader: SceneLoader;
  readonly cache: Cache;
  /** They may hold shots that were rendered to find the specimens. */
  readonly renderers: Renderers;
  /** What the user should know of shots that are left out. */
  readonly notices: readonly Diagnostic[];
  /** Whether a baseline with this name belongs to no shot any more, as far as this run can tell. */
  isObsolete(name: string): boolean;
}

export interface PlanOptions {
  /** The scenes of an earlier run, for a caller that knows that their files are unchanged. */
  readonly loader?: SceneLoader | undefined;
  /** Leaves out the kinds of shot that have no baselines yet. */
  readonly recordedOnly?: boolean;
  /** Where the specimens of rules that are gone come from. Without it, only today's are planned. */
  readonly past?: "baselines" | Revision | undefined;
}

/**
 * `--theme` says nothing about other themes' baselines, nor about the scenes that need a file which it leaves out.
 * A scene that does not load says nothing about its own.
 */
function obsoleteTest(
  all: readonly PlannedShot[],
  scenes: readonly SceneSummary[],
  { flags, host }: Settings,
): Plan["isObsolete"] {
  const planned = new Set(all.map(({ name }) => name));
  const themes = new Map(all.map(({ theme }) => [theme.name.toLowerCase(), theme]));
  const isCovered = (theme: NamedTheme | undefined, name: string): boolean => {
    if (!theme) return false;
    const scene = scenes.find((each) => each.name === name);
    if (scene) return suits(scene, theme);
    const lacking = host.toolkits.filter((toolkit) => !toolkitsOf(theme, host.toolkits).includes(toolkit));
    const isTheirSheet = lacking.some(({ specimens }) => specimens && name.startsWith(`${specimens.prefix}-`));
    return !isTheirSheet && !galleryNames(lacking).includes(name);
  };
  const firsts = all.filter(isSheet);
  // A recorded sheet is drawn for as long as its theme and variant are, and `--scenes` says nothing about sheets.
  const isKeptSheet = (name: string): boolean =>
    flags.scenes
      ? host.toolkits.some(({ specimens }) => specimens && sheetOf(name, specimens) !== undefined)
      : firsts.some((first) => recordedSheets(first, [name]).length > 0);
  const unsure = new Set(
    scenes
      .filter(({ loads }) => loads === false)
      .flatMap(({ file }) => host.toolkits.map((toolkit) => shotSceneName(toolkit, file))),
  );
  return (name) => {
    const { theme, scene } = partsOf(name);
    if (isKeptSheet(name)) return false;
    return (
      !planned.has(name) && (!flags.theme || isCovered(themes.get(theme.toLowerCase()), scene)) && !unsure.has(scene)
    );
  };
}

/** A toolkit that is newer than a project's scenes, and has none among them, brings its gallery. */
async function chooseScenes(
  files: SceneFiles,
  inUse: readonly Toolkit[],
  { flags, gallery }: Settings,
  sources: Sources,
): Promise<SceneSummary[]> {
  // `--theme` may leave out the part of a theme that the project's scenes are for.
  const adopting = flags.theme && !flags.scenes ? [] : inUse;
  const own = (await summarizeScenes(files, sources)).map((scene) => adopted(scene, adopting));
  if (flags.scenes || gallery === false) return own;
  const without = inUse.filter(({ kind, name }) => kind !== undefined && !own.some(({ toolkit }) => toolkit === name));
  return [...own, ...(await summarizeScenes({ ...files, files: galleryFiles(without) }, sources))];
}

/** Finds the themes and the scenes, and decides which shots this run takes. */
export async function planRun(settings: Settings, options: PlanOptions = {}): Promise<Plan> {
  const { flags, filter, host } = settings;
  const { toolkits } = host;
  const { loader = new SceneLoader(host), recordedOnly = false } = options;
  const cache = new Cache(settings.cache, { buildFolder: settings.built?.folder });
  const store = new BaselineStore(settings.baselines);
  const notices: Diagnostic[] = [];
  const themes = withPortableNames(findThemes(settings), "theme", store, notices);
  const inUse = toolkits.filter((toolkit) => themes.some((theme) => toolkitsOf(theme, toolkits).includes(toolkit)));
  const sceneFiles = findSceneFiles(settings, inUse);
  const summaries = await chooseScenes(sceneFiles, inUse, settings, { toolkits, loader, cache });
  const scenes = withPortableNames(summaries, "scene", store, notices);
  const sheets = settings.specimens && !flags.scenes ? firstSheets(inUse) : [];
  const all = planShots(themes, [...scenes, ...sheets], settings);
  if (all.every(isSheet)) throw new InputError(NO_SUITABLE_SCENE);
  const recorded = all.some(({ kinds }) => kinds.length > 0) ? store.names() : [];
  const unrecorded = findUnrecorded(all, recordedOnly ? recorded : [], store);
  const chosen = chooseShots(all, filter, recorded);
  const checked = chosen.filter((shot) => !unrecorded.shots.has(shot));
  const isPartial = filter.length > 0 || sceneFiles.narrowed || (flags.shard?.index ?? 1) > 1;
  // A run that checked nothing must not pass.
  const share = shareOf(checked.length > 0 ? checked : chosen, flags.shard);
  const render = renderSetup(settings, sceneFiles.files);
  const renderers = new Renderers(render);
  const past =
    options.past === "baselines"
      ? { store, names: recorded }
      : options.past && new EarlierRenderers(render, options.past);
  const planner = new SheetPlanner(all, { toolkits, loader, cache, renderers, past });
  return {
    ...share,
    shots: await withAllSheets(share, planner, filter),
    themes,
    scenes,
    render,
    renderers,
    loader,
    cache,
    notices: unrecorded.notice && checked.length > 0 ? [...notices, unrecorded.notice] : notices,
    isObsolete: isPartial || flags.against !== undefined ? () => false : obsoleteTest(all, scenes, settings),
  };
}
