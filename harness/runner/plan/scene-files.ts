import { dirname, join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { shotSceneName, type Toolkit } from "../../model/toolkit.ts";
import type { Settings } from "../settings.ts";

export interface SceneFiles {
  readonly files: readonly string[];
  /** Those that were named one by one, and so must be scenes. Others may turn out to be parts of scenes. */
  readonly named: ReadonlySet<string>;
  /** Whether the flags leave out some of the project's scenes. */
  readonly narrowed: boolean;
}

const IN_FOLDER = "**/*.{ts,mts,js,mjs,ui,glade}";
const NOT_A_SCENE = /(?:^|[/\\])(?:_[^/\\]*|themeshot\.config\.\w+)$|\.(?:d|test)\.m?[jt]s$/;

function expand(pattern: string, cwd: string): string[] {
  const files = new Files();
  const path = resolve(cwd, pattern);
  if (files.isFile(path)) return [path];
  const found = files.isFolder(path) ? expandGlob(IN_FOLDER, path, true) : expandGlob(pattern, cwd, true);
  return found.filter((file) => !NOT_A_SCENE.test(file));
}

function collect(patterns: readonly string[], cwd: string): SceneFiles {
  const files = patterns.flatMap((pattern) => {
    const found = expand(pattern, cwd);
    if (found.length > 0) return found;
    throw new InputError(`there is no TypeScript or GtkBuilder scene at ${pattern}`);
  });
  const named = new Set(patterns.map((pattern) => resolve(cwd, pattern)).filter((path) => files.includes(path)));
  return { files: [...new Set(files)], named, narrowed: false };
}

/** The scenes that come with themeshot for these toolkits. */
export function galleryFiles(toolkits: readonly Toolkit[]): string[] {
  const folders = toolkits.flatMap(({ gallery }) => gallery.map(({ path }) => path));
  const files = folders.flatMap((folder) => new Files().list(folder).map((name) => join(folder, name)));
  return files.filter((file) => file.endsWith(".ts") && !NOT_A_SCENE.test(file));
}

/** What those scenes are called in the names of shots. */
export function galleryNames(toolkits: readonly Toolkit[]): string[] {
  return toolkits.flatMap((toolkit) => galleryFiles([toolkit]).map((file) => shotSceneName(toolkit, file)));
}

/** The `kind` of the gallery's folder that a scene lies in, if it lies in one. */
export function galleryKind(file: string, toolkits: readonly Toolkit[]): string | undefined {
  return toolkits.flatMap(({ gallery }) => gallery).find(({ path }) => path === dirname(file))?.kind;
}

/** The scenes that the flags name, or else the config, or else those in `scenes/`, or else the gallery of `toolkits`. */
export function findSceneFiles(
  { flags, root, cwd, scenes, gallery }: Settings,
  toolkits: readonly Toolkit[],
): SceneFiles {
  const own = scenes ?? (expand("scenes", root).length > 0 ? ["scenes"] : []);
  if (!flags.scenes) {
    const found = collect(own, root);
    const supplied = gallery || own.length === 0 ? galleryFiles(toolkits) : [];
    return { ...found, files: [...new Set([...found.files, ...supplied])] };
  }
  const chosen = collect(flags.scenes, cwd);
  const usual = [...own.flatMap((pattern) => expand(pattern, root)), ...(gallery ? galleryFiles(toolkits) : [])];
  const leftOut = usual.some((file) => !chosen.files.includes(file));
  return { ...chosen, narrowed: own.length > 0 || gallery ? leftOut : chosen.named.size > 0 };
}
