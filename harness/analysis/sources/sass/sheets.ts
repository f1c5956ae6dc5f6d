import { relative } from "node:path";
import type { Node } from "postcss";
import { remember } from "../../../base/cache/remember.ts";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { buildFolderOf } from "../../../base/files/build-folder.ts";
import type { Files } from "../../../base/files/files.ts";
import { readBundle } from "../../../base/files/gresource.ts";
import { GuardedFiles } from "../../../base/files/guard.ts";
import { decodeText } from "../../../base/files/text.ts";
import { type Compiled, compile } from "./compile.ts";
import { type Declaration, declarationsIn, pairDeclarations } from "./declarations.ts";
import { isEntry, likenessOfPaths, sassFilesIn } from "./find.ts";
import { headLines } from "./statements.ts";
import { isSameValue } from "./values.ts";

/** Where a piece of CSS was written in Sass. */
export interface Written {
  readonly at: Position;
  /** The rule that gave its selector. */
  readonly rule: Position | undefined;
  readonly compiled: Compiled;
}

interface Fit {
  readonly compiled: Compiled;
  readonly pairs: ReadonlyMap<Declaration, Declaration>;
  /** The share of declarations that are in both, with the same value. */
  readonly agreement: number;
}

/** For each line of a style sheet, what stands on it, with the column where that begins. */
type Table = ReadonlyMap<number, readonly { readonly column: number; readonly written: Written | undefined }[]>;

/** Compiling takes seconds, so only the likeliest entries are tried, and none after one that agrees this well. */
const MOST_TRIED = 6;
const CERTAIN = 0.995;
/** An entry that agrees less is not the sheet's source. */
const LEAST_AGREEMENT = 0.6;

function readSheet(path: string, files: Files): string {
  const [, bundle, inside = ""] = /^(.*\.gresource)([/\\].*)$/.exec(path) ?? [];
  try {
    const bytes = files.read(bundle ?? path);
    const sheet = bytes && bundle ? readBundle(bytes, bundle).get(inside.replaceAll("\\", "/"))?.() : bytes;
    return sheet ? decodeText(sheet) : "";
  } catch (error) {
    if (error instanceof InputError) return ""; // It lies outside the project.
    throw error;
  }
}

function tableOf(read: readonly Declaration[], { compiled, pairs }: Fit, needsSameValue: boolean): Table {
  const places = new Map<Node, Written | undefined>();
  for (const declaration of read) {
    const partner = pairs.get(declaration);
    const rule = partner?.rule && compiled.sourceOf(partner.rule);
    if (declaration.rule)
      places.set(declaration.rule, places.get(declaration.rule) ?? (rule && { at: rule, rule, compiled }));
    const isKnown = partner && (!needsSameValue || isSameValue(declaration.value, partner.value));
    const at = isKnown ? compiled.sourceOf(partner.node) : undefined;
    places.set(declaration.node, at && { at, rule, compiled });
  }
  const table = new Map<number, { column: number; written: Written | undefined }[]>();
  for (const [node, written] of places) {
    for (const [index, line] of headLines(node).entries()) {
      remember(table, line, () => []).push({ column: index ? 0 : (node.source?.start?.column ?? 0), written });
    }
  }
  return table;
}

/** Finds the Sass behind style sheets, by compiling the project's entries and comparing. */
export class SassSheets {
  readonly #root: string;
  readonly #folders: readonly string[];
  readonly #originalOf: (path: string) => string | undefined;
  readonly #compiled = new Map<string, Compiled | null>();
  readonly #tables = new Map<string, Table | null>();
  #entries: readonly string[] | undefined;

  /** `originalOf` gives the project's file that a style sheet is, or is a copy of. */
  constructor(root: string, buildFolder: string | undefined, originalOf: (path: string) => string | undefined) {
    this.#root = root;
    this.#folders = buildFolder ? [root, buildFolder] : [root];
    this.#originalOf = originalOf;
  }

  written({ file, line, column }: Position): Written | undefined {
    if (!file.endsWith(".css")) return undefined;
    const onLine = remember(this.#tables, file, () => this.#tableFor(file))?.get(line) ?? [];
    return (onLine.findLast((each) => each.column <= column) ?? onLine[0])?.written;
  }

  #tableFor(path: string): Table | null {
    const files = new GuardedFiles(this.#folders, "outside the project");
    const css = readSheet(path, files);
    if (css === "") return null;
    this.#entries ??= this.#folders.flatMap(sassFilesIn).filter(isEntry);
    const read = this.#entries.length > 0 ? declarationsIn(css) : [];
    if (read.length === 0) return null;
    const original = this.#originalOf(path);
    const short = (file: string): string => relative(buildFolderOf(file) ?? this.#root, file);
    const likeness = (entry: string): number => likenessOfPaths(short(original ?? path), short(entry));
    let best: Fit | undefined;
    for (const entry of this.#entries.toSorted((a, b) => likeness(b) - likeness(a)).slice(0, MOST_TRIED)) {
      const compiled = remember(this.#compiled, entry, () => compile(entry, files) ?? null);
      if (!compiled) continue;
      const pairs = pairDeclarations(read, compiled.declarations);
      const same = [...pairs].filter(([a, b]) => isSameValue(a.value, b.value)).length;
      const agreement = same / Math.max(read.length, compiled.declarations.length);
      if (agreement > (best?.agreement ?? LEAST_AGREEMENT)) best = { compiled, pairs, agreement };
      if (agreement >= CERTAIN) break;
    }
    // In a sheet that the author can edit, a value that the Sass does not give was edited there.
    return best ? tableOf(read, best, original !== undefined) : null;
  }
}
