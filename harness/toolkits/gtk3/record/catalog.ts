import { remember } from "../../../base/cache/remember.ts";
import type { DeadReason } from "../../../model/declarations.ts";
import { INVISIBLE } from "../css/longhands.ts";
import type { Block, Declaration, HeadedBlock, Rule, Sheet, StyleDeclaration } from "../css/sheet.ts";
import { overriddenBy, ownReason } from "./dead.ts";
import { formatSelector } from "./selector-text.ts";

export type BlockDeclaration = Block["declarations"][number];

/** A declaration as one selector of its block brings it. */
export interface Line {
  readonly rule: HeadedBlock;
  readonly declaration: BlockDeclaration;
}

/** All that a sheet says under one selector, keyframe or binding set. */
export interface Selection {
  /** The last one first. */
  readonly rules: HeadedBlock[];
  /** The line that holds for each longhand, style property or key. */
  readonly winners: Map<string, Line>;
}

export function isRule(rule: HeadedBlock): rule is Rule {
  return "selector" in rule;
}

/** Whether a still picture can show it. */
export function isDrawable(declaration: BlockDeclaration): declaration is StyleDeclaration {
  return "longhands" in declaration && !declaration.longhands.every((name) => name in INVISIBLE);
}

/** What a declaration sets. */
export function namesOf(declaration: BlockDeclaration): readonly string[] {
  return "longhands" in declaration ? declaration.longhands : [declaration.property];
}

export function selectorText(rule: HeadedBlock): string {
  return isRule(rule) ? formatSelector(rule.selector) : rule.span.text;
}

const catalogs = new WeakMap<Sheet, Catalog>();

/** A sheet's blocks by selector, and the declarations that have no effect. */
export class Catalog {
  /** By `selectorText`. */
  readonly selections = new Map<string, Selection>();
  /** Each block with its selectors, in the order read. Keyframes and binding sets come last. */
  readonly blocks = new Map<Block, HeadedBlock[]>();
  /** One is overridden when later ones replace it under each of its selectors. */
  readonly dead = new Map<Declaration, DeadReason>();
  readonly #live = new Set<Declaration>();

  private constructor({ rules, atBlocks, colors }: Sheet) {
    for (const rule of [...rules, ...atBlocks]) remember(this.blocks, rule.block, () => []).push(rule);
    for (const rule of rules.toReversed()) this.#add(rule);
    // Binding sets of one name add up, but the last keyframes replace the others.
    const lastRules = new Map(atBlocks.map(({ atRule }) => [atRule.text, atRule]));
    for (const rule of atBlocks.toReversed()) {
      const last = lastRules.get(rule.atRule.text) ?? rule.atRule;
      if (last === rule.atRule || !last.text.startsWith("@keyframes")) this.#add(rule);
      else for (const declaration of rule.block.declarations) this.dead.set(declaration, overriddenBy(last));
    }
    for (const declaration of this.#live) this.dead.delete(declaration);
    const lastColors = new Map(colors.map((color) => [color.property, color]));
    for (const color of colors) {
      const last = lastColors.get(color.property) ?? color;
      if (last !== color) this.dead.set(color, overriddenBy(last.name));
    }
  }

  static of({ sheet }: { readonly sheet: Sheet }): Catalog {
    return remember(catalogs, sheet, () => new Catalog(sheet));
  }

  isLive(declaration: Declaration): boolean {
    return !this.dead.has(declaration);
  }

  rulesWith(selector: string): readonly HeadedBlock[] {
    return this.selections.get(selector)?.rules ?? [];
  }

  /** The lines that give the selector any value, the last one first. */
  linesOf(selector: string): Line[] {
    return [...new Set(this.selections.get(selector)?.winners.values())];
  }

  /** Whether the declaration gives the selector any value. */
  holds(selector: string, declaration: BlockDeclaration): boolean {
    const winners = this.selections.get(selector)?.winners;
    return namesOf(declaration).some((name) => winners?.get(name)?.declaration === declaration);
  }

  #add(rule: HeadedBlock): void {
    const { rules, winners } = remember(
      this.selections,
      selectorText(rule),
      (): Selection => ({ rules: [], winners: new Map() }),
    );
    rules.push(rule);
    for (const declaration of rule.block.declarations.toReversed()) {
      const reason = this.#live.has(declaration) ? undefined : ownReason(declaration);
      if (reason) this.dead.set(declaration, reason);
      const line = { rule, declaration };
      for (const name of reason ? [] : namesOf(declaration)) {
        const winner = winners.get(name);
        if (!winner) {
          winners.set(name, line);
          this.#live.add(declaration);
        } else if (!this.#live.has(declaration)) {
          this.dead.set(declaration, overriddenBy(winner.declaration.name));
        }
      }
    }
  }
}
