import { sep } from "node:path";
import { type Diagnostic, Diagnostics } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { partsOf } from "../plan/names.ts";
import type { PlannedShot } from "../plan/plan.ts";
import type { Outcome } from "../take/shot-taker.ts";
import type { Finding, ShotResult } from "./results.ts";

interface Line {
  readonly result: ShotResult;
  readonly diagnostics: readonly Diagnostic[];
}

export function obsoleteResult(name: string): ShotResult {
  return { name, ...partsOf(name), status: "obsolete", pixels: 0, causes: [] };
}

/** Collects outcomes as they come, and gives them back in the order of the plan, whatever the threads did. */
export class Tally {
  readonly #lines: Map<string, Line | undefined>;
  readonly #root: string;

  constructor(shots: readonly PlannedShot[], root: string) {
    this.#lines = new Map(shots.map(({ name }) => [name, undefined]));
    this.#root = root;
  }

  add({ name, theme, scene }: PlannedShot, { verdict, rendered, failure }: Omit<Outcome, "inputs">): ShotResult {
    const { status, pixels = 0, causes = [], error, ...details } = verdict;
    const result: ShotResult = {
      ...{ name, theme: theme.name, scene: scene.name, status, pixels, causes },
      ...(rendered && { size: rendered.size }),
      ...details,
      ...(error && { error: this.#relative(error) }),
    };
    this.#lines.set(name, { result, diagnostics: [rendered?.diagnostics ?? [], failure ?? []].flat() });
    return result;
  }

  get shots(): ShotResult[] {
    return [...this.#lines.values()].flatMap((line) => line?.result ?? []);
  }

  /** Each once. */
  get diagnostics(): Diagnostic[] {
    const distinct = new Diagnostics();
    for (const line of this.#lines.values()) line?.diagnostics.forEach(distinct.report);
    return distinct.all;
  }

  get findings(): Finding[] {
    return this.diagnostics.map(({ rule, severity, message, at }) => ({
      rule,
      severity,
      message: this.#relative(message),
      ...(at && { file: displayPath(at.file, this.#root), line: at.line, column: at.column }),
    }));
  }

  #relative(message: string): string {
    return message.replaceAll(this.#root + sep, "");
  }
}
