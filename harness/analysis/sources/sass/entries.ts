// Finds the entry that a style sheet was compiled from, by compiling the likeliest ones and comparing.
import { relative } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { buildFolderOf } from "../../../base/files/build-folder.ts";
import { readBundle } from "../../../base/files/gresource.ts";
import { decodeText } from "../../../base/files/text.ts";
import { type Compiled, compile, type Entry } from "./compile.ts";
import { type Declaration, declarationsIn, pairDeclarations } from "./declarations.ts";
import type { ProjectSass, SassFiles } from "./files.ts";
import { isEntry, likenessOfPaths } from "./find.ts";
import { SwitchFinder } from "./switches.ts";
import { isSameValue } from "./values.ts";

/** A style sheet beside what an entry compiles to. */
export interface Fit {
  readonly read: readonly Declaration[];
  readonly compiled: Compiled;
  /** From the sheet's declarations to the entry's. */
  readonly pairs: ReadonlyMap<Declaration, Declaration>;
  /** The share of declarations that are in both. */
  readonly paired: number;
  /** The share of those that have the same value. */
  readonly same: number;
}

/** The search ends with an entry that has nearly all of a sheet's declarations, and for nearly all of those its value. */
const CERTAIN = { paired: 0.95, same: 0.997 };
/** An entry that fits less well is not the sheet's source. */
const LEAST = { paired: 0.6, same: 0.5 };
/** Compiling a theme takes seconds. The search ends after so many steps, which are about six large entries. */
const MOST_STEPS = 50_000;
/** Below this many steps, going on costs nothing. */
const FEW_STEPS = 2_000;
/** What it costs to compile an empty entry. */
const STEPS_TO_START = 200;

function readSheet(path: string, sass: ProjectSass): string {
  const [, bundle, inside = ""] = /^(.*\.gresource)([/\\].*)$/.exec(path) ?? [];
  const bytes = sass.bytesOf(bundle ?? path);
  try {
    const sheet = bytes && bundle ? readBundle(bytes, bundle).get(inside.replaceAll("\\", "/"))?.() : bytes;
    return sheet ? decodeText(sheet) : "";
  } catch (error) {
    if (error instanceof InputError) return ""; // Loading the theme has reported it.
    throw error;
  }
}

function fitOf(read: readonly Declaration[], compiled: Compiled): Fit {
  const pairs = pairDeclarations(read, compiled.declarations);
  const same = [...pairs].filter(([a, b]) => isSameValue(a.value, b.value)).length / (pairs.size || 1);
  return { read, compiled, pairs, paired: pairs.size / Math.max(read.length, compiled.declarations.length), same };
}

function reaches(fit: Fit | undefined, { paired, same }: Pick<Fit, "paired" | "same">): boolean {
  return fit !== undefined && fit.paired >= paired && fit.same >= same;
}

function scoreOf({ paired, same }: Fit): number {
  return paired * (1 + same);
}

/** The best fit so far for one style sheet. */
class Search {
  best: Fit | undefined;
  readonly #read: readonly Declaration[];
  readonly #compile: (entry: Entry) => Compiled | null;
  #steps = 0;

  constructor(read: readonly Declaration[], compileEntry: (entry: Entry) => Compiled | null) {
    this.#read = read;
    this.#compile = compileEntry;
  }

  get isOver(): boolean {
    return this.#steps >= MOST_STEPS || reaches(this.best, this.#steps < FEW_STEPS ? { paired: 1, same: 1 } : CERTAIN);
  }

  try(entry: Entry): void {
    const compiled = this.#compile(entry);
    this.#steps += STEPS_TO_START + (compiled?.steps.length ?? FEW_STEPS);
    const fit = compiled && fitOf(this.#read, compiled);
    if (fit && (!this.best || scoreOf(fit) > scoreOf(this.best))) this.best = fit;
  }
}

export class Entries {
  readonly #sass: ProjectSass;
  readonly #files: SassFiles;
  readonly #compiled = new Map<string, Compiled | null>();
  #switches: SwitchFinder | undefined;

  /** The entries are those of `files`, which are today's unless they are given. */
  constructor(sass: ProjectSass, files: SassFiles = sass) {
    this.#sass = sass;
    this.#files = files;
  }

  /** Undefined for a sheet that is not compiled from the project's Sass, as far as can be told. */
  fitFor(path: string): Fit | undefined {
    const [sass, files] = [this.#sass, this.#files];
    const entries = path.endsWith(".css") ? files.paths.filter(isEntry) : [];
    const read = entries.length > 0 ? declarationsIn(readSheet(path, sass)) : [];
    if (read.length === 0) return undefined;
    const short = (file: string): string => relative(buildFolderOf(file) ?? sass.root, file);
    const sheet = short(sass.originalOf(path) ?? path);
    const likeness = (entry: string): number => likenessOfPaths(sheet, short(entry));
    this.#switches ??= new SwitchFinder(files);
    const switches = this.#switches;
    const search = new Search(read, (entry) =>
      remember(this.#compiled, JSON.stringify(entry), () => compile(entry, files) ?? null),
    );
    const vary = ({ path: entry, switches: first }: Entry): void => {
      for (const other of search.isOver ? [] : switches.alternatives(entry, sheet)) {
        const best = search.best?.compiled.entry;
        if (!search.isOver)
          search.try({ path: entry, switches: { ...(best?.path === entry ? best.switches : first), ...other } });
      }
    };
    for (const each of entries.sort((a, b) => likeness(b) - likeness(a))) {
      if (search.isOver) break;
      const entry = { path: each, switches: switches.guess(each, sheet) };
      search.try(entry);
      if (Object.keys(entry.switches).length > 0) vary(entry);
    }
    if (search.best) vary(search.best.compiled.entry);
    return reaches(search.best, LEAST) ? search.best : undefined;
  }
}
