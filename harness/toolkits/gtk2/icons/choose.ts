import type { Direction } from "../../../base/geometry/direction.ts";
import type { State } from "../../../model/state.ts";
import type { StockSource } from "../rc/sheet.ts";
import type { IconSizes } from "./sizes.ts";

export interface IconQuery {
  readonly direction: Direction;
  readonly state: State;
  /** A size's name. */
  readonly size: string;
}

export interface RankedSource {
  readonly source: StockSource;
  /** The first thing that it is for and the query is not; undefined when it fits. */
  readonly mismatch: keyof IconQuery | undefined;
  /** Whether it is for any size, and so is scaled. */
  readonly anySize: boolean;
}

/** An icon's sources in the order tried: those for one direction first, then for one state, then for one size, then the later. */
export function rankSources(sources: readonly StockSource[], query: IconQuery, sizes: IconSizes): RankedSource[] {
  const ranked = sources.toReversed().map((source) => {
    // GTK takes a size that it does not know for a wildcard.
    const size = source.size !== undefined && sizes.isRegistered(source.size) ? source.size : undefined;
    const wanted = { direction: source.direction, state: source.state, size };
    const fields = ["direction", "state", "size"] as const;
    const mismatch = fields.find((field) => wanted[field] !== undefined && wanted[field] !== query[field]);
    const vagueness = fields.reduce((rank, field) => 2 * rank + Number(wanted[field] === undefined), 0);
    return { source, mismatch, anySize: size === undefined, vagueness };
  });
  return ranked.sort((a, b) => a.vagueness - b.vagueness);
}
