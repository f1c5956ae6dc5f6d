// The variables, functions, mixins and files that a statement names.
import { basename } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { library } from "./libraries.ts";
import { namesIn, type Statement } from "./statements.ts";

export interface References {
  /** As `$name` or `module.$name`. */
  readonly variables: readonly string[];
  /** As `@mixin name`, `@function name` or `file name`. */
  readonly callees: readonly string[];
}

/** A parameter with its default, or an argument with its name, if it has one. */
export interface Argument extends References {
  readonly name: string | undefined;
}

/** A name before a colon is being assigned, or is that of an argument. */
const READ_VARIABLE = /(?:(?<![\w$-])[a-z][\w-]*\.)?\$[\w-]*\w(?![\w-]*\w|\s*:)/gi;
const knownReferences = new WeakMap<Statement, References>();
const knownArguments = new WeakMap<Statement, Map<string, Argument[][]>>();

/** What a file is called in an address, and as a module. */
export function stemOf(path: string): string {
  const name = basename(path.replace(/[/\\]_?index(?:\.scss)?$/, ""));
  return name.replace(/^_|\..*/g, "").replaceAll("_", "-");
}

/** The mixin or function that a statement defines or includes, without its module. */
export function calleeOf({ kind, head }: Statement): string {
  const [name = ""] = namesIn(head.slice(kind.length), /[\w-]+(?![\w.-])/);
  return `${kind === "@function" ? kind : "@mixin"} ${name}`;
}

/** The parts of a selector, or of that which an `@extend` names: `a`, `.b` and `:not(c)` for `a.b:not(c)`. */
export function simpleSelectorsIn(text: string): string[] {
  return text.replace(/^@extend|!optional/g, "").match(/[%.#:]*[\w-]+(?:\([^)]*\))?|\[[^\]]*\]|\*/g) ?? [];
}

function referencesIn(text: string): References {
  const callees = namesIn(text, /(?<![\w-])[\w-]+(?=\()/g).map((name) => `@function ${name}`);
  return { variables: namesIn(text, READ_VARIABLE), callees };
}

/** An `@if` has those of all its branches' conditions. */
export function referencesOf(statement: Statement): References {
  return remember(knownReferences, statement, () => {
    const { kind, head, branches } = statement;
    const { variables, callees } = referencesIn([head, ...branches.map((branch) => branch.head)].join(" "));
    if (kind === "@include") return { variables, callees: [calleeOf(statement), ...callees] };
    const addresses = /^@(?:import|use|forward)$/.test(kind) ? (head.match(/"[^"]*"|'[^']*'/g) ?? []) : [];
    return { variables, callees: [...callees, ...addresses.map((address) => `file ${stemOf(address.slice(1, -1))}`)] };
  });
}

/** The text from `start` up to the parenthesis that closes the one before it. */
function insideParentheses(text: string, start: number): string {
  let [end, depth] = [start, 1];
  for (; end < text.length; end++) {
    if (text[end] === "(") depth++;
    if (text[end] === ")" && --depth === 0) break;
  }
  return text.slice(start, end);
}

/** The arguments of each call of `callee` in a statement. For the callee's own definition, they are its parameters. */
export function argumentsOf(statement: Statement, callee: string): Argument[][] {
  return remember(
    remember(knownArguments, statement, () => new Map()),
    callee,
    () => {
      const text = [statement, ...statement.branches].map(({ head }) => head.replaceAll("_", "-")).join(" ");
      const calls = text.matchAll(new RegExp(`(?<![\\w$-])${callee.replace(/^\S+ /, "")}\\s*\\(`, "g"));
      return [...calls].map(({ 0: opening, index }) =>
        library("postcss")
          .list.comma(insideParentheses(text, index + opening.length))
          .map((each) => ({ name: /^\$[\w-]+(?=\s*:)/.exec(each)?.[0], ...referencesIn(each) })),
      );
    },
  );
}
