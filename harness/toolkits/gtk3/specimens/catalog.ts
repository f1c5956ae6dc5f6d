import { remember } from "../../../base/cache/remember.ts";
import type { Declaration, Rule, StyleDeclaration, WidgetDeclaration } from "../css/sheet.ts";
import { findDead } from "../record/dead.ts";
import type { CssTheme } from "../theme/theme.ts";

/** A declaration as one selector of its block brings it. */
export interface Line<D extends Declaration = StyleDeclaration | WidgetDeclaration> {
  readonly rule: Rule;
  readonly declaration: D;
}

/** The same for `a>b` and `a > b`. */
export function selectorText({ span }: Rule): string {
  return span.text.replace(/ ?([>+~])(?![^(]*\)) ?/g, " $1 ");
}

export function isStyleLine(line: Line): line is Line<StyleDeclaration> {
  return "longhands" in line.declaration;
}

const catalogs = new WeakMap<CssTheme, Catalog>();

/** A theme's rules and live declarations, by the text of their selector. */
export class Catalog {
  readonly #dead: ReadonlyMap<Declaration, unknown>;
  readonly #rules = new Map<string, Rule[]>();

  private constructor({ sheet }: CssTheme) {
    this.#dead = findDead(sheet);
    for (const rule of sheet.rules) remember(this.#rules, selectorText(rule), () => []).push(rule);
  }

  static of(theme: CssTheme): Catalog {
    return remember(catalogs, theme, () => new Catalog(theme));
  }

  isLive(declaration: Declaration): boolean {
    return !this.#dead.has(declaration);
  }

  rulesWith(selector: string): readonly Rule[] {
    return this.#rules.get(selector) ?? [];
  }

  /** In the order read. */
  linesOf(selector: string): Line[] {
    return this.rulesWith(selector).flatMap((rule) =>
      rule.block.declarations.filter((each) => this.isLive(each)).map((declaration) => ({ rule, declaration })),
    );
  }
}
