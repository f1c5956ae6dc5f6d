import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { byText } from "../../base/files/paths.ts";
import type { Finding } from "../../model/lint.ts";
import type { RuleLevel } from "../../model/rule-level.ts";
import { type SourceMap, UNMAPPED } from "../../model/source-map.ts";

function byPlace({ at: a }: Diagnostic, { at: b }: Diagnostic): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return byText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

/** Keeps one finding for each rule and place in the sources, at the level that the config gives the rule. */
export class Findings {
  readonly #levels: ReadonlyMap<string, RuleLevel>;
  readonly #sourceMap: SourceMap;
  readonly #kept = new Map<string, Finding>();

  constructor(levels: Readonly<Record<string, RuleLevel>>, sourceMap: SourceMap = UNMAPPED) {
    this.#sourceMap = sourceMap;
    this.#levels = new Map(Object.entries(levels));
  }

  wants(rule: string): boolean {
    return this.#levels.get(rule) !== "off";
  }

  add(findings: readonly Finding[]): void {
    for (const found of findings.map((each) => this.#sourceMap.diagnostic(each))) {
      const { rule, at, message, gravity } = found;
      const severity = this.#levels.get(rule) ?? found.severity;
      const key = JSON.stringify([rule, at?.file, at?.line, at?.column, gravity === undefined && message]);
      const known = this.#kept.get(key);
      if (severity !== "off" && (!known || (gravity ?? 0) > (known.gravity ?? 0))) {
        this.#kept.set(key, { ...found, severity });
      }
    }
  }

  /** By file and line. */
  get sorted(): Diagnostic[] {
    return [...this.#kept.values()].sort(byPlace);
  }
}
