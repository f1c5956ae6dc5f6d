import { remember } from "../../../base/cache/remember.ts";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Budget } from "../../../base/files/budget.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import type { Origin } from "../../../model/origin.ts";
import { Fault, type Macro, type Macros, REST } from "./macro.ts";
import { spell, type Token } from "./tokens.ts";

/** What is still to be read, last first. A macro among the tokens marks the end of its expansion. */
type Pending = (Token | Macro)[];

/** Gives the next line, for a call whose arguments go on there. */
export type MoreLines = () => readonly Token[] | undefined;

/** The text of the token that stands for an empty argument, and keeps the space before it. */
const NOTHING = "";

function isWord(item: Token | Macro): item is Token {
  return "kind" in item && item.text !== NOTHING;
}

function quote(tokens: readonly Token[], hash: Token): Token {
  const escaped = tokens.map((token) =>
    token.kind === "quoted" ? { ...token, text: token.text.replace(/["\\]/g, "\\$&") } : token,
  );
  return { ...hash, kind: "quoted", text: `"${spell(escaped)}"` };
}

function paste(left: Token, right: Token): Token {
  return { ...left, kind: left.text === NOTHING ? right.kind : left.kind, text: left.text + right.text, inert: false };
}

/** Expands the macros of one line. */
export class Expansion {
  readonly #macros: Macros;
  readonly #budget: Budget;
  readonly #used = new Set<Origin>();
  readonly #open = new Set<Macro>();
  #depth = 0;

  constructor(macros: Macros, budget: Budget) {
    this.#macros = macros;
    this.#budget = budget;
  }

  /** The macros that were expanded, less those that another of them already uses. */
  get uses(): Origin[] {
    const indirect = new Set([...this.#used].flatMap(({ uses = [] }) => uses));
    return [...this.#used].filter((origin) => !indirect.has(origin));
  }

  expand(tokens: readonly Token[], more?: MoreLines): Token[] {
    return this.#rescan(tokens, more).filter(isWord);
  }

  #rescan(tokens: readonly Token[], more?: MoreLines): Token[] {
    const pending: Pending = tokens.toReversed();
    const result: Token[] = [];
    let gap: Pick<Token, "seam" | "spaced"> | undefined;
    for (let next = pending.pop(); next; next = pending.pop()) {
      if ("body" in next) this.#open.delete(next);
      if ("body" in next || next.text === NOTHING) {
        gap = { seam: true, spaced: Boolean(gap?.spaced) || ("spaced" in next && next.spaced) };
        continue;
      }
      const token = gap ? { ...next, seam: true, spaced: next.spaced || gap.spaced } : this.#marked(next);
      const expanded = this.#replace(token, pending, more);
      gap = expanded ? { seam: true, spaced: token.spaced } : undefined;
      if (!expanded) result.push(this.#marked(token));
    }
    const [last] = tokens.slice(-1);
    return gap && last ? [...result, { ...last, ...gap, text: NOTHING }] : result;
  }

  #marked(token: Token): Token {
    const macro = this.#macros.get(token.text);
    return macro && this.#open.has(macro) ? { ...token, inert: true } : token;
  }

  /** Puts what `name` stands for in front of `pending`, if it is a macro. */
  #replace(name: Token, pending: Pending, more: MoreLines | undefined): boolean {
    const macro = name.inert ? undefined : this.#macros.get(name.text);
    if (!macro || this.#open.has(macro)) return false;
    const following = pending.findLast(isWord);
    if (macro.parameters && following?.text !== "(") return false;
    const body = this.#substitute(
      macro,
      macro.parameters ? this.#arguments(name, macro.parameters, pending, more) : undefined,
    );
    this.#checkDepth(name.at);
    this.#used.add(macro.origin);
    this.#open.add(macro);
    pending.push(macro);
    for (const token of body.reverse()) pending.push({ ...token, at: name.at });
    return true;
  }

  #checkDepth(at: Position | undefined): void {
    if (this.#open.size + this.#depth < LIMITS.nesting) return;
    throw new InputError(`macros nest more than ${LIMITS.nesting} deep`, at);
  }

  #take(name: Token, pending: Pending, more: MoreLines | undefined): Token {
    for (;;) {
      const next = pending.pop();
      if (next && "body" in next) this.#open.delete(next);
      else if (next?.text) return this.#marked(next);
      else if (!next) {
        const [first, ...rest] = more?.() ?? [];
        if (!first) throw new Fault(`the arguments of ${name.text} have no closing ")"`, name.at);
        for (const token of [{ ...first, spaced: true }, ...rest].reverse()) pending.push(token);
      }
    }
  }

  #arguments(
    name: Token,
    parameters: readonly string[],
    pending: Pending,
    more: MoreLines | undefined,
  ): Map<string, Token[]> {
    const given: Token[][] = [[]];
    this.#take(name, pending, more);
    for (let depth = 1; ; ) {
      const token = this.#take(name, pending, more);
      this.#budget.spend("expansion", 1, name.at);
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (depth === 0) break;
      if (token.text === "," && depth === 1 && parameters[given.length - 1] !== REST) given.push([]);
      else given.at(-1)?.push(given.at(-1)?.length ? token : { ...token, spaced: false });
    }
    const count = given.length === 1 && parameters.length === 0 ? Math.sign(given.flat().length) : given.length;
    if (count !== parameters.length && parameters[count] !== REST) {
      throw new Fault(`the number of arguments to ${name.text} is ${count}, but must be ${parameters.length}`, name.at);
    }
    return new Map(parameters.map((parameter, index) => [parameter, given[index] ?? []]));
  }

  #expandArgument(tokens: readonly Token[]): Token[] {
    this.#depth++;
    this.#checkDepth(tokens[0]?.at);
    const expanded = this.#rescan(tokens);
    this.#depth--;
    return expanded;
  }

  #substitute({ body, origin }: Macro, given: ReadonlyMap<string, Token[]> | undefined): Token[] {
    const expanded = new Map<string, Token[]>();
    const result: Token[] = [];
    for (const [index, token] of body.entries()) {
      const [before, after] = [body[index - 1], body[index + 1]];
      if (token.text === "##" || (given && token.text === "#")) continue;
      const argument = given?.get(token.text);
      const isPasted = before?.text === "##";
      let piece = argument ?? [token];
      if (argument && before?.text === "#") piece = [quote(argument, { ...before, spaced: false })];
      else if (argument && !isPasted && after?.text !== "##") {
        piece = remember(expanded, token.text, () => this.#expandArgument(argument));
      }
      const [first = { ...token, text: NOTHING, spaced: false }, ...rest] = piece;
      const left = isPasted ? result.pop() : undefined;
      const lead = given && before?.text === "#" ? before : token;
      const spaced = (lead !== body[0] && lead.spaced) || Boolean(argument && first.spaced);
      const seam = Boolean(argument ?? given?.has(before?.text ?? ""));
      result.push(left ? paste(left, first) : { ...first, spaced, seam });
      for (const each of rest) result.push(each);
      this.#budget.spend("expansion", 1 + sizeOf(piece), origin.at);
    }
    return result;
  }
}

function sizeOf(tokens: readonly Token[]): number {
  return tokens.reduce((total, { text }) => total + text.length, 0);
}
