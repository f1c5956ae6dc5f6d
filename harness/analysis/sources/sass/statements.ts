// What a statement of Sass depends on. It goes by names and scopes and evaluates nothing, so it may find too much.
import type { AtRule, Node, Rule } from "postcss";
import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { library } from "./libraries.ts";

const CONTROL = /^(?:if|else|each|for|while)\b/;
const CALLABLE = /^(?:mixin|function)$/;

function isAtRule(node: Node | undefined, name: RegExp): node is AtRule {
  return node?.type === "atrule" && name.test((node as AtRule).name);
}

/** A statement without its block. */
function headOf(node: Node): string {
  const { prop, value, selector, name, params } = node as Node & Partial<Record<string, string>>;
  return selector ?? (prop === undefined ? `@${name} ${params}` : `${prop}: ${value}`);
}

/** The numbers of the lines that a statement stands on, without its block. */
export function headLines(node: Node): number[] {
  const first = node.source?.start?.line ?? 1;
  const hasBlock = "nodes" in node && node.nodes !== undefined;
  const count = hasBlock ? headOf(node).split("\n").length : (node.source?.end?.line ?? first) - first + 1;
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Innermost first. */
function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** To Sass, `-` and `_` in a name are the same. */
function namesIn(text: string, pattern: RegExp): string[] {
  return (text.match(pattern) ?? []).map((name) => name.replaceAll("_", "-"));
}

/** The mixin or function that an at-rule defines or includes, without its module. */
function calleeOf({ params }: AtRule): string {
  return namesIn(params, /^[\w.-]+/)[0]?.replace(/^.*\./, "") ?? "";
}

/** What a cause calls the statement: `$accent`, `@include button`, `@function edge`. */
export function titleOf(node: Node): string {
  const named = isAtRule(node, /^return$/) ? ancestorsOf(node).find((each) => isAtRule(each, CALLABLE)) : node;
  return /^(?:@(?:include|mixin|function) [\w.-]+|[^\s:]+)/.exec(headOf(named ?? node))?.[0] ?? "";
}

/** The statements of the files that one entry loads. */
export class Statements {
  readonly #places = new Map<string, Node>();
  readonly #files = new Map<Node, string>();
  /** By `$variable`, `function name`, `include name` and `extend selector`. */
  readonly #named = new Map<string, Node[]>();

  constructor(texts: ReadonlyMap<string, string>) {
    for (const [file, text] of texts) {
      try {
        library("postcss-scss")
          .parse(text, { map: false })
          .walk((node) => this.#add(file, node));
      } catch (error) {
        if ((error as Error).name !== "CssSyntaxError") throw error;
      }
    }
  }

  at({ file, line, column }: Position): Node | undefined {
    return this.#places.get(`${file}:${line}:${column}`);
  }

  fileOf(node: Node): string {
    return this.#files.get(node) ?? "";
  }

  /** A statement and all that it depends on, the nearest first. `rule` is the one that its output stands in. */
  dependenciesOf(start: Node, rule: Node | undefined): Set<Node> {
    const found = new Set([start]);
    if (start.type === "rule") {
      for (const outer of ancestorsOf(start)) if (outer.type === "rule") found.add(outer);
      const extended = [...found].flatMap((each) => headOf(each).match(/[%.]?[\w-]+/g) ?? []);
      for (const name of extended) for (const each of this.#all(`extend ${name}`)) found.add(each);
    }
    for (const node of found) {
      for (const each of [...this.#readBy(node), ...this.#leadingTo(node, rule)]) found.add(each);
    }
    // A rule loses declarations when one of its includes is edited.
    if (start.type === "rule")
      for (const each of (start as Rule).nodes) if (isAtRule(each, /^include$/)) found.add(each);
    return found;
  }

  #add(file: string, node: Node): void {
    if (node.type === "comment") return;
    this.#files.set(node, file);
    this.#places.set(`${file}:${node.source?.start?.line}:${node.source?.start?.column}`, node);
    const names = namesIn(headOf(node), /^\$[\w-]+/);
    if (isAtRule(node, /^(?:function|include)$/)) names.push(`${node.name} ${calleeOf(node)}`);
    if (isAtRule(node, /^extend$/)) names.push(`extend ${node.params.split(/\s/)[0]}`);
    if (isAtRule(node, /^(?:use|forward)$/)) names.push(...namesIn(node.params, /\$[\w-]+(?=\s*:)/g));
    for (const name of names) remember(this.#named, name, () => []).push(node);
  }

  #all(name: string): readonly Node[] {
    return this.#named.get(name) ?? [];
  }

  /** The assignments of the variables that it reads, and the bodies of the functions that it calls. */
  #readBy(node: Node): Node[] {
    const head = headOf(node);
    const variables = namesIn(head, /\$[\w-]+(?![\w-]|\s*:)/g).flatMap((name) => this.#assignments(name, node));
    const bodies: Node[] = [];
    for (const called of namesIn(head, /[\w-]+(?=\()/g).flatMap((name) => this.#all(`function ${name}`))) {
      (called as AtRule).walkAtRules("return", (each) => void bodies.push(each));
    }
    return [...variables, ...bodies];
  }

  /** Those that `reader` can see, the last first. A parameter hides the variables outside. */
  #assignments(name: string, reader: Node): Node[] {
    const around = ancestorsOf(reader);
    const declaring = around.findIndex(
      (each) => isAtRule(each, CALLABLE) && namesIn(each.params, /(?<=[(,]\s*)\$[\w-]+/g).includes(name),
    );
    const scopes = declaring < 0 ? around : around.slice(0, declaring + 1);
    const isSeen = (assignment: Node): boolean => {
      const scope = ancestorsOf(assignment).find((each) => !isAtRule(each, CONTROL));
      const isGlobal = scope?.type === "root" || headOf(assignment).includes("!global");
      return isGlobal ? declaring < 0 : scope !== undefined && scopes.includes(scope);
    };
    return this.#all(name).filter(isSeen).reverse();
  }

  /** What decides whether it runs, and with which arguments: conditions, signatures and includes. */
  #leadingTo(node: Node, rule: Node | undefined): Node[] {
    const around = ancestorsOf(node).filter((each) => each.type === "atrule");
    const earlierBranch = isAtRule(node, /^else/) ? node.prev() : undefined;
    const includes = isAtRule(node, /^mixin$/) ? this.#all(`include ${calleeOf(node)}`) : [];
    const leading = includes.filter((each) => rule && this.#runsIn(each, rule, new Set()));
    const isElsewhere = earlierBranch === undefined || earlierBranch.type === "comment";
    return [...around, ...(isElsewhere ? [] : [earlierBranch]), ...(leading.length > 0 ? leading : includes)];
  }

  /** Whether an include puts its declarations into `rule`, directly or through other mixins. */
  #runsIn(include: Node, rule: Node, seen: Set<Node>): boolean {
    const outer = ancestorsOf(include).find((each) => each.type === "rule" || isAtRule(each, CALLABLE));
    if (!isAtRule(outer, CALLABLE) || seen.has(outer)) return outer === rule;
    seen.add(outer);
    return this.#all(`include ${calleeOf(outer)}`).some((each) => this.#runsIn(each, rule, seen));
  }
}
