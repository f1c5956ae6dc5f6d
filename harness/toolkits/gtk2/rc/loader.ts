import { dirname, isAbsolute, join, parse } from "node:path";
import { Diagnostics, InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../../base/diagnostics/format.ts";
import { Budget } from "../../../base/files/budget.ts";
import type { Files } from "../../../base/files/files.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { findFile, otherSpelling } from "../../../base/files/search.ts";
import { standardFolders } from "../../../base/files/standard-folders.ts";
import { decodeText } from "../../../base/files/text.ts";
import { BUILT_IN_FILE, BUILT_IN_RC } from "./built-in.ts";
import { encodingCause, lineEndCause } from "./causes.ts";
import { defaultRcFiles } from "./default-files.ts";
import type { EngineSyntax } from "./engine-syntax.ts";
import type { Dialect, Host } from "./host.ts";
import { localeSuffixes } from "./locale.ts";
import { parseStatements } from "./parse.ts";
import { RcError, Reader } from "./reader.ts";
import { type Priority, Sheet } from "./sheet.ts";

export interface InlineRc {
  readonly text: string;
  /** Where the text begins. */
  readonly at: Position;
}

/** What to read. All paths are absolute. */
export interface LoadOptions {
  readonly files: Files;
  readonly engines: (name: string) => EngineSyntax | undefined;
  /** The names to suggest for a misspelt one. */
  readonly engineNames?: readonly string[] | undefined;
  /** The theme's file, read at `theme` priority. */
  readonly gtkrc?: string | undefined;
  /** An application's and a user's files, read before the theme at `rc` priority. */
  readonly rc?: readonly string[] | undefined;
  /** Text that an application hands to GTK once it is running. */
  readonly inline?: readonly InlineRc[] | undefined;
  /** Such as `ja_JP.UTF-8`: each file's variant for it is read too. */
  readonly locale?: string | undefined;
  /** A key theme's name, or the path of its gtkrc. */
  readonly keyTheme?: string | undefined;
  /** Where themes are looked for by name; by default the standard folders. */
  readonly themeFolders?: readonly string[] | undefined;
  /** With it, GTK's default files or those of `GTK2_RC_FILES` are read first. */
  readonly environment?: NodeJS.ProcessEnv | undefined;
  /** By default GTK 1 for a theme at `gtk/gtkrc`. */
  readonly dialect?: Dialect | undefined;
  /** Goes on after a syntax error, to report the later ones. The result is then no longer what GTK would make. */
  readonly recover?: boolean | undefined;
}

/** The part of a file that GTK does not read, because of an error. */
export interface Dropped {
  readonly at: Position;
  /** Lines after the error's own. */
  readonly lines: number;
}

/** Listing a folder takes about as long as this many looks for a file. */
const LISTING_COST = 10;
/** Past this many, further errors in one file are noise. */
const ERRORS_PER_FILE = 100;

/** Reads gtkrc files in GTK's order. */
export class Loader implements Host {
  sheet = new Sheet();
  budget = new Budget();
  priority: Priority = "rc";
  readonly dialect: Dialect;
  readonly diagnostics = new Diagnostics();
  readonly dropped: Dropped[] = [];
  /** The files that were read. */
  readonly sources = new Set<string>();
  readonly #options: LoadOptions;
  /** The files being read, innermost first. */
  readonly #open: string[] = [];
  readonly #inline: InlineRc[] = [];
  #loading = false;

  constructor(options: LoadOptions) {
    this.#options = options;
    this.dialect = options.dialect ?? (/[\\/]gtk[\\/]gtkrc$/.test(options.gtkrc ?? "") ? "gtk1" : "gtk2");
    for (const file of [options.gtkrc ?? [], options.rc ?? []].flat()) {
      if (!options.files.isFile(file)) throw new InputError(`there is no gtkrc file at ${displayPath(file)}`);
    }
    this.#loadAll();
    for (const inline of options.inline ?? []) {
      this.#inline.push(inline);
      this.#readText(inline);
    }
  }

  get engineNames(): readonly string[] {
    return this.#options.engineNames ?? [];
  }

  engine(name: string): EngineSyntax | undefined {
    return this.#options.engines(name);
  }

  warn(rule: string, message: string, at?: Position): void {
    this.budget.spend("warnings", 1, at);
    this.diagnostics.report({ rule, severity: "warning", message, at });
  }

  reconsider(): void {
    if (!this.#loading) this.#loadAll();
  }

  include(name: string, at: Position): void {
    this.budget.spend("includes", 1, at);
    if (this.#open.length > LIMITS.nesting)
      throw new InputError(`includes nested more than ${LIMITS.nesting} deep`, at);
    const { root } = parse(name);
    const folders = root ? [root] : this.#open.map(dirname);
    const path = findFile(this.#options.files, folders, name.slice(root.length));
    if (path === undefined) this.#reportMissing("include", folders, name, at);
    else this.#readWithVariant(path, at);
  }

  /** GTK would look in a relative `pixmap_path` from the application's working folder, which no theme can count on. */
  imageFolders(files: readonly string[] = this.#open): string[] {
    return [...this.sheet.pixmapPath.filter((folder) => isAbsolute(folder)), ...files.map(dirname)];
  }

  findImage(name: string, at: Position): string | undefined {
    const folders = this.imageFolders();
    this.budget.spend("searches", this.sheet.pixmapPath.length + folders.length, at);
    const path = findFile(this.#options.files, folders, name);
    if (path === undefined) this.#reportMissing("image", folders, name, at);
    return path;
  }

  #reportMissing(kind: "include" | "image", folders: readonly string[], name: string, at: Position): void {
    this.budget.spend("searches", LISTING_COST * folders.length, at);
    const spelling = otherSpelling(this.#options.files, folders, name);
    const message = `the ${kind} ${JSON.stringify(name)} is not found`;
    if (spelling)
      this.warn("path-case", `${message}: letter case counts, and the file is ${JSON.stringify(spelling)}`, at);
    else if (kind === "image" && isAbsolute(name)) {
      this.warn("missing-image", `${message}: GTK takes even an absolute path to be under the gtkrc's folder`, at);
    } else this.warn(`missing-${kind}`, message, at);
  }

  /** The colour scheme outlives a reload, as in GTK. */
  #loadAll(): void {
    const { environment, rc = [], gtkrc, keyTheme } = this.#options;
    const { priority } = this;
    this.#loading = true;
    this.budget = new Budget();
    this.sheet = new Sheet(this.sheet.scheme);
    this.priority = "rc";
    for (const file of [...(environment ? defaultRcFiles(environment) : []), ...rc]) this.#readWithVariant(file);
    this.#readText({ text: BUILT_IN_RC, at: { file: BUILT_IN_FILE, line: 1, column: 1 } });
    for (const inline of this.#inline) this.#readText(inline);
    const themes = [
      this.#chosen("gtk-theme-name", "gtk-2.0", gtkrc),
      this.#chosen("gtk-key-theme-name", "gtk-2.0-key", keyTheme),
    ];
    this.priority = "theme";
    for (const file of themes) if (file !== undefined) this.#readWithVariant(file);
    this.priority = priority;
    this.#loading = false;
  }

  /** The file of the theme that a setting names, or else of the one that was asked for. */
  #chosen(setting: string, folder: string, asked: string | undefined): string | undefined {
    const { files, themeFolders = standardFolders("themes") } = this.#options;
    const stated = this.sheet.settings.get(setting);
    const name = stated ? String(stated.value) : asked;
    if (!name || (!stated && isAbsolute(name) && files.isFile(name))) return name || undefined;
    const path = findFile(files, themeFolders, join(name, folder, "gtkrc"));
    const missing = `there is no theme ${JSON.stringify(name)} with a ${folder}/gtkrc in ${themeFolders.join(", ")}`;
    if (path === undefined && !stated) throw new InputError(missing);
    if (path === undefined) this.warn("missing-theme", missing, stated?.origin?.at);
    if (stated && asked !== undefined && asked !== name && asked !== path) {
      this.warn(
        "replaced-theme",
        `${setting} makes GTK read this theme in place of ${displayPath(asked)}`,
        stated.origin?.at,
      );
    }
    return path;
  }

  #readWithVariant(path: string, from?: Position): void {
    const { files, locale = "C" } = this.#options;
    this.#readFile(path, from);
    const variant = localeSuffixes(locale).find((suffix) => files.isFile(`${path}.${suffix}`));
    if (variant !== undefined) this.#readFile(`${path}.${variant}`, from);
  }

  #readFile(file: string, from: Position | undefined): void {
    const bytes = this.#open.includes(file) ? undefined : this.#options.files.read(file, from, LIMITS.textBytes);
    if (!bytes) return;
    this.budget.spend("bytes", bytes.length, from);
    this.sources.add(file);
    this.#open.unshift(file);
    this.#readText({ text: decodeText(bytes), at: { file, line: 1, column: 1 } });
    this.#open.shift();
  }

  #readText({ text, at }: InlineRc): void {
    let errors = 0;
    const report = (error: RcError): void => {
      const rest = errors++ === 0 ? this.#drop(error.at, at.line + text.trimEnd().split("\n").length - 1) : "";
      this.diagnostics.report({ rule: error.rule, severity: "error", message: error.message + rest, at: error.at });
    };
    const recover = (error: RcError): void => {
      if (errors >= ERRORS_PER_FILE - 1 || encodingCause(text, at) || error.rule === "gtk3-css") throw error;
      report(error);
    };
    try {
      parseStatements(new Reader(text, at, this.#options.recover ? recover : undefined), this);
      const cause = errors === 0 ? (encodingCause(text, at) ?? lineEndCause(text, at)) : undefined;
      if (cause) this.diagnostics.report({ ...cause, severity: "error" });
    } catch (error) {
      if (!(error instanceof RcError)) throw error;
      report(error);
    }
  }

  /** Notes what an error costs, and returns the end of its message. */
  #drop(at: Position, lastLine: number): string {
    const lines = Math.max(0, lastLine - at.line);
    if (!this.dropped.some((known) => known.at.file === at.file)) this.dropped.push({ at, lines });
    return lines === 0 ? "" : ` (GTK stops here and drops the ${lines === 1 ? "line" : `${lines} lines`} below)`;
  }
}
