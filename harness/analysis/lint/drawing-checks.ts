import { join } from "node:path";
import { placeScene } from "../../app/load-scene.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import type { PlannedShot } from "../../runner/plan/plan.ts";
import { prepareRun } from "../../runner/plan/prepare.ts";
import { GALLERY } from "../../runner/plan/scene-files.ts";
import type { SceneShelf } from "../../runner/plan/scenes.ts";
import type { Settings } from "../../runner/settings.ts";
import { createRenderer } from "../../runner/take/renderers.ts";
import type { Easel } from "../../toolkits/gtk2/lint/check.ts";
import type { DrawingCheck } from "../../toolkits/gtk2/lint/checks.ts";
import type { Renderer } from "../../toolkits/gtk2/render/renderer.ts";
import type { ThemeSource } from "../../toolkits/gtk2/render/types.ts";
import type { Findings } from "./findings.ts";

type Rasterizer = Pick<Easel, "rasterize">;

/** A fault looks the same in a mirror, so each scene is judged in its first direction only. */
function withoutMirrors(shots: readonly PlannedShot[]): PlannedShot[] {
  const kept = new Map<string, PlannedShot>();
  for (const shot of shots) {
    const key = JSON.stringify([shot.theme.name, shot.scene.file, { ...shot.variant, direction: undefined }]);
    if (!kept.has(key)) kept.set(key, shot);
  }
  return [...kept.values()];
}

/** A scene that cannot be drawn is a finding, and the others are still judged. */
async function attempt(findings: Findings, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof FatalError) throw error;
    findings.add([error.toDiagnostic()]);
  }
}

/** The scenes that themes are judged on: the project's own and themeshot's, unless `--scenes` picks others. */
export class Gallery {
  readonly #shots: readonly PlannedShot[];
  readonly #shelf: SceneShelf;
  readonly #renderer: Renderer;
  readonly #rasterizer: Rasterizer;

  private constructor(shots: readonly PlannedShot[], shelf: SceneShelf, renderer: Renderer, rasterizer: Rasterizer) {
    this.#shots = shots;
    this.#shelf = shelf;
    this.#renderer = renderer;
    this.#rasterizer = rasterizer;
  }

  static async open(settings: Settings, rasterizer: Rasterizer): Promise<Gallery> {
    const plan = (scenes: readonly string[] | undefined, shelf?: SceneShelf) =>
      prepareRun({ ...settings, filter: [], flags: { ...settings.flags, ...(scenes && { scenes }) } }, shelf);
    const own = await plan(undefined);
    const isEnough = settings.flags.scenes || own.scenes.some(({ file }) => file.startsWith(GALLERY));
    const shots = withoutMirrors([...own.shots, ...(isEnough ? [] : (await plan([GALLERY], own.shelf)).shots)]);
    return new Gallery(shots, own.shelf, await createRenderer(own.render), rasterizer);
  }

  async judge(themeName: string, checks: readonly DrawingCheck[], findings: Findings): Promise<void> {
    const planned = this.#shots.filter(({ theme }) => theme.name === themeName);
    const source = planned[0]?.theme.source;
    if (!source) return;
    const easel = this.#easel(source);
    for (const { scene, variant } of planned) {
      await attempt(findings, async () => {
        const shot = await this.#renderer.render(source, await this.#shelf.get(scene.file), variant);
        const judged = checks.map((check) => check.shot?.({ ...shot, scene: scene.name }, easel) ?? []);
        findings.add((await Promise.all(judged)).flat());
      });
    }
    for (const check of checks) await attempt(findings, async () => findings.add((await check.theme?.(easel)) ?? []));
  }

  #easel(source: ThemeSource): Easel {
    return {
      render: async (scene) => this.#renderer.render(source, await placeScene(scene, join(GALLERY, "specimen"))),
      rasterize: (picture) => this.#rasterizer.rasterize(picture),
    };
  }
}
