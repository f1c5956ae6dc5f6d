import { remember } from "../../../../base/cache/remember.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Block, Rule } from "../../css/sheet.ts";
import type { CssTheme } from "../../theme/theme.ts";
import { nodeNameOf } from "../../widgets/class-table.ts";
import { finding } from "../check.ts";
import { type Word, wordsOf } from "../selector-words.ts";
import { GTK_CLASSES, GTK_NODES, RETIRED_CLASSES } from "../vocabulary.ts";

/** A word of a selector from before 3.20, and the node that it stood for. */
interface OldWord {
  readonly written: string;
  readonly node: string;
}

function isGtks({ kind, name }: Word): boolean {
  if (kind === "class") return GTK_CLASSES.has(name) || RETIRED_CLASSES.has(name);
  return kind === "name" && GTK_NODES.has(name);
}

/** An application may still use an old class: on a node that the selector names, or under a name of its own. */
function oldWordsOf({ selector }: Rule): OldWord[] {
  const words = wordsOf(selector);
  return words.flatMap(({ kind, name, compound }) => {
    const ofType = kind === "name" && nodeNameOf(name);
    if (ofType) return { written: name, node: ofType };
    const ofClass = kind === "class" && RETIRED_CLASSES.get(name);
    const standsAlone = !compound.tests.some((test) => test.kind === "name" || test.kind === "not");
    return ofClass && standsAlone && words.every(isGtks) ? { written: `.${name}`, node: ofClass } : [];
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
  const old = olds.find(({ written, node }) => (written.startsWith(".") ? nodes.size === 0 : !nodes.has(node)));
  if (!old) return [];
  const cure = old.node === "widget" ? "select it by a class or a name" : `its node is "${old.node}"`;
  const message = `"${old.written}" matches no widget of GTK's since 3.20; ${cure}`;
  return [finding("css-old-selector", message, old.rule.span.at)];
}

export function oldSelectors({ sheet }: CssTheme): Finding[] {
  const lists = new Map<Block, Rule[]>();
  for (const rule of sheet.rules) remember(lists, rule.block, () => []).push(rule);
  return [...lists.values()].flatMap(judgeList);
}
