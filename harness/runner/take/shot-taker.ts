import { type Diagnostic, InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Tolerance } from "../../model/scene.ts";
import type { Shot } from "../../toolkits/gtk2/render/types.ts";
import type { Rendered } from "../cache/render-cache.ts";
import type { PlannedShot } from "../plan/plan.ts";
import type { RenderSetup } from "../plan/render-setup.ts";
import type { SceneShelf } from "../plan/scenes.ts";
import type { Revision } from "../revision/checkout.ts";
import type { Draw } from "./rasterize-once.ts";
import { EarlierStudio, Studio } from "./renderers.ts";
import { Judge, type JudgeSetup, type Verdict } from "./verdict.ts";

/** All that a thread needs to take shots, as plain data. */
export interface Assignment extends JudgeSetup {
  readonly render: RenderSetup;
  readonly tolerance: Tolerance;
  readonly revision?: Revision | undefined;
}

export interface Outcome {
  readonly verdict: Verdict;
  readonly rendered?: Rendered | undefined;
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

/** Takes planned shots from scene to verdict. Several may be under way at once. */
export class Photographer {
  readonly #assignment: Assignment;
  readonly #shelf: SceneShelf;
  readonly #judge: Judge;
  readonly #studio: Studio;
  readonly #earlier: EarlierStudio | undefined;
  #named = { theme: "", inputs: new Set<string>() };

  constructor(assignment: Assignment, shelf: SceneShelf, draw: Draw) {
    const { render, revision } = assignment;
    this.#assignment = assignment;
    this.#shelf = shelf;
    this.#judge = new Judge(assignment, draw);
    this.#studio = new Studio(render);
    this.#earlier = revision && new EarlierStudio(render, revision);
  }

  /** Rejects only for what would stop every other shot too. */
  async take({ name, theme, scene: summary, variant }: PlannedShot): Promise<Outcome> {
    await this.#studio.ready();
    let taken: Omit<Outcome, "verdict"> = { inputs: [] };
    try {
      const scene = await this.#shelf.get(summary.file);
      const current = await this.#studio.render(theme.source, scene, variant);
      taken = this.#describe(theme.name, current.shot);
      const subject = {
        name,
        sceneFile: summary.file,
        sceneHash: summary.hash,
        tolerance: { ...this.#assignment.tolerance, ...scene.options.tolerance },
        current,
      };
      if (!this.#earlier) return { ...taken, verdict: await this.#judge.againstBaseline(subject) };
      const earlier = await this.#earlier.render(theme.source, scene, variant);
      return { ...taken, verdict: await this.#judge.againstEarlier({ ...subject, earlier }) };
    } catch (error) {
      if (error instanceof FatalError) throw error;
      const failure = describeFailure(error);
      return { ...taken, failure, verdict: { status: "error", error: failure.message } };
    }
  }

  #describe(theme: string, { svg, width, height, diagnostics, inputs }: Shot): Omit<Outcome, "verdict"> {
    if (this.#named.theme !== theme) this.#named = { theme, inputs: new Set() };
    const fresh = [...inputs].filter((input) => !this.#named.inputs.has(input));
    for (const input of fresh) this.#named.inputs.add(input);
    return { rendered: { svg: hashOf(svg), size: { width, height }, diagnostics }, inputs: fresh };
  }
}
