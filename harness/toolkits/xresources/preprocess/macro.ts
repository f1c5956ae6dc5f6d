import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Origin } from "../../../model/origin.ts";
import { spell, type Token } from "./tokens.ts";

export interface Macro {
  /** Undefined for a macro that is used without parentheses. */
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly Token[];
  readonly origin: Origin;
}

export type Macros = Map<string, Macro>;

/** The name of the parameter that `...` declares. */
export const REST = "__VA_ARGS__";
const LONGEST_TEXT = 200;

/** A fault in one line. The preprocessor reports it and goes on. */
export class Fault extends Error {
  readonly at: Position;

  constructor(message: string, at: Position) {
    super(message);
    this.at = at;
  }
}

/** The name that must follow a directive. */
export function macroName(directive: Token, [name]: readonly Token[]): Token {
  if (name?.kind === "name") return name;
  throw new Fault(`#${directive.text} needs a name of letters, digits and "_"`, (name ?? directive).at);
}

function splitParameters(name: Token, rest: readonly Token[]): [string[] | undefined, readonly Token[]] {
  if (rest[0]?.text !== "(" || rest[0].spaced) return [undefined, rest];
  const end = rest.findIndex(({ text }) => text === ")");
  const list = spell(rest.slice(1, end)).replace(/\.\.\.$/, REST);
  const parameters = list === "" ? [] : list.split(",").map((parameter) => parameter.trim());
  if (end > 0 && parameters.every((parameter) => /^[A-Za-z_$][\w$]*$/.test(parameter))) {
    return [parameters, rest.slice(end + 1)];
  }
  throw new Fault(`the parameters of ${name.text} must be names between "(" and ")"`, name.at);
}

/**
 * Reads what follows `#define`. Its origin is like a symbolic colour's: it uses the macros in its body and the
 * `conditions` that it stands under, and its text changes with theirs.
 */
export function defineMacro(name: Token, rest: readonly Token[], known: Macros, conditions: readonly Origin[]): Macro {
  const [parameters, body] = splitParameters(name, rest);
  const own = new Set(parameters);
  const stray = parameters && body.find(({ text }, index) => text === "#" && !own.has(body[index + 1]?.text ?? ""));
  if (stray) throw new Fault('in a macro with parameters, "#" must be followed by one of them', stray.at);
  if (body[0]?.text === "##" || body.at(-1)?.text === "##")
    throw new Fault('"##" must stand between two words', name.at);
  const inner = body.map(({ text }) => (own.has(text) ? undefined : known.get(text)?.origin));
  const text = spell(body.map((token, index) => ({ ...token, text: inner[index]?.text ?? token.text })));
  const uses = [...new Set([...inner.flatMap((origin) => origin ?? []), ...conditions])];
  return { parameters, body, origin: { at: name.at, property: name.text, text: text.slice(0, LONGEST_TEXT), uses } };
}
