import { lineOf, loserOf } from "../../../model/explained-line.ts";
import type { Loser, ValueExplanation, Verdict } from "../../../model/explanation.ts";
import type { Declared, Origin, Read } from "../../../model/origin.ts";
import { STATES } from "../../../model/state.ts";
import { COLOR_ROLES } from "../rc/rc-style.ts";
import type { Resolved } from "../style/cascade.ts";
import { propertyNames } from "../style/properties.ts";
import type { ResolvedStyle } from "../style/resolved-style.ts";
import { SETTINGS } from "../style/setting-table.ts";
import { whyLost, whyReplaced } from "./reasons.ts";

/** A line that reaches the widget by several ways is listed once, under the strongest. */
function losersOf({ candidates }: Resolved<unknown>): Loser[] {
  const [winner] = candidates;
  if (!winner) return [];
  const seen = new Set<Origin | undefined>([undefined, winner.declared.origin]);
  const losers: Loser[] = [];
  for (const candidate of candidates) {
    let later: Declared<unknown> | undefined;
    for (let entry: typeof later = candidate.declared; entry; [later, entry] = [entry, entry.replaces]) {
      const { origin } = entry;
      if (!origin || seen.has(origin)) continue;
      seen.add(origin);
      const reason = later ? whyReplaced(later.origin, origin) : whyLost(winner, candidate, origin);
      losers.push(loserOf(origin, candidate.layer?.match?.rule.origin, reason));
    }
  }
  return losers;
}

export function verdictOn(resolved: Resolved<unknown>): Verdict {
  const { read, candidates, problem } = resolved;
  const losers = losersOf(resolved);
  if (read.origin) return { winner: lineOf(read.origin, read.rule), losers, note: problem && `it ${problem}` };
  return { winner: null, losers, note: candidates.length > 0 ? "set by the application" : "default" };
}

function namesIn(tables: readonly ReadonlyMap<string, unknown>[]): string[] {
  return [...new Set(tables.flatMap((table) => [...table.keys()]))].sort();
}

function allValues(style: ResolvedStyle): Resolved<unknown>[] {
  const styles = style.layers.map((layer) => layer.style);
  const blocks = styles.flatMap(({ engine }) => (engine && engine.name === style.engine.value ? [engine] : []));
  return [
    ...COLOR_ROLES.flatMap((role) => STATES.map((state) => style.color(role, state))),
    ...STATES.map((state) => style.bgPixmap(state)),
    style.thickness("xthickness"),
    style.thickness("ythickness"),
    ...style.font.parts,
    ...propertyNames(style.ancestry).map((name) => style.property(name)),
    style.engine,
    ...namesIn(blocks.flatMap(({ options, globals }) => [options, globals])).map((name) => style.option(name)),
    ...namesIn(styles.flatMap(({ symbolic }) => [...symbolic])).map((name) => style.symbolicColor(name)),
    ...Object.keys(SETTINGS).flatMap((name) => (name === "gtk-color-scheme" ? [] : [style.settings.get(name)])),
  ];
}

/** Every value of a style. `reads` marks those that a picture used, and adds the images that its engine chose. */
export function explainValues(style: ResolvedStyle, reads?: ReadonlyMap<string, Read>): ValueExplanation[] {
  const resolved = new Map(allValues(style).map((value) => [value.read.key, value]));
  for (const [key, read] of reads ?? []) {
    if (!resolved.has(key)) resolved.set(key, { value: undefined, read, candidates: [] });
  }
  return [...resolved].map(([name, value]) => ({
    name,
    value: value.read.text,
    used: reads?.has(name),
    ...verdictOn(value),
  }));
}
