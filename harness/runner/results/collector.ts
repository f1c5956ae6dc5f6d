import { sep } from "node:path";
import { NOT_LOADED } from "../../analysis/lint/not-loaded.ts";
import { sourceMapWithoutSass } from "../../analysis/sources/sources.ts";
import { type Diagnostic, Diagnostics } from "../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import type { SourceMap } from "../../model/source-map.ts";
import { partsOf } from "../plan/names.ts";
import type { Plan } from "../plan/plan.ts";
import { galleryNames } from "../plan/scene-files.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { Settings } from "../settings.ts";
import type { Outcome } from "../take/shot-taker.ts";
import { newSince, onBlamedLine } from "./new-warnings.ts";
import type { Finding, ShotResult } from "./results.ts";

interface Collected {
  readonly result: ShotResult;
  readonly diagnostics: readonly Diagnostic[];
}

/** Collects outcomes as they come, and gives them back in the order of the plan, whatever the threads did. */
export class ResultCollector {
  readonly #collected: Map<string, Collected | undefined>;
  readonly #earlier = new Diagnostics();
  readonly #ofRun: Diagnostic[] = [];
  readonly #plan: Plan;
  readonly #settings: Settings;
  readonly #sourceMap: SourceMap;
  readonly #withoutSass: SourceMap;

  constructor(plan: Plan, settings: Settings, sourceMap: SourceMap) {
    this.#collected = new Map(plan.shots.map(({ name }) => [name, undefined]));
    this.#plan = plan;
    this.#settings = settings;
    this.#sourceMap = sourceMap;
    this.#withoutSass = sourceMapWithoutSass(settings);
  }

  add({ name, theme, scene }: PlannedShot, outcome: Omit<Outcome, "inputs">): ShotResult {
    const { verdict, summary, failure, earlierDiagnostics } = outcome;
    earlierDiagnostics?.forEach(this.#earlier.report);
    const { status, pixels = 0, causes = [], error, ...details } = this.#unlessUnloaded(verdict, summary?.diagnostics);
    const result: ShotResult = {
      ...{ name, theme: theme.name, scene: scene.name, toolkit: scene.toolkit, status, pixels, causes },
      ...(summary && { size: summary.size }),
      ...details,
      ...(error && { error: this.#relative(this.#sourceMap.text(error)) }),
    };
    this.#collected.set(name, { result, diagnostics: [summary?.diagnostics ?? [], failure ?? []].flat() });
    return result;
  }

  /** Adds what is about no single shot. */
  report(diagnostics: readonly Diagnostic[]): void {
    this.#ofRun.push(...diagnostics);
  }

  /** The result for a baseline that belongs to no shot. */
  obsolete(name: string): ShotResult {
    const { theme, scene } = partsOf(name);
    return { name, theme, scene, toolkit: this.#toolkitOf(scene), status: "obsolete", pixels: 0, causes: [] };
  }

  get shots(): ShotResult[] {
    return [...this.#collected.values()].flatMap((each) => each?.result ?? []);
  }

  /** Each once, at its place in the sources, and at the level that the config gives its rule. New warnings say so. */
  get diagnostics(): Diagnostic[] {
    const distinct = new Diagnostics();
    for (const each of this.#collected.values()) each?.diagnostics.forEach(distinct.report);
    const { flags, root, lint } = this.#settings;
    const [cameSince, isBlamed] = [newSince(this.#earlier.all, distinct.all), onBlamedLine(this.shots, root)];
    const hasChanges = this.shots.some(({ status }) => status === "changed");
    const inSources = new Diagnostics();
    for (const found of distinct.all) {
      const severity = lint[found.rule] ?? found.severity;
      if (severity === "off") continue;
      // A run that passes does not compile Sass for its warnings.
      const placed = (hasChanges || severity === "error" ? this.#sourceMap : this.#withoutSass).diagnostic(found);
      const isNew = severity === "warning" && (flags.against === undefined ? isBlamed(placed) : cameSince(found));
      inSources.report({ ...placed, severity, ...(isNew && { new: true }) });
    }
    return [...inSources.all, ...this.#ofRun, ...this.#plan.notices];
  }

  get findings(): Finding[] {
    return this.diagnostics.map(({ rule, severity, message, at, new: isNew }) => ({
      rule,
      severity,
      message: this.#relative(message),
      ...(at && { file: displayPath(at.file, this.#settings.root), line: at.line, column: at.column }),
      ...(isNew && { new: isNew }),
    }));
  }

  /** The shot of a theme that did not load can neither pass nor be accepted as new. A changed one keeps its causes. */
  #unlessUnloaded(verdict: Outcome["verdict"], diagnostics: readonly Diagnostic[] = []): Outcome["verdict"] {
    const unloaded = diagnostics.find(({ rule }) => rule === NOT_LOADED);
    const isError = unloaded && (this.#settings.lint[NOT_LOADED] ?? "error") === "error";
    return isError && verdict.status !== "changed" ? { status: "error", error: unloaded.message } : verdict;
  }

  /** A scene that is gone is taken to have been the default toolkit's. */
  #toolkitOf(scene: string): string {
    const { toolkits } = this.#settings.host;
    const planned = this.#plan.scenes.find(({ name }) => name === scene)?.toolkit;
    return (
      planned ??
      (
        toolkits.find(
          (each) => galleryNames([each]).includes(scene) || (each.scenePrefix && scene.startsWith(each.scenePrefix)),
        ) ?? toolkits[0]
      ).name
    );
  }

  #relative(message: string): string {
    return message.replaceAll(this.#settings.root + sep, "");
  }
}
