import { lstatSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import { buildFolderOf } from "../../base/files/build-folder.ts";
import { Files } from "../../base/files/files.ts";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { LIMITS } from "../../base/files/limits.ts";
import { byText } from "../../base/files/paths.ts";
import type { ProjectFiles } from "../../base/files/project-files.ts";
import { decodeText } from "../../base/files/text.ts";

export interface TextFile {
  readonly path: string;
  readonly lines: readonly string[];
}

/** Files that no line of a theme is copied from. It saves reading them. */
const NOT_THEME_TEXT = /\.(?:png|svgz?|xpm|xbm|jpe?g|gif|bmp|ico|[ot]tf|ogg|wav|md|html?|po|lock|patch|diff)$/i;
/** Where builds keep what they made earlier. */
const OUTPUT_FOLDER = /(?:^|[/\\])(?:_?build(?:dir)?|dist|out(?:put)?)[/\\]/;

export function readText(path: string): TextFile | undefined {
  const bytes = readOrNothing(path);
  if (!bytes || bytes.length > LIMITS.textBytes || bytes.includes(0)) return undefined;
  return { path, lines: decodeText(bytes).split(/\r?\n/) };
}

function isSame(a: string, b: string): boolean {
  const bytes = readOrNothing(a);
  return bytes !== undefined && readOrNothing(b)?.equals(bytes) === true;
}

function namesIn(path: string): string[] {
  return path.toLowerCase().split(/[^a-z\d]+/);
}

/** The project's files that a built file can have been made from. */
export class Candidates {
  readonly #root: string;
  readonly #sizes = new Map<string, number>();
  readonly #copiesBeside = new Map<string, number>();
  #texts: readonly TextFile[] | undefined;

  /** An untracked file that was written since `builtAt` is the build's own. */
  constructor(root: string, { tracked, untracked }: ProjectFiles, builtAt: number) {
    this.#root = root;
    const others = new Set(untracked);
    for (const path of [...tracked, ...untracked].sort(byText)) {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) continue;
      const isOutput = others.has(path) && (stats.ctimeMs > builtAt || OUTPUT_FOLDER.test(relative(root, path)));
      if (!isOutput) this.#sizes.set(path, stats.size);
    }
  }

  has(path: string): boolean {
    return this.#sizes.has(path);
  }

  get texts(): readonly TextFile[] {
    this.#texts ??= [...this.#sizes.keys()].flatMap((path) => (NOT_THEME_TEXT.test(path) ? [] : readText(path)) ?? []);
    return this.#texts;
  }

  /** The file that `built` is a copy of, under whatever name. */
  originalOf(built: string): string | undefined {
    const size = readOrNothing(built)?.length;
    const same = [...this.#sizes].flatMap(([path, each]) => (each === size && isSame(built, path) ? [path] : []));
    return this.likeliest(built, same);
  }

  /** Of files whose content fits equally well, the one that has the built file's name, its neighbours, or its path's words. */
  likeliest(built: string, paths: readonly string[]): string | undefined {
    if (paths.length < 2) return paths[0];
    const words = new Set(namesIn(relative(buildFolderOf(built) ?? this.#root, built)));
    const merits = (path: string): number[] => {
      const own = namesIn(relative(this.#root, path));
      const shared = new Set(own.filter((word) => words.has(word))).size;
      const [folder, builtFolder] = [dirname(path), dirname(built)];
      const beside = this.#copiesIn(builtFolder, folder) + this.#copiesIn(dirname(builtFolder), dirname(folder));
      return [Number(basename(path).startsWith(basename(built))), beside, shared, -own.length];
    };
    const byMerit = (a: readonly number[], b: readonly number[]): number =>
      a.map((merit, index) => (b[index] ?? 0) - merit).find(Boolean) ?? 0;
    return paths.map((path) => ({ path, merits: merits(path) })).sort((a, b) => byMerit(a.merits, b.merits))[0]?.path;
  }

  /** How many files of the one folder are in the other too, with the same name and content. */
  #copiesIn(built: string, source: string): number {
    const isCopy = (name: string): boolean =>
      this.has(join(source, name)) && isSame(join(built, name), join(source, name));
    return remember(this.#copiesBeside, `${built}\0${source}`, () => new Files().list(built).filter(isCopy).length);
  }
}
