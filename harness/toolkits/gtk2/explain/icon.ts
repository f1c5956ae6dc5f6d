import { displayPath } from "../../../base/diagnostics/format.ts";
import { lineOf, loserOf } from "../../../model/explained-line.ts";
import type { IconExplanation } from "../../../model/explanation.ts";
import { type IconQuery, type RankedSource, rankSources } from "../icons/choose.ts";
import type { IconSizes } from "../icons/sizes.ts";
import type { ResolvedStyle } from "../style/resolved-style.ts";
import { verdictOn } from "./values.ts";

const FIELDS = ["direction", "state", "size"] as const;

function states({ source, anySize }: RankedSource, field: keyof IconQuery): boolean {
  return field === "size" ? !anySize : source[field] !== undefined;
}

function whyLost(winner: RankedSource | undefined, loser: RankedSource): string {
  if (loser.mismatch) return `it is for the ${loser.mismatch} ${loser.source[loser.mismatch]}`;
  const field = FIELDS.find((name) => winner && states(winner, name) && !states(loser, name));
  return field ? `the winner names the ${field}` : "an equal source comes later";
}

function treatment({ source, anySize }: RankedSource, { state }: IconQuery): string {
  const steps = [
    ...(anySize ? ["scaled to the size"] : []),
    ...(source.state === undefined && state !== "normal" ? ["adapted to the state by the engine"] : []),
  ];
  return steps.join(", and ") || "drawn untouched";
}

/** Which `stock` line gives an icon, and which of its sources. */
export function explainIcon(style: ResolvedStyle, id: string, query: IconQuery, sizes: IconSizes): IconExplanation {
  const stock = style.stock(id);
  const { rule } = stock.read;
  const ranked = rankSources(stock.value ?? [], query, sizes);
  const winner = ranked.find(({ mismatch }) => !mismatch);
  const losers = [
    ...ranked
      .filter((other) => other !== winner)
      .map((other) => loserOf(other.source.origin, rule, whyLost(winner, other))),
    ...verdictOn(stock).losers,
  ];
  if (!winner) {
    const note = stock.value ? "no source fits, so GTK draws its missing-image icon" : "no style defines it";
    return { id, ...query, image: null, winner: null, losers, note };
  }
  const { file, iconName, origin } = winner.source;
  const image = file === undefined ? `@${iconName}` : displayPath(file);
  return { id, ...query, image, winner: lineOf(origin, rule), losers, note: treatment(winner, query) };
}
