import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { lineOf, loserOf } from "../../../model/explained-line.ts";
import type { Explanation, ValueExplanation } from "../../../model/explanation.ts";
import type { Read } from "../../../model/origin.ts";
import { LONGHANDS } from "../css/longhands.ts";
import type { StyleNode } from "../css/node.ts";
import { lineageOf, shortName } from "../css/node-path.ts";
import { formatSpecificity } from "../css/selector.ts";
import { PROPERTIES, propertyNamed } from "../css/shorthands.ts";
import type { CssTheme } from "../theme/theme.ts";
import { WIDGET_PROPERTIES } from "../theme/widget-properties.ts";
import { type Matched, selectorLine, verdictOn } from "./verdict.ts";

export interface NodeQuestion {
  readonly node: StyleNode;
  readonly scale?: number | undefined;
  /** For a node that has been drawn, what the picture read of it. */
  readonly reads?: readonly Read[] | undefined;
  /** Longhands, shorthands, style properties or `@colours`. Without any, every value that the node has. */
  readonly values?: readonly string[] | undefined;
}

/** Those of GTK's style properties that these rules set. */
function stylePropertiesIn(rules: Matched["rules"]): string[] {
  const names = rules.flatMap(({ block }) => block.declarations.map(({ property }) => property));
  return [...new Set(names)].filter((name) => WIDGET_PROPERTIES.has(name.slice(1))).sort();
}

function namesFor(wanted: string): readonly string[] {
  const longhands = propertyNamed(wanted)?.longhands;
  if (longhands) return longhands;
  const bare = wanted.replace(/^-/, "");
  if (WIDGET_PROPERTIES.has(bare)) return [`-${bare}`];
  const known = [...PROPERTIES.keys(), ...WIDGET_PROPERTIES.keys()];
  throw new InputError(`GTK 3 has no property "${wanted}"${didYouMean(wanted, known)}`);
}

function explainColor({ sheet, prepared: { colors } }: CssTheme, name: string): ValueExplanation {
  const [winner, ...earlier] = sheet.colors
    .filter(({ property }) => `@${property}` === name)
    .map((definition) => colors.originOf(definition))
    .reverse();
  if (!winner) {
    const known = [...colors.definitions.keys()].map((each) => `@${each}`);
    throw new InputError(`the theme has no colour ${name}${didYouMean(name, known)}`);
  }
  const losers = earlier.map((origin) => loserOf(origin, undefined, "the last definition holds for the whole sheet"));
  return { name, value: winner.text, winner: lineOf(winner), losers };
}

/** Says where a node's values come from. */
export function explainNode(theme: CssTheme, { node, scale, reads, values }: NodeQuestion): Explanation {
  const { prepared } = theme;
  const { computed } = theme.styles({ scale }).of(node);
  const lineage = lineageOf(node).map((each) => ({ node: each, rules: prepared.matching(each) }));
  const explain = (name: string): ValueExplanation => {
    if (name.startsWith("@")) return explainColor(theme, name);
    const verdict = verdictOn(prepared, lineage, name);
    const value = LONGHANDS.has(name) ? computed.get(name).text : (verdict.winner?.text ?? "GTK's own");
    return { name, value, used: reads?.some(({ key }) => key === name), ...verdict };
  };
  const names = values?.flatMap((wanted) => (wanted.startsWith("@") ? wanted : namesFor(wanted)));
  const fromRoot = lineageOf(node).reverse();
  return {
    version: 1,
    widget: {
      type: node.name,
      path: fromRoot.map(({ name }) => name).join(" > "),
      classPath: fromRoot.map(shortName).join(" > "),
    },
    styles: computed.rules.map((rule) => ({
      style: rule.span.text,
      priority: formatSpecificity(rule.selector),
      rule: selectorLine(prepared, rule),
    })),
    values: [...new Set(names ?? [...LONGHANDS.keys(), ...stylePropertiesIn(computed.rules)])].map(explain),
    keys: [],
    icons: [],
  };
}
