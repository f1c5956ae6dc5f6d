import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { Tolerance } from "../../model/scene.ts";
import type { Shot } from "../../model/shot.ts";
import { type Toolkits, toolkitNamed } from "../../model/toolkit.ts";
import type { ShotSummary } from "../cache/render-cache.ts";
import type { SceneLoader } from "../plan/scene-loader.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { Revision } from "../revision/checkout.ts";
import { EarlierRenderers } from "../revision/earlier-renderers.ts";
import { Comparer, type CompareSetup, type Verdict } from "./comparer.ts";
import type { Rasterize } from "./rasterize-once.ts";
import { Renderers } from "./renderers.ts";

/** All that a thread needs to take shots, as plain data. */
export interface TakerSetup extends CompareSetup {
  readonly render: RenderSetup;
  readonly tolerance: Tolerance;
  readonly revision?: Revision | undefined;
}

/** What a thread has of its own. */
export interface TakerTools {
  readonly toolkits: Toolkits;
  readonly loader: SceneLoader;
  readonly rasterize: Rasterize;
}

export interface Outcome {
  readonly verdict: Verdict;
  readonly summary?: ShotSummary | undefined;
  /** Why the shot could not be taken. */
  readonly failure?: Diagnostic | undefined;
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
  readonly #tools: TakerTools;
  readonly #comparer: Comparer;
  readonly #renderers: Renderers;
  readonly #earlier: EarlierRenderers | undefined;
  #named = { theme: "", inputs: new Set<string>() };

  constructor(setup: TakerSetup, tools: TakerTools) {
    const { render, revision } = setup;
    this.#tolerance = setup.tolerance;
    this.#tools = tools;
    this.#comparer = new Comparer(setup, tools.rasterize);
    this.#renderers = new Renderers(render);
    this.#earlier = revision && new EarlierRenderers(render, revision);
  }

  /** Rejects only for what would stop every other shot too. */
  async take(planned: PlannedShot): Promise<Outcome> {
    const { name, theme, variant } = planned;
    const toolkit = toolkitNamed(this.#tools.toolkits, planned.scene.toolkit);
    await this.#renderers.of(toolkit);
    let taken: Omit<Outcome, "verdict"> = { inputs: [] };
    try {
      const scene = await this.#tools.loader.get(planned.scene.file);
      const request = { toolkit, theme: theme.source, scene, variant };
      const shot = await this.#renderers.render(request);
      taken = this.#summarize(theme.name, shot);
      const candidate = {
        name,
        sceneFile: planned.scene.file,
        sceneHash: planned.scene.hash,
        tolerance: { ...this.#tolerance, ...scene.options.tolerance },
        current: { shot, root: this.#renderers.setup.root },
      };
      if (!this.#earlier) return { ...taken, verdict: await this.#comparer.withBaseline(candidate) };
      const earlier = await this.#earlier.render(request);
      return { ...taken, verdict: await this.#comparer.withEarlier({ ...candidate, earlier }) };
    } catch (error) {
      if (error instanceof FatalError) throw error;
      const failure = describeFailure(error);
      return { ...taken, failure, verdict: { status: "error", error: failure.message } };
    }
  }

  #summarize(theme: string, { svg, width, height, diagnostics, inputs }: Shot): Omit<Outcome, "verdict"> {
    if (this.#named.theme !== theme) this.#named = { theme, inputs: new Set() };
    const fresh = [...inputs].filter((input) => !this.#named.inputs.has(input));
    for (const input of fresh) this.#named.inputs.add(input);
    return { summary: { svgHash: hashOf(svg), size: { width, height }, diagnostics }, inputs: fresh };
  }
}
