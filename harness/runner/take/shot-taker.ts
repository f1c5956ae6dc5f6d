import { type Loading, loadingOf } from "../../analysis/lint/not-loaded.ts";
import { createSourceMap, type SourceSetup } from "../../analysis/sources/sources.ts";
import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { Tolerance } from "../../model/scene.ts";
import type { Shot } from "../../model/shot.ts";
import type { SourceMap } from "../../model/source-map.ts";
import { VALUES_SHEET } from "../../model/specimens.ts";
import { type Toolkits, toolkitNamed } from "../../model/toolkit.ts";
import type { ShotSummary } from "../cache/render-cache.ts";
import type { SceneLoader } from "../plan/scene-loader.ts";
import type { PlannedShot } from "../plan/shots.ts";
import { EarlierRenderers } from "../revision/earlier-renderers.ts";
import type { Revision } from "../revision/revision.ts";
import { sheetCauses } from "../specimens/causes.ts";
import { loadPlanned, withRecipe } from "../specimens/drawing.ts";
import { type Sheet, sheetOf } from "../specimens/sheets.ts";
import { type Candidate, Comparer, type CompareSetup, type Verdict } from "./comparer.ts";
import type { Rasterize } from "./rasterize-once.ts";
import { Renderers, type RenderRequest } from "./renderers.ts";

/** All that a thread needs to take shots, as plain data. */
export interface TakerSetup extends CompareSetup {
  readonly render: RenderSetup;
  readonly sources: SourceSetup;
  readonly readsCss: boolean;
  /** Whether the config lets `update` record a theme that did not load. */
  readonly recordsUnloaded: boolean;
  readonly tolerance: Tolerance;
  readonly revision?: Revision | undefined;
}

/** What a thread has of its own. */
export interface TakerTools {
  readonly toolkits: Toolkits;
  readonly loader: SceneLoader;
  readonly renderers?: Renderers | undefined;
  readonly rasterize: Rasterize;
}

export interface Outcome {
  readonly verdict: Verdict;
  readonly summary?: ShotSummary | undefined;
  /** Why the shot could not be taken. */
  readonly failure?: Diagnostic | undefined;
  /** What the revision that it was compared with had to say of it. */
  readonly earlierDiagnostics?: readonly Diagnostic[] | undefined;
  /** The paths that it depends on, less those that this thread has already named for the same theme. */
  readonly inputs: readonly string[];
}

function describeFailure(error: unknown): Diagnostic {
  if (error instanceof InputError) return error.toDiagnostic();
  if (error instanceof Error && "syscall" in error) return new InputError(error.message).toDiagnostic();
  const place = error instanceof Error ? (error.stack?.match(/^\s+(at .*)/m)?.[1] ?? "") : "";
  return {
    rule: "internal-error",
    severity: "error",
    message: `a bug in themeshot or in the scene: ${error} ${place}`.trim(),
  };
}

/** Takes a planned shot: loads its scene, renders it, and has it compared. Several may be under way at once. */
export class ShotTaker {
  readonly #tolerance: Tolerance;
  readonly #isUpdate: boolean;
  readonly #recordsUnloaded: boolean;
  readonly #tools: TakerTools;
  readonly #comparer: Comparer;
  readonly #renderers: Renderers;
  readonly #sourceMap: Promise<SourceMap>;
  readonly #earlier: EarlierRenderers | undefined;
  #named = { theme: "", inputs: new Set<string>() };

  constructor(setup: TakerSetup, tools: TakerTools) {
    const { render, revision } = setup;
    this.#tolerance = setup.tolerance;
    this.#isUpdate = setup.command === "update";
    this.#recordsUnloaded = setup.recordsUnloaded;
    this.#tools = tools;
    this.#comparer = new Comparer(setup, tools.rasterize);
    this.#renderers = tools.renderers ?? new Renderers(render);
    this.#sourceMap = createSourceMap(setup.sources, setup.readsCss);
    this.#earlier = revision && new EarlierRenderers(render, revision);
  }

  /** Rejects only for what would stop every other shot too. */
  async take(planned: PlannedShot): Promise<Outcome> {
    const { name, theme, variant } = planned;
    const toolkit = toolkitNamed(this.#tools.toolkits, planned.scene.toolkit);
    await this.#renderers.of(toolkit);
    let taken: Omit<Outcome, "verdict"> = { inputs: [] };
    try {
      const scene = await loadPlanned(planned.scene, this.#tools.loader);
      const request = { toolkit, theme: theme.source, scene, variant };
      const shot = withRecipe(await this.#renderers.render(request), planned.scene.sheet);
      const loading = loadingOf(shot.theme);
      taken = this.#summarize(theme.name, shot, loading);
      if (loading.unloaded && this.#isUpdate && !this.#recordsUnloaded)
        return { ...taken, verdict: { status: "error" } };
      const candidate = {
        name,
        sceneFile: planned.scene.file,
        sceneHash: planned.scene.hash,
        tolerance: { ...this.#tolerance, ...scene.options.tolerance },
        current: { shot, root: this.#renderers.setup.root, sourceMap: await this.#sourceMap },
      };
      const earlier = await this.#earlier?.render(request);
      taken = { ...taken, earlierDiagnostics: earlier?.shot.diagnostics };
      const verdict = await (this.#earlier
        ? this.#comparer.withEarlier({ ...candidate, earlier })
        : this.#comparer.withBaseline(candidate));
      const { sheet } = planned.scene;
      return { ...taken, verdict: sheet ? await this.#concludeSheet(sheet, request, candidate, verdict) : verdict };
    } catch (error) {
      if (error instanceof FatalError) throw error;
      const failure = describeFailure(error);
      return { ...taken, failure, verdict: { status: "error", error: failure.message } };
    }
  }

  /** Once a sheet has shown what its lost specimens look like now, its next baseline is drawn without them. */
  async #concludeSheet(sheet: Sheet, request: RenderRequest, candidate: Candidate, found: Verdict): Promise<Verdict> {
    const { name, current } = candidate;
    const verdict = found.pictures ? { ...found, causes: sheetCauses(found.causes ?? [], sheet, current) } : found;
    const { lasting } = sheet;
    if (!lasting || (found.status === "passed" && !this.#isUpdate)) return verdict;
    if (lasting.length === 0 && sheetOf(name, sheet) !== VALUES_SHEET) {
      this.#comparer.retire(name);
      return { ...verdict, next: "none" };
    }
    const drawn = await this.#renderers.render({ ...request, scene: { ...request.scene, specimens: lasting } });
    const shot = withRecipe(drawn, { ...sheet, drawn: lasting });
    await this.#comparer.keepAsNext({ ...candidate, current: { ...current, shot } });
    return { ...verdict, next: "redrawn" };
  }

  #summarize(theme: string, shot: Shot, { unloaded, touched }: Loading): Omit<Outcome, "verdict"> {
    const { svg, width, height, inputs } = shot;
    const diagnostics = unloaded ? [...shot.diagnostics, unloaded] : shot.diagnostics;
    if (this.#named.theme !== theme) this.#named = { theme, inputs: new Set() };
    const fresh = [...inputs, ...touched].filter((input) => !this.#named.inputs.has(input));
    for (const input of fresh) this.#named.inputs.add(input);
    return { summary: { svgHash: hashOf(svg), size: { width, height }, diagnostics }, inputs: fresh };
  }
}
