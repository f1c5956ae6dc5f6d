import type { PatternType } from "../rc/sheet.ts";
import type { Classes } from "./classes.ts";

/** Tests a widget path, a class path or one class name, according to the pattern's type. */
export type Matcher = (text: string, classes: Classes) => boolean;

type Glob = (text: string) => boolean;

/** The text that leads up to a `<Class>`, and that class. */
interface Step {
  readonly lead: Glob | undefined;
  readonly type: string;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Goes back only to the latest `*`, so it never takes more than pattern × text steps. */
function matchCharacters(pattern: readonly string[], text: ArrayLike<string>): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < text.length; ) {
    if (pattern[at] === "*") [star, resume] = [at++, index];
    else if (pattern[at] === "?" || pattern[at] === text[index]) [at, index] = [at + 1, index + 1];
    else if (star >= 0) [at, index] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(at).every((character) => character === "*");
}

function matchPieces(head: string, middle: readonly string[], tail: string, text: string): boolean {
  if (!text.startsWith(head) || !text.endsWith(tail)) return false;
  let offset = head.length;
  for (const piece of middle) {
    offset = text.indexOf(piece, offset);
    if (offset < 0) return false;
    offset += piece.length;
  }
  return offset <= text.length - tail.length;
}

/** `*` stands for any text, dots included, and `?` for one character. */
function compileGlob(pattern: string): Glob {
  if (pattern.includes("?")) {
    const characters = [...pattern];
    return (text) => matchCharacters(characters, SURROGATE.test(text) ? [...text] : text);
  }
  const [head = "", ...middle] = pattern.split(/\*+/);
  const tail = middle.pop();
  return tail === undefined ? (text) => text === head : (text) => matchPieces(head, middle, tail, text);
}

/** Where the path may go on after a step that begins at one of `offsets`, which ascend. */
function takeStep({ lead, type }: Step, path: string, offsets: readonly number[], classes: Classes): number[] {
  const firstName = (offset: number): number => (path[offset] === "." ? offset + 1 : offset);
  const ends: number[] = [];
  for (let start = firstName(offsets[0] ?? path.length); start < path.length; ) {
    const dot = path.indexOf(".", start);
    const end = dot < 0 ? path.length : dot;
    const leadsHere = (offset: number): boolean =>
      lead ? firstName(offset) <= start && lead(path.slice(offset, start)) : firstName(offset) === start;
    if (classes.isA(path.slice(start, end), type) && offsets.some(leadsHere)) ends.push(end);
    start = end + 1;
  }
  return ends;
}

/** `<Class>` stands for one name in the path: that class, or one derived from it. */
function compileClassPath(pattern: string): Matcher {
  const steps: Step[] = [];
  let rest = 0;
  for (const [whole, lead = "", type = ""] of pattern.matchAll(/([^<]*)<([^>]*)>/gy)) {
    steps.push({ lead: lead === "" || lead === "." ? undefined : compileGlob(lead), type });
    rest += whole.length;
  }
  const ending = compileGlob(pattern.slice(rest));
  if (steps.length === 0) return ending;
  return (path, classes) => {
    let offsets = [0];
    for (const step of steps) {
      offsets = takeStep(step, path, offsets, classes);
      if (offsets.length === 0) return false;
    }
    return offsets.some((offset) => ending(path.slice(offset)));
  };
}

export function compilePattern(type: PatternType, pattern: string): Matcher {
  return type === "widget_class" ? compileClassPath(pattern) : compileGlob(pattern);
}
