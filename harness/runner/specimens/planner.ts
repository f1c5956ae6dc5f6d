import { isDeepStrictEqual } from "node:util";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { standardFolders } from "../../base/files/standard-folders.ts";
import { type SpecimenSheets, VALUES_SHEET } from "../../model/specimens.ts";
import { mainFile } from "../../model/theme-source.ts";
import { type Toolkits, toolkitNamed } from "../../model/toolkit.ts";
import type { BaselineStore } from "../baselines/store.ts";
import type { Cache } from "../cache/cache.ts";
import type { SceneLoader } from "../plan/scene-loader.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { EarlierRenderers } from "../revision/earlier-renderers.ts";
import type { Renderers } from "../take/renderers.ts";
import type { FindRequest } from "./finder.ts";
import { recipeIn } from "./recipe.ts";
import { isSheet, recordedSheets, type Sheet, type SheetShot, siblingName } from "./sheets.ts";

/** Specimens' texts, by sheet. */
type Recipes = ReadonlyMap<string, readonly string[]>;

export interface PlannerTools {
  readonly toolkits: Toolkits;
  readonly loader: SceneLoader;
  readonly cache: Cache;
  readonly renderers: Renderers;
  /** Where the earlier specimens come from: baselines, a git revision, or nowhere. */
  readonly past: { readonly store: BaselineStore; readonly names: readonly string[] } | EarlierRenderers | undefined;
}

/** More new lines than this are not worth naming as causes. */
const MOST_NEWS = 12;

function toShot(first: SheetShot, name: string, sheet: Partial<Sheet>): SheetShot {
  const { theme, scene } = first;
  return {
    ...first,
    name: siblingName(first, name),
    scene: {
      ...scene,
      name: `${scene.sheet.prefix}-${name}`,
      file: mainFile(theme.source),
      sheet: { ...scene.sheet, ...sheet },
    },
  };
}

/** Each sheet draws today's specimens beside the earlier ones, so that a rule that is gone shows as a change. */
function merge(first: SheetShot, today: SpecimenSheets, earlier: Recipes): SheetShot[] {
  const wanted = new Map(Object.entries(today));
  const names = [...new Set([VALUES_SHEET, ...wanted.keys(), ...earlier.keys()])].sort();
  const sheets = names.map((name) => {
    const [specimens, before] = [wanted.get(name) ?? [], new Set(earlier.get(name))];
    const lasting = [...new Set(specimens.map(({ text }) => text))].sort();
    const drawn = [...new Set([...lasting, ...before])].sort();
    const added = earlier.size > 0 ? specimens.filter(({ text }) => !before.has(text)) : [];
    return { name, drawn, added, lasting: lasting.length < drawn.length ? lasting : undefined };
  });
  const newRules = sheets.flatMap(({ added }) => added.filter(({ isForRule }) => isForRule)).slice(0, MOST_NEWS);
  return sheets
    .filter(({ name, drawn }) => name === VALUES_SHEET || drawn.length > 0)
    .map(({ name, added, ...sheet }) => {
      const rules = added.filter(({ isForRule }) => isForRule);
      return toShot(first, name, { ...sheet, newRules, added: (rules.length > 0 ? rules : added).slice(0, MOST_NEWS) });
    });
}

/** Turns the first sheet of a theme and variant into all of them. */
export class SheetPlanner {
  readonly #planned: readonly PlannedShot[];
  readonly #tools: PlannerTools;

  /** `planned` holds all the project's shots, also those that this run leaves out. */
  constructor(planned: readonly PlannedShot[], tools: PlannerTools) {
    this.#planned = planned;
    this.#tools = tools;
  }

  async sheetsOf(first: SheetShot): Promise<SheetShot[]> {
    const request = this.#requestFor(first);
    try {
      return merge(first, await this.#today(request), await this.#earlier(first, request));
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof FatalError) throw error;
      return [toShot(first, VALUES_SHEET, { refusal: { message: error.message, at: error.at } })];
    }
  }

  /** Both directions of a scene count for both directions of a sheet. */
  #requestFor(first: SheetShot): FindRequest {
    const { toolkits, loader } = this.#tools;
    const variant = { ...first.variant, direction: undefined };
    const shots = this.#planned.filter(
      (shot) =>
        shot.theme === first.theme &&
        shot.scene.toolkit === first.scene.toolkit &&
        !isSheet(shot) &&
        isDeepStrictEqual({ ...shot.variant, direction: undefined }, variant),
    );
    return { toolkit: toolkitNamed(toolkits, first.scene.toolkit), theme: first.theme.source, variant, shots, loader };
  }

  async #today(request: FindRequest): Promise<SpecimenSheets> {
    const { cache, renderers } = this.#tools;
    const { toolkit, theme, variant, shots } = request;
    const scenes = shots.map(({ scene, variant: { direction } }) => [scene.file, direction]);
    const folders = [standardFolders("themes"), standardFolders("icons")];
    const key = ["specimens", toolkit.name, theme, variant, scenes, renderers.setup, folders];
    const cached = cache.get<SpecimenSheets>(key)?.value;
    if (cached) return cached;
    const { sheets, inputs } = await (await import("./finder.ts")).findSpecimens(renderers, request);
    const isCacheable =
      shots.every(({ scene }) => scene.cacheable) && !Object.values(theme).some((part) => part.dependsOnMachine);
    const sceneInputs = shots.flatMap(({ scene }) => scene.inputs);
    if (isCacheable) cache.put(key, sheets, [...new Set([...inputs, ...sceneInputs])]);
    return sheets;
  }

  async #earlier(first: SheetShot, request: FindRequest): Promise<Recipes> {
    const { past } = this.#tools;
    if (!past) return new Map();
    if ("store" in past) {
      const recipeOf = (sheet: string): string[] =>
        recipeIn(past.store.readSnapshot(siblingName(first, sheet)), first.scene.sheet.format);
      return new Map(recordedSheets(first, past.names).map((sheet) => [sheet, recipeOf(sheet)]));
    }
    const then = past.asItWas(request);
    if (!then) return new Map();
    const { sheets } = await (await import("./finder.ts")).findSpecimens(past.renderers, then);
    const all = Object.entries({ [VALUES_SHEET]: [], ...sheets });
    return new Map(all.map(([name, specimens]) => [name, specimens.map(({ text }) => text)]));
  }
}
