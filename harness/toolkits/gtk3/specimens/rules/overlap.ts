// Which selectors may match one node. Almost any two can if classes are combined at will, so the answer is yes only where
// the theme itself suggests such a node: the two share a name or a class, or it writes theirs together somewhere.
import { remember } from "../../../../base/cache/remember.ts";
import { sum } from "../../../../base/geometry/numbers.ts";
import type { Compound } from "../../css/selector.ts";
import { formatTest } from "../../record/selector-text.ts";
import { applicationOf } from "../sheet-names.ts";
import { compoundsOf } from "../tree.ts";

/** Past this many pairs to compare, all selectors of a specificity count as overlapping. */
const MOST_PAIRS = 250_000;
const DIRECTION = /:dir\((ltr|rtl)\)(?!\))/;

/** What a compound asks of its node, each test as text. */
interface Demands {
  readonly name: string | undefined;
  readonly id: string | undefined;
  /** The name, the id and the classes. */
  readonly keys: readonly string[];
  readonly asked: readonly string[];
  readonly forbidden: readonly string[];
}

export interface Selector {
  readonly text: string;
  readonly selector: Compound;
}

interface Known<T> {
  readonly item: T;
  readonly selector: Compound;
  readonly demands: Demands;
  readonly application: string | undefined;
  readonly direction: string | undefined;
}

const knownDemands = new WeakMap<Compound["tests"], Demands>();

function demandsOf({ tests }: Compound): Demands {
  return remember(knownDemands, tests, () => {
    const [name, id] = ["name", "id"].map((wanted) => tests.filter(({ kind }) => kind === wanted).map(formatTest)[0]);
    const keys = tests.filter((test) => "name" in test).map(formatTest);
    const forbidden = tests.flatMap((test) => (test.kind === "not" ? formatTest(test.test) : []));
    return { name, id, keys, asked: tests.map(formatTest), forbidden };
  });
}

function differ(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

function contradict(a: Demands, b: Demands): boolean {
  if (differ(a.name, b.name) || differ(a.id, b.id)) return true;
  return a.forbidden.some((test) => b.asked.includes(test)) || b.forbidden.some((test) => a.asked.includes(test));
}

/** Whether both name the node's parent or the sibling before it, and no node can be that for both. */
function neighboursContradict({ combinator, left }: Compound, other: Compound): boolean {
  if (!left || !other.left || combinator !== other.combinator || !">+".includes(combinator)) return false;
  return contradict(demandsOf(left), demandsOf(other.left)) || neighboursContradict(left, other.left);
}

function mayOverlap<T>(a: Known<T>, b: Known<T>): boolean {
  if (differ(a.application, b.application) || differ(a.direction, b.direction)) return false;
  return !contradict(a.demands, b.demands) && !neighboursContradict(a.selector, b.selector);
}

/** For each class and id, itself and all that share a compound with it. */
function findCompanions(selectors: readonly Selector[]): Map<string, Set<string>> {
  const companions = new Map<string, Set<string>>();
  for (const { keys } of new Set(selectors.flatMap(({ selector }) => compoundsOf(selector).map(demandsOf)))) {
    for (const key of keys) for (const other of keys) remember(companions, key, () => new Set()).add(other);
  }
  return companions;
}

/** Each kind of node with the selectors that may be meant for it. Those like `*` and `:hover` are in none. */
function byNode<T>(all: readonly Known<T>[], companions: ReadonlyMap<string, ReadonlySet<string>>): Set<Known<T>>[] {
  const groups = new Map<string, Set<Known<T>>>();
  for (const known of all) {
    const { name, keys } = known.demands;
    for (const kind of name ? [name] : keys.flatMap((key) => [...(companions.get(key) ?? [])]))
      remember(groups, kind, () => new Set()).add(known);
  }
  return [...groups.values()];
}

/**
 * Calls `visit` with the later and the earlier of each two that have the same specificity and may overlap, perhaps more
 * than once. `items` are in the order read. Where they are too many, each is paired with the one before it, as `isChained`.
 */
export function forEachOverlap<T extends Selector>(
  items: readonly T[],
  visit: (later: T, earlier: T, isChained: boolean) => void,
): void {
  const companions = findCompanions(items);
  const bySpecificity = new Map<number, Known<T>[]>();
  for (const item of items) {
    const { text, selector } = item;
    const [application, direction] = [applicationOf(text), DIRECTION.exec(text)?.[1]];
    const known = { item, selector, application, direction, demands: demandsOf(selector) };
    remember(bySpecificity, selector.specificity, () => []).push(known);
  }
  const compare = (later: Known<T>, earlier: Known<T>): void => {
    if (mayOverlap(later, earlier)) visit(later.item, earlier.item, false);
  };
  for (const all of bySpecificity.values()) {
    const groups = byNode(all, companions).map((group) => [...group]);
    const general = new Set(all.filter(({ demands }) => demands.keys.length === 0));
    if (sum(groups.map(({ length }) => length ** 2 / 2)) + general.size * all.length > MOST_PAIRS) {
      all.reduce((earlier, later) => {
        visit(later.item, earlier.item, true);
        return later;
      });
      continue;
    }
    for (const group of groups) {
      for (const [index, later] of group.entries())
        for (const earlier of group.slice(0, index)) compare(later, earlier);
    }
    const generalSoFar: Known<T>[] = [];
    for (const [index, later] of all.entries()) {
      for (const earlier of general.has(later) ? all.slice(0, index) : generalSoFar) compare(later, earlier);
      if (general.has(later)) generalSoFar.push(later);
    }
  }
}
