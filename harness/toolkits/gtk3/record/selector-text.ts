// One spelling for each selector, so that `a>b:prelight:focus` and `a > b:focus:hover` are known to be the same.
import { remember } from "../../../base/cache/remember.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { byText } from "../../../base/files/paths.ts";
import { STATE } from "../css/node.ts";
import { Reader } from "../css/reader.ts";
import { type Compound, readSelector, type Test } from "../css/selector.ts";

const STATE_NAMES = new Map(Object.entries(STATE).map(([name, flag]) => [flag, name]));
const KINDS: readonly Test["kind"][] = ["name", "any", "id", "class", "place", "only-child", "sorted", "state", "not"];

function escaped(name: string, unsafe: RegExp): string {
  return name.replace(unsafe, (mark) => `\\${mark.codePointAt(0)?.toString(16).padStart(6, "0")}`);
}

export function formatTest(test: Test): string {
  switch (test.kind) {
    case "name":
      return escaped(test.name, /^[^a-z]|[^\w-]/giu);
    case "class":
    case "id":
      return (test.kind === "id" ? "#" : ".") + escaped(test.name, /[^\w-]/gu);
    case "state":
      return `:${STATE_NAMES.get(test.flag)}`;
    case "not":
      return `:not(${formatTest(test.test)})`;
    case "place": {
      const { fromEnd, step, first } = test;
      if (step === 0 && first === 1) return fromEnd ? ":last-child" : ":first-child";
      return `:nth-${fromEnd ? "last-" : ""}child(${step === 0 ? "" : `${step}n${first < 0 ? "" : "+"}`}${first})`;
    }
    default:
      return test.kind === "any" ? "*" : `:${test.kind}`;
  }
}

const compoundTexts = new WeakMap<Compound["tests"], string>();

/** Longer classes come first, since they mostly say more: `.xfce4-panel.background`. */
function formatTests(tests: Compound["tests"]): string {
  const parts = tests
    .filter(({ kind }) => kind !== "any")
    .map((test) => ({ rank: KINDS.indexOf(test.kind), text: formatTest(test) }));
  parts.sort((a, b) => a.rank - b.rank || b.text.length - a.text.length || byText(a.text, b.text));
  return parts.map(({ text }) => text).join("") || "*";
}

export function formatSelector({ tests, combinator, left }: Compound): string {
  const own = remember(compoundTexts, tests, () => formatTests(tests));
  return left ? `${formatSelector(left)}${combinator === " " ? " " : ` ${combinator} `}${own}` : own;
}

/** The text may come from a baseline, and then be anything. */
export function trySelector(text: string): Compound | undefined {
  try {
    return new Reader(`${text} {`, "<baseline>", () => {}).attempt(readSelector);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A text that is no selector, such as a keyframe's, stays as it is. */
export function respelt(text: string): string {
  const selector = trySelector(text);
  return selector ? formatSelector(selector) : text;
}
