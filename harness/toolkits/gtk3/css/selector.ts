import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { sum } from "../../../base/geometry/numbers.ts";
import { STATE } from "./node.ts";
import type { Reader } from "./reader.ts";

/** One thing that a selector asks of a node. */
export type Test =
  | { readonly kind: "name" | "class" | "id"; readonly name: string }
  | { readonly kind: "state"; readonly flag: number }
  /** The node's place, counted from 1, is `step × n + first` for some whole n from 0 up. */
  | { readonly kind: "place"; readonly fromEnd: boolean; readonly step: number; readonly first: number }
  | { readonly kind: "any" | "only-child" | "sorted" }
  | { readonly kind: "not"; readonly test: Test };

export type Combinator = " " | ">" | "+" | "~";

/** The tests on one node. A whole selector is its last compound, which leads to the ones on its left. */
export interface Compound {
  readonly tests: readonly Test[];
  /** A name, `.class` or `#id` that the node must have, if there is one. Of several, the last is mostly the rarest. */
  readonly key: string | undefined;
  /** That of the selector up to here. */
  readonly specificity: number;
  /** How the compound on the left relates to this one. */
  readonly combinator: Combinator;
  readonly left: Compound | undefined;
}

const PREFIXES = { id: "#", class: ".", name: "" };
/** A class outweighs any sensible number of names, and an id as many classes. */
const CLASS_WEIGHT = 2 ** 10;
const COMBINATORS = [">", "+", "~"] as const;
const COMPOUND = /[\w.#:()*-]+(?=[\s,{>+~])/y;
const FIRST_CHILD: Test = { kind: "place", fromEnd: false, step: 0, first: 1 };
const LAST_CHILD: Test = { ...FIRST_CHILD, fromEnd: true };

const PSEUDO_CLASSES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ...Object.entries(STATE).map(([name, flag]) => [name, { kind: "state", flag }] as const),
  ["first-child", FIRST_CHILD],
  ["last-child", LAST_CHILD],
  ["only-child", { kind: "only-child" }],
  ["sorted", { kind: "sorted" }],
]);

const RENAMED = [
  ["prelight", "hover"],
  ["insensitive", "disabled"],
  ["inconsistent", "indeterminate"],
  ["focused", "focus"],
] as const;

function readSign(reader: Reader): number {
  return reader.acceptAny(["+", "-"]) === "-" ? -1 : 1;
}

function readCount(reader: Reader): number | undefined {
  const count = reader.integer();
  return count !== undefined && count < 0 ? reader.fail("a number here can have only one sign") : count;
}

function readFormula(reader: Reader, fromEnd: boolean): Test {
  const parity = reader.acceptAny(["even", "odd"]);
  if (parity) return { kind: "place", fromEnd, step: 2, first: Number(parity === "odd") };
  if (!fromEnd && reader.accept("first")) return FIRST_CHILD;
  if (!fromEnd && reader.accept("last")) return LAST_CHILD;
  const sign = readSign(reader);
  const count =
    readCount(reader) ?? (reader.sees("n") ? 1 : reader.expected("a number, even, odd or the like of 2n+1"));
  if (!reader.accept("n")) return { kind: "place", fromEnd, step: 0, first: sign * count };
  return { kind: "place", fromEnd, step: sign * count, first: readSign(reader) * (readCount(reader) ?? 0) };
}

function readPseudoClass(reader: Reader): Test {
  const start = reader.offset - 1;
  const fromEnd = reader.take("nth-last-child");
  if (fromEnd || reader.take("nth-child")) {
    reader.expect("(");
    const test = readFormula(reader, fromEnd);
    return reader.take(")") ? test : reader.expected('")"');
  }
  for (const [old, name] of RENAMED) {
    if (!reader.take(old)) continue;
    reader.deprecated(`:${old} is deprecated; write :${name}`, start);
    return { kind: "state", flag: STATE[name] };
  }
  for (const [name, test] of PSEUDO_CLASSES) if (reader.take(name)) return test;
  const name = /^:*[\w-]*/.exec(reader.text.slice(start, start + 50))?.[0] ?? "";
  const hint = didYouMean(name.slice(1), PSEUDO_CLASSES.keys());
  reader.fail(`GTK has no pseudo-class "${name}"${hint}`, start, "css-unknown-pseudo-class");
}

function tryType(reader: Reader): Test | undefined {
  const name = reader.takeIdentifier();
  if (name !== undefined) return { kind: "name", name };
  return reader.take("*") ? { kind: "any" } : undefined;
}

function tryQualifier(reader: Reader): Test | undefined {
  if (reader.take(".")) return { kind: "class", name: reader.takeName() };
  if (reader.take("#")) return { kind: "id", name: reader.takeName() };
  return reader.take(":") ? readPseudoClass(reader) : undefined;
}

function readNegation(reader: Reader): Test {
  const start = reader.offset;
  const test = reader.attempt(() => tryType(reader) ?? tryQualifier(reader));
  if (!test && reader.offset === start) reader.expected("a name, a class, an id or a pseudo-class");
  reader.skipSpace();
  if (!reader.take(")")) reader.expected('")" after the one thing that :not() takes');
  return test ? { kind: "not", test } : reader.giveUp();
}

function weightOf(test: Test): number {
  if (test.kind === "not") return weightOf(test.test);
  if (test.kind === "id") return CLASS_WEIGHT ** 2;
  return test.kind === "any" ? 0 : test.kind === "name" ? 1 : CLASS_WEIGHT;
}

/** Its ids, its classes and states, and its names: `0,2,1`. */
export function formatSpecificity({ specificity }: Compound): string {
  return [2, 1, 0].map((power) => Math.floor(specificity / CLASS_WEIGHT ** power) % CLASS_WEIGHT).join();
}

function readTests(reader: Reader): Pick<Compound, "tests" | "key" | "specificity"> {
  const type = tryType(reader);
  const tests = type ? [type] : [];
  for (;;) {
    const test = reader.accept(":not(") ? readNegation(reader) : tryQualifier(reader);
    if (!test) break;
    tests.push(test);
  }
  if (tests.length === 0) reader.expected("a selector");
  const named = tests.findLast((test) => "name" in test);
  return { tests, key: named && PREFIXES[named.kind] + named.name, specificity: sum(tests.map(weightOf)) };
}

function readCompound(reader: Reader, combinator: Combinator, left: Compound | undefined): Compound {
  const { tests, key, specificity } = reader.shared(COMPOUND, COMPOUND, readTests);
  reader.skipSpace();
  return { tests, key, specificity: specificity + (left?.specificity ?? 0), combinator, left };
}

export function readSelector(reader: Reader): Compound {
  let compound = readCompound(reader, " ", undefined);
  for (let length = 1; !",{".includes(reader.next); length++) {
    if (length >= LIMITS.nesting) {
      throw new InputError(`a selector has more than ${LIMITS.nesting} parts`, reader.positionOf(reader.offset));
    }
    compound = readCompound(reader, reader.acceptAny(COMBINATORS) ?? " ", compound);
  }
  return compound;
}
