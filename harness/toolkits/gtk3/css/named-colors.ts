import { remember } from "../../../base/cache/remember.ts";
import { type Rgba, rgba, withAlpha } from "../../../base/color/color.ts";
import { shade } from "../../../base/color/shade.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { clamp } from "../../../base/geometry/numbers.ts";
import type { Origin } from "../../../model/origin.ts";
import type { ColorExpression } from "./properties/color.ts";
import type { ColorDefinition, Declaration } from "./sheet.ts";

function mix(from: Rgba, to: Rgba, factor: number): Rgba {
  const between = (key: keyof Rgba): number => clamp(from[key] + (to[key] - from[key]) * factor, 0, 1);
  return rgba(between("r"), between("g"), between("b"), between("a"));
}

/** The colours of `@define-color`, and the origins of the declarations that use them. */
export class NamedColors {
  /** The definition that holds for each name. */
  readonly definitions: ReadonlyMap<string, ColorDefinition>;
  readonly #origins = new Map<Declaration, Origin>();

  constructor(definitions: readonly ColorDefinition[]) {
    this.definitions = new Map(definitions.map((definition) => [definition.property, definition]));
  }

  /** Undefined if the expression needs a name that is not defined, or that is defined by itself. */
  resolve(expression: ColorExpression, current: () => Rgba): Rgba | undefined {
    if (expression.kind === "literal") return expression.color;
    const known = new Map<string, Rgba | undefined>();
    const named = (name: string, depth: number): Rgba | undefined => {
      const definition = this.definitions.get(name);
      if (!definition || known.has(name)) return known.get(name);
      if (depth > LIMITS.nesting) {
        throw new InputError(`colours are nested more than ${LIMITS.nesting} deep`, definition.name.at);
      }
      known.set(name, undefined);
      known.set(name, evaluate(definition.color, depth + 1));
      return known.get(name);
    };
    const evaluate = (color: ColorExpression, depth: number): Rgba | undefined => {
      if (color.kind === "literal") return color.color;
      if (color.kind === "current") return current();
      if (color.kind === "name") return named(color.name, depth);
      const base = evaluate(color.of, depth + 1);
      if (!base) return undefined;
      if (color.kind === "shade") return shade(base, color.factor);
      if (color.kind !== "mix") return withAlpha(base, clamp(base.a * color.factor, 0, 1));
      const other = evaluate(color.other, depth + 1);
      return other && mix(base, other, color.factor);
    };
    return evaluate(expression, 0);
  }

  /** Always the same object for one declaration. Its `uses` are the definitions that it names; a cycle is cut. */
  originOf(declaration: Declaration): Origin {
    return this.#originOf(declaration, new Set());
  }

  #originOf(declaration: Declaration, open: Set<Declaration>): Origin {
    return remember(this.#origins, declaration, () => {
      open.add(declaration);
      const used = [...new Set(declaration.colorNames)].flatMap((name) => this.definitions.get(name) ?? []);
      const followed = open.size > LIMITS.nesting ? [] : used.filter((definition) => !open.has(definition));
      const uses = followed.map((definition) => this.#originOf(definition, open));
      open.delete(declaration);
      return { at: declaration.name.at, property: declaration.property, text: declaration.value.text, uses };
    });
  }
}
