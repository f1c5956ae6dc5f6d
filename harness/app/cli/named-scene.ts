import { resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";
import { Files } from "../../base/files/files.ts";
import { sceneName } from "../../model/scene.ts";
import { hasPart, type ThemeSource } from "../../model/theme-source.ts";
import { shotSceneName, type Toolkits } from "../../model/toolkit.ts";
import { galleryFiles } from "../../runner/plan/scene-files.ts";

export interface NamedScene {
  readonly name: string;
  readonly file: string;
}

/**
 * The scene that an argument means: a file, or else one of the gallery's by the name that its shots have. A toolkit's
 * prefix may be left out where the theme has no other toolkit with that scene.
 */
export function findScene(given: string, theme: ThemeSource, toolkits: Toolkits): NamedScene {
  const isPath = /[/\\]|\.(?:[cm]?[jt]s|ui|glade)$/.test(given) || new Files().isFile(resolve(given));
  if (isPath) return { name: sceneName(given), file: given };
  const gallery = toolkits.flatMap((toolkit) =>
    galleryFiles([toolkit]).map((file) => ({
      file,
      name: shotSceneName(toolkit, file),
      fits: hasPart(theme, toolkit.part),
    })),
  );
  const found =
    gallery.find(({ file, fits }) => fits && sceneName(file) === given) ?? gallery.find(({ name }) => name === given);
  if (found) return { name: given, file: found.file };
  const names = gallery.filter(({ fits }) => fits).map(({ name }) => name);
  throw new InputError(
    `there is no scene file ${given}, and no such scene in the gallery${didYouMean(given, names) || `; it has ${names.join(", ")}`}`,
  );
}
