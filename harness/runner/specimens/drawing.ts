import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { LoadedScene } from "../../model/scene.ts";
import type { Shot } from "../../model/shot.ts";
import type { SceneLoader } from "../plan/scene-loader.ts";
import type { SceneSummary } from "../plan/scenes.ts";
import { recipeEntries } from "./recipe.ts";
import type { Sheet } from "./sheets.ts";

/** A scene from its file, or a sheet of specimens as a scene. */
export async function loadPlanned({ name, file, sheet }: SceneSummary, loader: SceneLoader): Promise<LoadedScene> {
  if (!sheet) return loader.get(file);
  if (sheet.refusal) throw new InputError(sheet.refusal.message, sheet.refusal.at ?? { file, line: 1, column: 1 });
  return { name, file, objects: () => [], options: {}, specimens: sheet.drawn };
}

/** A sheet's shot, with the entries that let its baseline be drawn again. */
export function withRecipe(shot: Shot, sheet: Sheet | undefined): Shot {
  return sheet ? { ...shot, recipe: recipeEntries(sheet.format, sheet.drawn) } : shot;
}
