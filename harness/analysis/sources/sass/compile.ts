// Compiles Sass in order to find lines. Nothing is drawn from what comes out.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import type { CustomFunction, Exception, Importer } from "sass";
import { remember } from "../../../base/cache/remember.ts";
import { type Declaration, declarationsIn } from "./declarations.ts";
import type { SassFile, SassFiles } from "./files.ts";
import { fileAt, searchFor } from "./imports.ts";
import { instrument, NOTE_STEP, NOTE_VALUE } from "./instrument.ts";
import { library } from "./libraries.ts";
import { isAtTop, isCallable, parseStatements, type Statement } from "./statements.ts";
import { replay, type Step } from "./steps.ts";
import { type Switches, withSwitches } from "./switches.ts";

/** A file to compile, and the values that the build is taken to give its variables. */
export interface Entry {
  readonly path: string;
  readonly switches: Switches;
}

export interface Compiled {
  readonly entry: Entry;
  readonly declarations: readonly Declaration[];
  /** Each statement that ran, as often as it did. */
  readonly steps: readonly Step[];
  /** The files that went into it, by their paths. */
  readonly files: ReadonlyMap<string, SassFile>;
}

interface Parsed {
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly firstId: number;
}

/** Each statement that Dart Sass refuses costs another attempt. */
const MOST_REFUSED = 16;
/** A hundred times what a large theme takes. It ends a loop that would not. */
const MOST_STEPS = 1_000_000;
/** Blame, parity and the warnings of one run each ask for the same entries. */
const kept = new LRUCache<string, Compiled>({ max: 6 });

class Compilation {
  readonly #entry: Entry;
  readonly #files: SassFiles;
  readonly #read = new Map<string, SassFile>();
  readonly #parsed = new Map<string, Parsed>();
  readonly #statements: Statement[] = [];
  /** sassc takes some things that Dart Sass does not, such as arithmetic on colours. These statements are left out. */
  readonly #refused = new Set<Statement>();
  #ran: Statement[] = [];

  constructor(entry: Entry, files: SassFiles) {
    this.#entry = entry;
    this.#files = files;
  }

  run(): Compiled | undefined {
    while (this.#refused.size <= MOST_REFUSED && this.#ran.length < MOST_STEPS) {
      try {
        return this.#attempt();
      } catch (error) {
        if (error instanceof RangeError) break; // A mixin or a function calls itself without end.
        if (!(error instanceof library("sass").Exception)) throw error;
        const culprit = this.#culpritOf(error);
        if (!culprit || this.#refused.has(culprit)) break;
        this.#refused.add(culprit);
      }
    }
    return undefined;
  }

  #attempt(): Compiled {
    const { compileString, Logger, SassNumber, sassNull } = library("sass");
    const values = new Map<number, string>();
    let lastAtTop = -1;
    const ran: Statement[] = [];
    this.#ran = ran;
    const noteStep: CustomFunction<"sync"> = ([id]) => {
      const statement = this.#statements[id?.assertNumber().value ?? -1];
      if (!statement || ran.length >= MOST_STEPS) throw new Error("it does not end");
      if (isAtTop(statement) && !isCallable(statement)) lastAtTop = ran.length;
      return new SassNumber(ran.push(statement) - 1);
    };
    const noteValue: CustomFunction<"sync"> = ([value]) => {
      values.set(lastAtTop, String(value));
      return sassNull;
    };
    const { css } = compileString(`@use ${JSON.stringify(pathToFileURL(this.#entry.path).href)} as entry;`, {
      importers: [this.#importer],
      functions: { [`${NOTE_STEP}($id)`]: noteStep, [`${NOTE_VALUE}($value)`]: noteValue },
      logger: Logger.silent,
      charset: false,
    });
    return { entry: this.#entry, declarations: declarationsIn(css), steps: replay(ran, values), files: this.#read };
  }

  get #importer(): Importer<"sync"> {
    return {
      canonicalize: (address, { containingUrl }) => {
        const isRelative = containingUrl && !address.startsWith("file:");
        const path = isRelative
          ? searchFor(decodeURI(address), fileURLToPath(containingUrl), this.#files)
          : address.startsWith("file:///") && fileAt(fileURLToPath(address), this.#files);
        return path ? pathToFileURL(path) : null;
      },
      load: (url) => {
        const { text, statements, firstId } = remember(this.#parsed, url.href, () => this.#parse(fileURLToPath(url)));
        return { contents: instrument(text, statements, firstId, this.#refused), syntax: "scss" };
      },
    };
  }

  #parse(path: string): Parsed {
    const file = this.#files.read(path) ?? { source: path, text: "" };
    this.#read.set(path, file);
    const text = path === this.#entry.path ? withSwitches(file.text, this.#entry.switches) : file.text;
    const [statements, firstId] = [parseStatements(file.source, text), this.#statements.length];
    for (const statement of statements) this.#statements.push(statement);
    return { text, statements, firstId };
  }

  #culpritOf({ span }: Exception): Statement | undefined {
    const statements = this.#parsed.get(String(span.url))?.statements ?? [];
    const onLine = statements.filter(({ lines }) => lines.includes(span.start.line + 1));
    const last = this.#ran.at(-1);
    return last && onLine.includes(last) ? last : onLine.findLast((each) => !this.#refused.has(each));
  }
}

/** Undefined if Dart Sass cannot compile it. */
export function compile(entry: Entry, files: SassFiles): Compiled | undefined {
  const key = JSON.stringify([entry, files.isPast, files.paths]);
  const isCurrent = (compiled: Compiled): boolean =>
    [...compiled.files].every(([path, file]) => isDeepStrictEqual(file, files.read(path)));
  const known = kept.get(key);
  if (known && isCurrent(known)) return known;
  const compiled = new Compilation(entry, files).run();
  if (compiled) kept.set(key, compiled);
  return compiled;
}
