// Pairs the declarations of two style sheets that different compilers made from the same Sass.
import type { Node } from "postcss";
import { remember } from "../../../base/cache/remember.ts";
import { splitStep } from "./instrument.ts";
import { library } from "./libraries.ts";
import { isSameValue } from "./values.ts";

/** Where a declaration, or a rule's list of selectors, stands in a style sheet. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly lastLine: number;
}

/** A declaration of plain CSS, or a `@define-color`, whose property is the colour's name. */
export interface Declaration {
  readonly property: string;
  readonly value: string;
  /** Compilers differ in which ones `@extend` gives, and in their order. A `@define-color` has one, which is empty. */
  readonly selectors: readonly string[];
  readonly span: Span;
  readonly rule: Span | undefined;
  /** In what themeshot has compiled, the number of the step that gave it. */
  readonly step: number | undefined;
}

/** `a.b:hover > c` and `a:hover.b>c` come out the same. */
export function normalized(selector: string): string {
  const spaced = selector.replace(/\s*([>+~,])\s*/g, " $1 ").replace(/["']/g, "");
  const sorted = (compound: string): string =>
    compound
      .split(/(?=[.:#[])/)
      .sort()
      .join("");
  return spaced.split(/\s+/).map(sorted).join(" ");
}

function spanOf({ source }: Node, selector?: string): Span {
  const { line = 1, column = 1 } = source?.start ?? {};
  return { line, column, lastLine: selector ? line + selector.split("\n").length - 1 : (source?.end?.line ?? line) };
}

function declarationOf(node: Node, marked: string, value: string, selectors = [""], rule?: Span): Declaration {
  const { name, step } = splitStep(marked);
  return { property: name, value, selectors, span: spanOf(node), rule, step };
}

/** None if the text is not CSS. */
export function declarationsIn(css: string): Declaration[] {
  const { parse, CssSyntaxError } = library("postcss");
  const found: Declaration[] = [];
  try {
    parse(css, { map: false }).walk((node) => {
      if (node.type === "atrule" && node.name === "define-color") {
        const [name = "", ...value] = node.params.split(/\s+/);
        found.push(declarationOf(node, name, value.join(" ")));
      }
      if (node.type !== "rule") return;
      const keyframes = node.parent && "params" in node.parent ? `${node.parent.params} ` : "";
      const selectors = [...new Set(node.selectors.map((each) => keyframes + normalized(each)))];
      const rule = spanOf(node, node.selector);
      for (const child of node.nodes) {
        if (child.type === "decl") found.push(declarationOf(child, child.prop, child.value, selectors, rule));
      }
    });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
  }
  return found;
}

/** Its property with each of its selectors. */
export function keysOf({ property, selectors }: Declaration): string[] {
  return selectors.map((selector) => `${selector}{${property}`);
}

export function byKey(declarations: readonly Declaration[]): Map<string, Declaration[]> {
  const groups = new Map<string, Declaration[]>();
  for (const each of declarations) for (const key of keysOf(each)) remember(groups, key, () => []).push(each);
  return groups;
}

/** Among those of one key, the partner has the same rank. If their numbers differ, it is the only one with that value. */
function partnerAmong(one: Declaration, own: readonly Declaration[], others: readonly Declaration[]): Declaration[] {
  if (own.length === others.length) return others.slice(own.indexOf(one), own.indexOf(one) + 1);
  const alike = others.filter(({ value }) => isSameValue(value, one.value));
  return alike.length === 1 ? alike : [];
}

/** The partner of each declaration that has one: that which most of its selectors lead to. */
export function pairDeclarations(
  read: readonly Declaration[],
  compiled: readonly Declaration[],
): Map<Declaration, Declaration> {
  const [own, others] = [byKey(read), byKey(compiled)];
  const pairs = new Map<Declaration, Declaration>();
  for (const one of read) {
    const votes = new Map<Declaration, number>();
    for (const partner of keysOf(one).flatMap((key) => partnerAmong(one, own.get(key) ?? [], others.get(key) ?? []))) {
      votes.set(partner, (votes.get(partner) ?? 0) + 1);
    }
    const [best] = [...votes].sort((a, b) => b[1] - a[1]);
    if (best) pairs.set(one, best[0]);
  }
  return pairs;
}
