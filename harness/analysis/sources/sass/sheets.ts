import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Declaration, Span } from "./declarations.ts";
import { isSwitched, ruleOf } from "./dependencies.ts";
import type { Fit } from "./entries.ts";
import type { Step } from "./steps.ts";
import { isSameValue } from "./values.ts";

/** What begins in a column of a line, and the step that wrote it, if that is certain. */
interface Piece {
  readonly column: number;
  readonly step: Step | undefined;
}

/** A style sheet whose Sass is known. */
export class SassSheet {
  readonly fit: Fit;
  readonly #lines = new Map<number, Piece[]>();

  /** `isEditable` is set for a sheet of the project's own, in which a value that the Sass does not give was edited there. */
  constructor(fit: Fit, isEditable: boolean) {
    this.fit = fit;
    const steps = new Map<Span, Step | undefined>();
    for (const declaration of fit.read) {
      const step = this.#stepOf(declaration, isEditable);
      if (declaration.rule) steps.set(declaration.rule, steps.get(declaration.rule) ?? (step && ruleOf(step)));
      steps.set(declaration.span, step);
    }
    for (const [{ line, column, lastLine }, step] of steps) {
      for (let each = line; each <= lastLine; each++) {
        remember(this.#lines, each, () => []).push({ column: each === line ? column : 0, step });
      }
    }
  }

  /** The step of the declaration or the rule at this place. */
  stepAt({ line, column }: Position): Step | undefined {
    const pieces = this.#lines.get(line) ?? [];
    return (pieces.findLast((each) => each.column <= column) ?? pieces[0])?.step;
  }

  #stepOf(declaration: Declaration, isEditable: boolean): Step | undefined {
    const partner = this.fit.pairs.get(declaration);
    const step = this.fit.compiled.steps[partner?.step ?? -1];
    if (!partner || !step || isSameValue(declaration.value, partner.value)) return step;
    return isEditable || isSwitched(step) ? undefined : step;
  }
}
