// Finds the sources of a built text file that is no plain copy: a template that was filled in, or pieces that were joined.
import { basename } from "node:path";
import { alignLines, type Pair } from "./align.ts";
import type { Candidates, TextFile } from "./candidates.ts";

/** Counted from 0. */
export interface SourceLine {
  readonly file: TextFile;
  readonly line: number;
}

interface Fit {
  readonly file: TextFile;
  readonly pairs: ReadonlyMap<number, Pair>;
  readonly score: number;
}

/** Sass is compiled and not copied, so a line that it shares with the output proves nothing. */
const COMPILED = /\.(?:s[ac]ss|less)$/;
/** Only so many files are aligned in full, of those with the most lines in common and again of those with a like name. */
const SHORTLIST = 24;
/** What a source's line costs it if the built file lacks that line. */
const COST_OF_UNUSED = 0.25;

/** Blank lines and lone brackets are in every file. */
function isTelling(line: string): boolean {
  return /\w/.test(line);
}

function trimmed({ lines }: TextFile): string[] {
  return lines.map((line) => line.trim());
}

function stemOf(path: string): string | undefined {
  return /[a-z\d]+/i.exec(basename(path))?.[0];
}

function shortlist(built: TextFile, open: readonly string[], texts: readonly TextFile[]): Set<TextFile> {
  const wanted = new Set(open.filter(isTelling));
  const ranked = texts
    .filter(({ path }) => COMPILED.test(built.path) || !COMPILED.test(path))
    .map((file) => ({ file, shared: new Set(trimmed(file).filter((line) => wanted.has(line))).size }))
    .sort((a, b) => b.shared - a.shared);
  const sharing = ranked.filter(({ shared }) => shared > 0);
  const namesakes = ranked.filter(({ file }) => stemOf(file.path) === stemOf(built.path) || /\.in$/.test(file.path));
  return new Set([...sharing.slice(0, SHORTLIST), ...namesakes.slice(0, SHORTLIST)].map(({ file }) => file));
}

/** A file fits if most of it is in the built one, or if it holds most of that, as a script with a here-document does. */
function fitOf(file: TextFile, open: readonly string[], builtLines: number): Fit | undefined {
  const source = trimmed(file);
  const pairs = alignLines(open, source);
  const telling = [...pairs].filter(([line]) => isTelling(open[line] ?? ""));
  const explained = telling.reduce((sum, [, { likeness }]) => sum + likeness, 0);
  const own = source.filter(isTelling).length;
  if (explained === 0 || explained < Math.min(own, builtLines) / 2) return undefined;
  return { file, pairs, score: explained - Math.min(explained / 2, COST_OF_UNUSED * (own - telling.length)) };
}

/** The source of each line that has one. The file that explains the most is taken first, and the rest looked for again. */
export function traceLines(built: TextFile, candidates: Candidates): ReadonlyMap<number, SourceLine> {
  const found = new Map<number, SourceLine>();
  const open = trimmed(built);
  const builtLines = open.filter(isTelling).length;
  while (open.some(isTelling)) {
    const fits = [...shortlist(built, open, candidates.texts)].flatMap((file) => fitOf(file, open, builtLines) ?? []);
    const most = Math.max(...fits.map(({ score }) => score));
    const best = fits.filter(({ score }) => score === most).map(({ file }) => file.path);
    const chosen = candidates.likeliest(built.path, best);
    const fit = fits.find(({ file }) => file.path === chosen);
    if (!fit) break;
    for (const [line, pair] of fit.pairs) {
      if (found.has(line)) continue;
      found.set(line, { file: fit.file, line: pair.line });
      open[line] = "";
    }
  }
  return found;
}
