import { join, resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { PACKAGE_ROOT } from "../../base/files/package.ts";
import type { Settings } from "../settings.ts";

export interface SceneFiles {
  readonly files: readonly string[];
  /** Those that were named one by one, and so must be scenes. Others may turn out to be parts of scenes. */
  readonly named: ReadonlySet<string>;
  /** Whether the flags leave out some of the project's scenes. */
  readonly narrowed: boolean;
}

export const GALLERY = join(PACKAGE_ROOT, "scenes");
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

function ownPatterns({ config, root }: Settings): string[] {
  const usual = expand("scenes", root).length > 0 ? "scenes" : [];
  return [config.scenes ?? usual, config.gallery ? GALLERY : []].flat();
}

/** The scenes that the flags name, or else the config, or else those in `scenes/`, or else the gallery. */
export function findSceneFiles(settings: Settings): SceneFiles {
  const { flags, root, cwd } = settings;
  const own = ownPatterns(settings);
  if (!flags.scenes) return collect(own.length > 0 ? own : [GALLERY], root);
  const chosen = collect(flags.scenes, cwd);
  const leftOut = own.flatMap((pattern) => expand(pattern, root)).some((file) => !chosen.files.includes(file));
  return { ...chosen, narrowed: own.length > 0 ? leftOut : chosen.named.size > 0 };
}
