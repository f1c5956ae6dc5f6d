import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../files/limits.ts";

const ALLOWANCES = {
  includes: { limit: LIMITS.includes, unit: "includes" },
  bytes: { limit: 2 * LIMITS.textBytes, unit: "bytes of text in all" },
  expansion: { limit: 2_000_000, unit: "characters that come from macros" },
  styles: { limit: 50_000, unit: "styles" },
  patterns: { limit: 20_000, unit: "pattern lines" },
  images: { limit: 20_000, unit: "image blocks" },
  warnings: { limit: 10_000, unit: "warnings" },
  /** A short line can cause much of this work, so the size of the text does not bound it. */
  copies: { limit: 1_000_000, unit: "values that styles inherit or copy" },
  searches: { limit: 200_000, unit: "places to search for files and misspelt names" },
};

/** Counts the work that one theme asks for, and refuses it past a limit. */
export class Budget {
  readonly #spent = new Map<string, number>();

  spend(kind: keyof typeof ALLOWANCES, amount: number, at: Position | undefined): void {
    const { limit, unit } = ALLOWANCES[kind];
    const total = (this.#spent.get(kind) ?? 0) + amount;
    this.#spent.set(kind, total);
    if (total > limit) throw new InputError(`the theme has more than ${limit} ${unit}`, at);
  }
}
