import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../files/limits.ts";

const ALLOWANCES = {
  includes: { limit: LIMITS.includes, unit: "includes" },
  bytes: { limit: 2 * LIMITS.textBytes, unit: "bytes of gtkrc text in all" },
  /** A short line can cause much of this work, so the size of the text does not bound it. */
  copies: { limit: 1_000_000, unit: "values that styles inherit or copy" },
  searches: { limit: 200_000, unit: "places to search for files and misspelt names" },
};

/** Counts the work that one theme asks for, and refuses it past a limit. */
export class Budget {
  readonly #spent = { includes: 0, bytes: 0, copies: 0, searches: 0 };

  spend(kind: keyof typeof ALLOWANCES, amount: number, at: Position | undefined): void {
    const { limit, unit } = ALLOWANCES[kind];
    this.#spent[kind] += amount;
    if (this.#spent[kind] > limit) throw new InputError(`the theme has more than ${limit} ${unit}`, at);
  }
}
