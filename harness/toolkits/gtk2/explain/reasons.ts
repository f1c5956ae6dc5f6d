import type { Origin } from "../../../model/origin.ts";
import type { PatternRule } from "../rc/sheet.ts";
import type { Candidate } from "../style/cascade.ts";
import type { Match } from "../style/rule-index.ts";

export type Rank = Pick<PatternRule, "priority" | "type">;

export const READ_EARLIER = "its pattern line is read earlier";

export function byPriority(winner: Rank, loser: Rank): string | undefined {
  return winner.priority === loser.priority ? undefined : `priority ${loser.priority} is below ${winner.priority}`;
}

export function byType(winner: Rank, loser: Rank): string | undefined {
  return winner.type === loser.type ? undefined : `a ${winner.type} pattern beats a ${loser.type} pattern`;
}

export function byClass(winner: string | undefined, loser: string | undefined): string | undefined {
  return winner === loser ? undefined : `${winner} is nearer to the widget's class than ${loser}`;
}

/** The `Class` of `Class::name`. */
function ownerOf({ declared }: Candidate<unknown>): string | undefined {
  return /^(.*)::/.exec(declared.origin?.property ?? "")?.[1];
}

function whyRuleLost(winner: Match, loser: Match): string {
  return (
    byPriority(winner.rule, loser.rule) ??
    byType(winner.rule, loser.rule) ??
    byClass(winner.matched, loser.matched) ??
    READ_EARLIER
  );
}

/** Why a value gave way inside one style, or one table of settings. */
export function whyReplaced(by: Origin | undefined, loser: Origin): string {
  return by?.style === undefined || by.style === loser.style
    ? "a later line replaces it"
    : `style "${by.style}" replaces it by inheritance`;
}

export function whyLost(winner: Candidate<unknown>, loser: Candidate<unknown>, origin: Origin): string {
  const [strong, weak] = [winner.layer?.match, loser.layer?.match];
  if (!winner.declared.origin) return "the application sets the value on the widget";
  if (!strong || !weak) return "it only counts where no style gives a value";
  if (strong === weak) return byClass(ownerOf(winner), ownerOf(loser)) ?? whyReplaced(winner.declared.origin, origin);
  return byClass(ownerOf(winner), ownerOf(loser)) ?? whyRuleLost(strong, weak);
}
