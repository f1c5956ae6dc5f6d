import { nearest } from "../../../../base/diagnostics/suggest.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Rule } from "../../css/sheet.ts";
import { WEB_ONLY } from "../../css/web.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { nodeNameOf, PARENTS } from "../../widgets/class-table.ts";
import { finding } from "../check.ts";
import { differsAtAnEnd, type Misspelling, misspellingOf, SHORTEST } from "../misspelling.ts";
import { isGtks, selectorLists, spelt, type Word, wordsOf } from "../selector-words.ts";
import { FOREIGN_NODES, GTK_CLASSES, GTK_NODES } from "../vocabulary.ts";

interface Fault {
  readonly rule: Parameters<typeof finding>[0];
  readonly message: string;
  /** Set where the word could be an application's own: the word that may be meant. */
  readonly doubtful?: string | undefined;
}

/** States that applications do not use as classes, unlike `active` and `selected`. */
const STATES = new Set(["hover", "focus", "backdrop", "disabled", "checked", "indeterminate", "visited"]);
/** GTK ends a state's name as soon as it knows it, and takes the rest for a node's. */
const LONGER_STATE =
  /:(active|hover|selected|disabled|indeterminate|focus(?!ed\b)|backdrop|link|visited|checked|(?:first|last|only)-child)([\w-]+)/;

/** A class's name that is spelt rightly is an old selector, and another rule's. */
function meantType(name: string): Misspelling | undefined {
  const type = PARENTS.has(name) ? undefined : nearest(name, PARENTS.keys(), 1);
  const meant = type && nodeNameOf(type);
  return meant ? { meant, isDoubtful: false } : undefined;
}

function meantNode(name: string): Misspelling | undefined {
  if (GTK_CLASSES.has(name)) return { meant: `.${name}`, isDoubtful: !name.includes("-") };
  if (name.startsWith("Gtk")) return meantType(name);
  const foreign = FOREIGN_NODES.get(name);
  return foreign ? { meant: foreign, isDoubtful: true } : misspellingOf(name, GTK_NODES);
}

/** Applications and libraries put such classes on GTK's nodes: `tile`, `separators`, `pathbar`. */
function isUsualOwnClass(name: string, near: string): boolean {
  return name.length < SHORTEST || differsAtAnEnd(name, near) || /^[a-z]+bar$/.test(name);
}

function meantClass(name: string): Misspelling | undefined {
  if (STATES.has(name)) return { meant: `:${name}`, isDoubtful: true };
  if (GTK_NODES.has(name)) return { meant: name, isDoubtful: true };
  const found = misspellingOf(name, GTK_CLASSES);
  return found && !(found.isDoubtful && isUsualOwnClass(name, found.meant))
    ? { ...found, meant: `.${found.meant}` }
    : undefined;
}

function faultOfWord(word: Word): Fault | undefined {
  const { kind, name } = word;
  const found = kind === "id" ? undefined : kind === "name" ? meantNode(name) : meantClass(name);
  if (!found) return undefined;
  const noun = kind === "name" ? "node" : "class";
  const isOnOtherNode = found.meant === name && word.compound.tests.some((test) => test.kind === "name");
  const advice = isOnOtherNode ? `"${name}" is a node of its own` : `did you mean "${found.meant}"?`;
  const message = `GTK has no ${noun} "${spelt(word)}"; ${advice}`;
  return { rule: `css-unknown-${noun}`, message, doubtful: found.isDoubtful ? found.meant : undefined };
}

function faultOfState({ span }: Rule): Fault | undefined {
  const [written, state, rest] = LONGER_STATE.exec(span.text) ?? [];
  if (written === undefined) return undefined;
  const reading = `reads "${written}" as ":${state} ${rest}", which never matches`;
  if (/^:focus-(?:visible|within)$/.test(written))
    return { rule: WEB_ONLY, message: `GTK 3 ${reading}; write ":focus"` };
  return { rule: "css-unknown-state", message: `GTK ${reading}; did you mean ":${state}"?` };
}

/** A doubtful word counts only among GTK's own, and not if the list has the right spelling too. */
function judgeList(rules: readonly Rule[], judge: (word: Word) => Fault | undefined): Finding[] {
  const inList = new Set(rules.flatMap(({ selector }) => wordsOf(selector).map(spelt)));
  const found = new Map<string, Finding>();
  for (const rule of rules) {
    const unknown = wordsOf(rule.selector).filter((word) => !isGtks(word));
    for (const fault of [faultOfState(rule), ...unknown.map(judge)]) {
      if (!fault || found.has(fault.message)) continue;
      if (fault.doubtful && (unknown.length > 1 || inList.has(fault.doubtful))) continue;
      found.set(fault.message, finding(fault.rule, fault.message, rule.span.at));
    }
  }
  return [...found.values()];
}

/** Applications have names of their own, so only near misses of GTK's count. A list of selectors has each fault once. */
export function misspeltSelectors({ sheet }: CssTheme): Finding[] {
  const judged = new Map<string, Fault | undefined>();
  const judge = (word: Word): Fault | undefined => {
    if (!judged.has(spelt(word))) judged.set(spelt(word), faultOfWord(word));
    return judged.get(spelt(word));
  };
  return selectorLists(sheet).flatMap((rules) => judgeList(rules, judge));
}
