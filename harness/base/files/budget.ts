import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "./limits.ts";

const ALLOWANCES = {
  includes: { limit: LIMITS.includes, unit: "includes" },
  bytes: { limit: LIMITS.themeBytes, unit: "bytes of text in all" },
  expansion: { limit: LIMITS.expansion, unit: "characters that come from macros" },
  styles: { limit: LIMITS.styles, unit: "styles" },
  patterns: { limit: LIMITS.patterns, unit: "pattern lines" },
  images: { limit: LIMITS.imageBlocks, unit: "image blocks" },
  warnings: { limit: LIMITS.warnings, unit: "warnings" },
  copies: { limit: LIMITS.copies, unit: "values that styles inherit or copy" },
  searches: { limit: LIMITS.searches, unit: "places to search for files and misspelt names" },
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
