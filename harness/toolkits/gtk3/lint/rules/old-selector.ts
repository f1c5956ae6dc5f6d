import type { Finding } from "../../../../model/lint.ts";
import type { Rule } from "../../css/sheet.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { nodeNameOf } from "../../widgets/class-table.ts";
import { finding } from "../check.ts";
import { isGtks, selectorLists, type Word, wordsOf } from "../selector-words.ts";
import { FORMER_PARTS, RETIRED_CLASSES } from "../vocabulary.ts";

/** A word of a selector from before 3.20, and the node that it stood for. */
interface OldWord {
  readonly written: string;
  readonly node: string;
}

function ofClass({ name, compound: { tests } }: Word): OldWord | undefined {
  const [owner] = tests.flatMap((test) => (test.kind === "name" ? test.name : []));
  if (tests.some((test) => test.kind === "not" && "name" in test.test)) return undefined;
  if (owner !== undefined) {
    return FORMER_PARTS.get(owner)?.includes(name)
      ? { written: `${owner}.${name}`, node: `${owner} ${name}` }
      : undefined;
  }
  const node = RETIRED_CLASSES.get(name);
  return node ? { written: `.${name}`, node } : undefined;
}

/** An application may still use an old class: on a node that the selector names, or under a name of its own. */
function oldWordsOf({ selector }: Rule): OldWord[] {
  const words = wordsOf(selector);
  return words.flatMap((word) => {
    const node = word.kind === "name" && nodeNameOf(word.name);
    if (node) return { written: word.name, node };
    return (word.kind === "class" && words.every(isGtks) && ofClass(word)) || [];
  });
}

/**
 * One finding for a list of selectors. An old word may be there for old GTK or for applications: a class if the list has
 * a current selector with a node, and a type if the list also names its node.
 */
function judgeList(rules: readonly Rule[]): Finding[] {
  const olds = rules.flatMap((rule) => oldWordsOf(rule).map((word) => ({ ...word, rule })));
  if (olds.length === 0) return [];
  const outdated = new Set(olds.map(({ rule }) => rule));
  const current = rules.filter((rule) => !outdated.has(rule)).flatMap(({ selector }) => wordsOf(selector));
  const nodes = new Set(current.filter(({ kind }) => kind === "name").map(({ name }) => name));
  const old = olds.find(({ written, node }) => (written.includes(".") ? nodes.size === 0 : !nodes.has(node)));
  if (!old) return [];
  const cure = old.node === "widget" ? "select it by a class or a name" : `its node is "${old.node}"`;
  const message = `"${old.written}" matches no widget of GTK's since 3.20; ${cure}`;
  return [finding("css-old-selector", message, old.rule.span.at)];
}

export function oldSelectors({ sheet }: CssTheme): Finding[] {
  return selectorLists(sheet).flatMap(judgeList);
}
