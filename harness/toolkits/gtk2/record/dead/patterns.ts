// What a rule's pattern tells about every widget that it can match, whatever classes an application adds.
import type { DeadReason } from "../../../../model/declarations.ts";
import type { PatternRule } from "../../rc/sheet.ts";
import { IMPLEMENTERS } from "../../style/class-table.ts";
import { compilePattern } from "../../style/pattern.ts";
import { GTK_CLASSES } from "../../style/properties.ts";
import { unmatchable } from "./reasons.ts";

type Pattern = Pick<PatternRule, "type" | "pattern">;

/** One character, or a whole `<Class>`. */
type Token = string;

const NOT_IN_CLASS_NAME = /[^\w+-]/;

/** Browsers take colours from these, without putting them in a window. */
const READ_ALONE = ["GtkEntry", "GtkLabel"];

function isClassToken(token: Token | undefined): token is Token {
  return token !== undefined && token.length > 2 && token.startsWith("<");
}

/** Two classes in a row have a dot between them, written or not, and a dot before the first class counts for nothing. */
function classPathTokens(pattern: string): Token[] {
  return (
    pattern
      .replaceAll("><", ">.<")
      .replace(/^\.</, "<")
      .match(/<[^>]+>|./gsu) ?? []
  );
}

function whyNoClassPath(pattern: string): string | undefined {
  const names = [...pattern.matchAll(/<([^>]*)>/g)].map(([, name = ""]) => name);
  const wrong = names.find((name) => name === "" || NOT_IN_CLASS_NAME.test(name));
  if (wrong !== undefined) return `<${wrong}> can name no class`;
  const stray = NOT_IN_CLASS_NAME.exec(pattern.replace(/<[^>]*>|[.*?]/g, ""))?.[0];
  if (stray !== undefined) return `no class has "${stray}" in its name`;
  if (/^$|^\.(?!<)|\.\.|\.$/.test(pattern)) return "a class's name cannot be empty";
  if (/[\w+-]<|>[\w+-]/.test(pattern)) return "a <Class> stands for a whole name";
  const [, derived, exact] = /^(?:<([^>]+)>|([\w+-]+)(?:\.|$))/.exec(pattern) ?? [];
  const first = derived ?? exact ?? "";
  const mayBeWindow = GTK_CLASSES.isA(first, "GtkWindow") || GTK_CLASSES.isA("GtkInvisible", first);
  if (!GTK_CLASSES.isA(first, "GtkWidget") || mayBeWindow) return undefined;
  if (derived && GTK_CLASSES.isA("GtkWindow", derived)) return undefined;
  const matches = compilePattern("widget_class", pattern);
  if (READ_ALONE.some((name) => matches(name, GTK_CLASSES))) return undefined;
  return `a path begins with a window, and not with a ${first}`;
}

function whyNoClass(pattern: string): string | undefined {
  if (pattern === "") return "a class's name cannot be empty";
  if (Object.hasOwn(IMPLEMENTERS, pattern)) return `${pattern} is an interface, and not a class`;
  const stray = NOT_IN_CLASS_NAME.exec(pattern.replace(/[*?]/g, ""))?.[0];
  return stray && `no class has "${stray}" in its name`;
}

const WHY_NO_MATCH: Readonly<Record<Pattern["type"], (pattern: string) => string | undefined>> = {
  class: whyNoClass,
  widget_class: whyNoClassPath,
  widget: (pattern) => (/<\w+>/.test(pattern) ? "only widget_class understands <Class>" : undefined),
};

export function whyUnmatchable({ type, pattern }: Pattern): DeadReason | undefined {
  const why = WHY_NO_MATCH[type](pattern);
  return why === undefined ? undefined : unmatchable(why);
}

/** The class of GTK's that every matching widget belongs to, as far as the pattern says. */
export function classOfMatches({ type, pattern }: Pattern): string {
  const [, derived, exact] = /(?:<(\w+)>|(?:^|\.)(\w+))$/.exec(pattern) ?? [];
  const name = type === "widget" ? undefined : (derived ?? exact);
  return name !== undefined && GTK_CLASSES.isA(name, "GtkWidget") ? name : "GtkWidget";
}

function standsFor(wide: Token, narrow: Token): boolean {
  if (wide === narrow) return true;
  if (wide === "?") return narrow !== "*" && !isClassToken(narrow);
  if (!isClassToken(wide) || !isClassToken(narrow)) return false;
  return wide === "<GtkWidget>" || GTK_CLASSES.isA(narrow.slice(1, -1), wide.slice(1, -1));
}

/** Matches one pattern against another, where only a `*` can stand for a `*`. */
function tokensInclude(wide: readonly Token[], narrow: readonly Token[]): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < narrow.length; ) {
    if (wide[at] === "*") [star, resume] = [at++, index];
    else if (standsFor(wide[at] ?? "", narrow[index] ?? "")) [at, index] = [at + 1, index + 1];
    else if (star >= 0) [at, index] = [star + 1, ++resume];
    else return false;
  }
  return wide.slice(at).every((token) => token === "*");
}

/** The widgets that a pattern matches. */
export class Reach {
  readonly #type: Pattern["type"];
  readonly #tokens: readonly Token[];
  /** A `widget_class` pattern for the same widgets, if there is one. */
  readonly #classPath: readonly Token[] | undefined;

  constructor({ type, pattern }: Pattern) {
    this.#type = type;
    this.#tokens = type === "widget_class" ? classPathTokens(pattern) : [...pattern];
    if (type === "widget_class") this.#classPath = this.#tokens;
    else if (/^\*+$/.test(pattern)) this.#classPath = ["*"];
    else if (type === "class" && !/[*?]/.test(pattern)) {
      this.#classPath = pattern === "GtkWidget" ? ["*"] : ["*", `<${pattern}>`];
    }
  }

  /** Whether it matches every path or class name that the other does. False may mean that this is not known. */
  includesTextsOf(other: Reach): boolean {
    return this.#type === other.#type && tokensInclude(this.#tokens, other.#tokens);
  }

  /** The same for every widget, so that the two may be of different types. */
  includesWidgetsOf(other: Reach): boolean {
    if (this.includesTextsOf(other)) return true;
    return this.#classPath !== undefined && tokensInclude(this.#classPath, other.#classPath ?? ["*"]);
  }
}
