// Pairs the declarations of two style sheets that different compilers made from the same Sass.
import type { Node, Rule } from "postcss";
import { remember } from "../../../base/cache/remember.ts";
import { library } from "./libraries.ts";
import { isSameValue } from "./values.ts";

/** A declaration of plain CSS, or a `@define-color`. */
export interface Declaration {
  readonly node: Node;
  readonly rule: Rule | undefined;
  /** Its property with each of its selectors. Compilers differ in which ones `@extend` gives, and in their order. */
  readonly keys: readonly string[];
  readonly value: string;
}

/** `a.b:hover > c` and `a:hover.b>c` come out the same. */
function normalized(selector: string): string {
  const spaced = selector.replace(/\s*([>+~,])\s*/g, " $1 ").replace(/["']/g, "");
  const sorted = (compound: string): string =>
    compound
      .split(/(?=[.:#[])/)
      .sort()
      .join("");
  return spaced.split(/\s+/).map(sorted).join(" ");
}

/** None if the text is not CSS. */
export function declarationsIn(css: string): Declaration[] {
  const { parse, CssSyntaxError } = library("postcss");
  const found: Declaration[] = [];
  try {
    parse(css, { map: false }).walk((node) => {
      if (node.type === "atrule" && node.name === "define-color") {
        const [name = "", ...value] = node.params.split(/\s+/);
        found.push({ node, rule: undefined, keys: [`@${name}`], value: value.join(" ") });
      }
      if (node.type !== "rule") return;
      const keyframes = node.parent && "params" in node.parent ? node.parent.params : "";
      const selectors = [...new Set(node.selectors.map(normalized))];
      for (const child of node.nodes) {
        if (child.type !== "decl") continue;
        const keys = selectors.map((selector) => `${keyframes}{${selector}{${child.prop}`);
        found.push({ node: child, rule: node, keys, value: child.value });
      }
    });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
  }
  return found;
}

function byKey(declarations: readonly Declaration[]): Map<string, Declaration[]> {
  const groups = new Map<string, Declaration[]>();
  for (const each of declarations) for (const key of each.keys) remember(groups, key, () => []).push(each);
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
    for (const partner of one.keys.flatMap((key) => partnerAmong(one, own.get(key) ?? [], others.get(key) ?? []))) {
      votes.set(partner, (votes.get(partner) ?? 0) + 1);
    }
    const [best] = [...votes].sort((a, b) => b[1] - a[1]);
    if (best) pairs.set(one, best[0]);
  }
  return pairs;
}
