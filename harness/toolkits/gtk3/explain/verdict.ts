// Which declaration gives a node a value, and why the others do not.
import { lineOf } from "../../../model/explained-line.ts";
import type { Line, Loser, Verdict } from "../../../model/explanation.ts";
import type { PreparedSheet } from "../css/cascade.ts";
import { LONGHANDS } from "../css/longhands.ts";
import type { StyleNode } from "../css/node.ts";
import { shortName } from "../css/node-path.ts";
import { formatSpecificity } from "../css/selector.ts";
import type { Rule, StyleDeclaration, WidgetDeclaration } from "../css/sheet.ts";

/** A node with the rules that match it, the strongest first. */
export interface Matched {
  readonly node: StyleNode;
  readonly rules: readonly Rule[];
}

interface Candidate {
  readonly rule: Rule;
  readonly declaration: StyleDeclaration | WidgetDeclaration;
}

/** The strongest first. One that several selectors of its list bring counts once. */
function candidatesFor({ rules }: Matched, name: string): Candidate[] {
  const all = rules.flatMap((rule) =>
    rule.block.declarations
      .filter((each) => ("longhands" in each ? each.longhands.includes(name) : each.property === name))
      .map((declaration) => ({ rule, declaration }))
      .reverse(),
  );
  return all.filter(({ declaration }, index) => all.findIndex((each) => each.declaration === declaration) === index);
}

/** GTK passes over a block whose style property has a value that it cannot use. */
function isUsable({ rule, declaration }: Candidate): boolean {
  return "longhands" in declaration || rule.block.widgetProperty(declaration.property)?.parsed !== undefined;
}

function whyLost(winner: Candidate | undefined, loser: Candidate): string {
  if (!winner || !isUsable(loser)) return "GTK cannot use the value that its block gives";
  if (winner.rule.block === loser.rule.block) return "a later declaration in its block replaces it";
  const [strong, weak] = [winner, loser].map(({ rule }) => formatSpecificity(rule.selector));
  if (strong === weak) return `it is read earlier, and both have the specificity ${weak}`;
  return `its specificity ${weak} is below ${strong}`;
}

function lineFor(sheet: PreparedSheet, { rule, declaration }: Candidate): Line {
  return { ...lineOf(sheet.colors.originOf(declaration)), rule: selectorLine(sheet, rule) };
}

export function selectorLine(sheet: PreparedSheet, rule: Rule): Line {
  return lineOf({ ...sheet.selectorOf(rule), style: undefined });
}

function noteOn(sheet: PreparedSheet, { declaration }: Candidate, name: string): string | undefined {
  const lacking = declaration.colorNames.find((color) => !sheet.colors.definitions.has(color));
  if (lacking !== undefined) return `@${lacking} is not defined`;
  if (!("longhands" in declaration)) return undefined;
  const setting = declaration.settings[declaration.longhands.indexOf(name)];
  if (setting === "inherit") return "it takes the parent's value";
  const isLeftOut = setting === "initial" && declaration.value.text !== "initial";
  return isLeftOut ? `the shorthand leaves ${name} out, which resets it` : undefined;
}

/** `lineage` is the node and then its ancestors. `name` is a longhand, or a style property with its first `-`. */
export function verdictOn(sheet: PreparedSheet, lineage: readonly Matched[], name: string): Verdict {
  const sources = (LONGHANDS.get(name)?.inherited ? lineage : lineage.slice(0, 1))
    .map((matched) => ({ node: matched.node, candidates: candidatesFor(matched, name) }))
    .filter(({ candidates }) => candidates.length > 0);
  const [nearest, next] = sources;
  if (!nearest) return { winner: null, losers: [], note: "initial" };
  const winner = nearest.candidates.find(isUsable);
  const losers: Loser[] = nearest.candidates
    .filter((each) => each !== winner)
    .map((loser) => ({ ...lineFor(sheet, loser), reason: whyLost(winner, loser) }));
  if (!winner) return { winner: null, losers, note: "default" };
  const note = noteOn(sheet, winner, name);
  const [above] = next?.candidates ?? [];
  const takesParents = /^(?:inherit|unset)$/.test(winner.declaration.value.text);
  if (next && above && above.declaration !== winner.declaration && !takesParents) {
    const reason = `it is only inherited from ${shortName(next.node)}, and a rule for ${shortName(nearest.node)} comes first`;
    losers.push({ ...lineFor(sheet, above), reason });
  }
  const from = nearest.node === lineage[0]?.node ? undefined : `inherited from ${shortName(nearest.node)}`;
  return { winner: lineFor(sheet, winner), losers, note: [from, note].filter(Boolean).join("; ") || undefined };
}
