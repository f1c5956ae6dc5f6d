import { dirname, resolve } from "node:path";
import { InputError, type Position, type Report, type Severity } from "../../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../../base/diagnostics/format.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import type { Budget } from "../../../base/files/budget.ts";
import type { Files } from "../../../base/files/files.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { decodeText } from "../../../base/files/text.ts";
import type { Origin } from "../../../model/origin.ts";
import { Branches } from "./branches.ts";
import { holds, settleDefined } from "./condition.ts";
import { Expansion, type MoreLines } from "./expand.ts";
import { defineMacro, Fault, type Macros, macroName } from "./macro.ts";
import { spell, type Token, tokenLines } from "./tokens.ts";

/** A line as it leaves the preprocessor. */
export interface SourceLine {
  readonly text: string;
  readonly at: Position;
  /** The macros that it reads, and those of the conditions that it stands under. */
  readonly uses: readonly Origin[];
}

export interface Surroundings {
  readonly files: Files;
  readonly budget: Budget;
  readonly report: Report;
  /** Goes on after a missing include, where xrdb stops. */
  readonly recover?: boolean | undefined;
}

/** What xrdb and the preprocessor define, for one fixed screen. Names that tell of the host are left out. */
const PREDEFINED = `COLOR 1,PLANES 24,BITS_PER_RGB 8,CLASS "TrueColor",CLASS_TrueColor 33,WIDTH 2000,HEIGHT 1600,
  X_RESOLUTION 3781,Y_RESOLUTION 3783,NUM_SCREENS 1,SCREEN_NUM 0,VERSION 11,REVISION 0,linux 1,unix 1`;
const DIRECTIVES = "define undef include if ifdef ifndef elif else endif error warning pragma line".split(" ");

/** Does to resource files what the C preprocessor does when xrdb runs it. */
export class Preprocessor {
  readonly lines: SourceLine[] = [];
  /** Every `#define` in the files. */
  readonly definitions: Origin[] = [];
  readonly sources = new Set<string>();
  readonly #surroundings: Surroundings;
  readonly #macros: Macros = new Map();
  readonly #readOnce = new Set<string>();
  #depth = 0;
  #stopped = false;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    for (const [name, ...rest] of tokenLines(PREDEFINED.replaceAll(",", "\n"), "<xrdb>", surroundings.report)) {
      if (name) this.#macros.set(name.text, defineMacro(name, rest, this.#macros, []));
    }
  }

  /** Returns whether the file is there. */
  read(file: string, from?: Position, conditions: readonly Origin[] = []): boolean {
    const { files, budget, report } = this.#surroundings;
    const bytes = files.read(file, from, LIMITS.textBytes);
    if (!bytes || this.#readOnce.has(file)) return Boolean(bytes);
    budget.spend("bytes", bytes.length, from);
    this.sources.add(file);
    const branches = new Branches(conditions);
    const lines = tokenLines(decodeText(bytes), file, report);
    for (const tokens of lines) {
      this.#attempt(() => this.#readLine(tokens, branches, () => lines.next().value));
      if (this.#stopped) return true;
    }
    this.#attempt(() => branches.checkClosed());
    return true;
  }

  #complain(rule: string, severity: Severity, message: string, at: Position): void {
    this.#surroundings.report({ rule, severity, message, at });
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.#complain("syntax-error", "error", error.message, error.at);
    }
  }

  #expand(tokens: readonly Token[], more?: MoreLines): { tokens: Token[]; uses: Origin[] } {
    const expansion = new Expansion(this.#macros, this.#surroundings.budget);
    return { tokens: expansion.expand(tokens, more), uses: expansion.uses };
  }

  #readLine(line: readonly Token[], branches: Branches, more: MoreLines): void {
    const [first, directive, ...rest] = line;
    if (first?.text === "#") {
      if (directive && !this.#branch(directive, rest, branches) && branches.isTaken)
        this.#obey(directive, rest, branches);
    } else if (first && branches.isTaken) {
      const { tokens, uses } = this.#expand(line, more);
      this.lines.push({ text: spell(tokens), at: first.at, uses: this.#withConditions(uses, branches, first.at) });
    }
  }

  #withConditions(uses: readonly Origin[], { conditions }: Branches, at: Position): Origin[] {
    this.#surroundings.budget.spend("expansion", conditions.length, at);
    return [...new Set([...uses, ...conditions])];
  }

  /** Returns whether the directive is one of a condition's. */
  #branch(directive: Token, rest: readonly Token[], branches: Branches): boolean {
    const test = (uses: Set<Origin>): boolean => this.#test(directive, rest, uses);
    if (/^if(n?def)?$/.test(directive.text)) branches.open(directive, test);
    else if (directive.text === "elif") branches.turn(directive, test);
    else if (directive.text === "else") branches.turn(directive);
    else if (directive.text === "endif") branches.close(directive);
    else return false;
    return true;
  }

  #test(directive: Token, rest: readonly Token[], uses: Set<Origin>): boolean {
    const isDefined = (name: string): boolean => {
      const macro = this.#macros.get(name);
      if (macro) uses.add(macro.origin);
      return macro !== undefined;
    };
    if (directive.text.endsWith("def"))
      return isDefined(macroName(directive, rest).text) === (directive.text === "ifdef");
    const expanded = this.#expand(settleDefined(rest, isDefined));
    for (const origin of expanded.uses) uses.add(origin);
    return holds(expanded.tokens, directive.at);
  }

  #obey(directive: Token, rest: readonly Token[], branches: Branches): void {
    const { text, at } = directive;
    if (text === "define") this.#define(macroName(directive, rest), rest.slice(1), branches);
    else if (text === "undef") this.#macros.delete(macroName(directive, rest).text);
    else if (text === "include") this.#include(rest, at, branches);
    else if (text === "error" || text === "warning") this.#complain("directive", text, `#${text} ${spell(rest)}`, at);
    else if (text === "pragma" && spell(rest) === "once") this.#readOnce.add(at.file);
    else if (!DIRECTIVES.includes(text)) {
      const advice = didYouMean(text, DIRECTIVES) || '; a comment starts with "!"';
      this.#complain("directive", "warning", `#${text} is no directive, so the line is dropped${advice}`, at);
    }
  }

  #define(name: Token, rest: readonly Token[], branches: Branches): void {
    const macro = defineMacro(name, rest, this.#macros, this.#withConditions([], branches, name.at));
    this.#macros.set(name.text, macro);
    this.definitions.push(macro.origin);
  }

  #include(rest: readonly Token[], at: Position, branches: Branches): void {
    const { tokens, uses } = rest[0]?.kind === "name" ? this.#expand(rest) : { tokens: rest, uses: [] };
    const [, name] = /^["<]([^">]+)[">]/.exec(spell(tokens)) ?? [];
    if (name === undefined) throw new Fault('#include must be followed by "FILE"', at);
    this.#surroundings.budget.spend("includes", 1, at);
    if (++this.#depth > LIMITS.nesting) throw new InputError(`includes nest more than ${LIMITS.nesting} deep`, at);
    const file = resolve(dirname(at.file), name);
    const found = this.read(file, at, this.#withConditions(uses, branches, at));
    this.#depth--;
    if (found) return;
    const message = `cannot find the include "${name}" at ${displayPath(file)}, and xrdb reads no further`;
    this.#complain("missing-include", "error", message, at);
    this.#stopped = !this.#surroundings.recover;
  }
}
