import { remember } from "../../../base/cache/remember.ts";
import { type PatternRule, type PatternType, PRIORITIES } from "../rc/sheet.ts";
import type { Classes } from "./classes.ts";
import { compilePattern, type Matcher } from "./pattern.ts";

/** What patterns are matched against. */
export interface Subject {
  /** Names where widgets have them, and classes elsewhere: `main.GtkVBox.save`. */
  readonly path: string;
  readonly classPath: string;
  readonly type: string;
  readonly classes: Classes;
}

/** A rule that applies to a widget. */
export interface Match {
  readonly rule: PatternRule;
  /** The path, or the class in the widget's ancestry, that the pattern matches. */
  readonly matched: string;
}

interface Compiled {
  readonly rule: PatternRule;
  readonly matches: Matcher;
}

/** The shelf for patterns whose last name is not spelt out. */
const ANY = "*";

function lastName(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}

/** Rules, shelved by type and by the name that a path must end in. */
export class RuleIndex {
  readonly #shelves: Record<PatternType, Map<string, Compiled[]>> = {
    widget: new Map(),
    widget_class: new Map(),
    class: new Map(),
  };

  constructor(rules: readonly PatternRule[]) {
    for (const rule of rules) {
      const name = lastName(rule.pattern);
      const key = /[*?>]/.test(name) ? ANY : name;
      remember(this.#shelves[rule.type], key, () => []).push({
        rule,
        matches: compilePattern(rule.type, rule.pattern),
      });
    }
  }

  /** The rules of one type that match a path or a class name, the latest first. */
  matching(type: PatternType, matched: string, classes: Classes): Match[] {
    return [...new Set([ANY, lastName(matched)])]
      .flatMap((key) => this.#shelves[type].get(key) ?? [])
      .filter(({ matches }) => matches(matched, classes))
      .map(({ rule }) => ({ rule, matched }))
      .sort((a, b) => b.rule.order - a.rule.order);
  }

  /** In the order in which styles win: by priority, then pattern type, then the nearer class, then the later line. */
  ranked({ path, classPath, type, classes }: Subject): Match[] {
    return [
      ...this.matching("widget", path, classes),
      ...this.matching("widget_class", classPath, classes),
      ...classes.ancestry(type).flatMap((name) => this.matching("class", name, classes)),
    ].sort((a, b) => PRIORITIES.indexOf(b.rule.priority) - PRIORITIES.indexOf(a.rule.priority));
  }
}
