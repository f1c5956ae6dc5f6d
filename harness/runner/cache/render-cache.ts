import { remember } from "../../base/cache/remember.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import { hashOf } from "../../base/files/hash.ts";
import { standardFolders } from "../../base/files/standard-folders.ts";
import type { Size } from "../../base/geometry/rect.ts";
import type { RenderSetup } from "../../model/render.ts";
import { mainFile } from "../../model/theme-source.ts";
import type { SceneSummary } from "../plan/scenes.ts";
import type { PlannedShot } from "../plan/shots.ts";
import type { NamedTheme } from "../plan/themes.ts";
import type { Cache } from "./cache.ts";

/** What is left of a shot when only its hash is needed. */
export interface ShotSummary {
  readonly svgHash: string;
  readonly size: Size;
  readonly diagnostics: readonly Diagnostic[];
}

type Remembered = ShotSummary & { readonly key: string };

interface ThemeRecord {
  readonly shots: Map<string, Remembered>;
  readonly inputs: Set<string>;
  changed: boolean;
}

/** The SVG hash of each shot. A theme's shots are kept together, and forgotten together when one of its files changes. */
export class RenderCache {
  readonly #cache: Cache;
  readonly #setup: RenderSetup;
  readonly #themes = new Map<NamedTheme, ThemeRecord>();
  readonly #sceneKeys = new Map<SceneSummary, string>();

  constructor(cache: Cache, setup: RenderSetup) {
    this.#cache = cache;
    this.#setup = setup;
  }

  /** Every path that the themes' shots depend on. */
  get inputs(): string[] {
    return [...this.#themes.values()].flatMap(({ inputs }) => [...inputs]);
  }

  recall(shot: PlannedShot): ShotSummary | undefined {
    const found = this.#recordOf(shot.theme).shots.get(shot.name);
    return found && found.key === this.#shotKey(shot) ? found : undefined;
  }

  remember(shot: PlannedShot, summary: ShotSummary | undefined, inputs: readonly string[]): void {
    const record = this.#recordOf(shot.theme);
    for (const input of inputs) record.inputs.add(input);
    const dependsOnMachine = Object.values(shot.theme.source).some((part) => part.dependsOnMachine);
    if (!summary || !shot.scene.cacheable || dependsOnMachine) return;
    record.shots.set(shot.name, { ...summary, key: this.#shotKey(shot) });
    record.changed = true;
  }

  save(): void {
    const sceneInputs = [...this.#sceneKeys.keys()].flatMap(({ inputs }) => inputs);
    if (!sceneInputs.every((path) => this.#cache.fingerprints.isSettled(path))) return;
    for (const [theme, { shots, inputs, changed }] of this.#themes) {
      if (changed) this.#cache.put(this.#themeKey(theme), [...shots], [...inputs]);
    }
  }

  #themeKey(theme: NamedTheme): unknown {
    return ["theme", theme, this.#setup, standardFolders("themes"), standardFolders("icons")];
  }

  #shotKey({ scene, variant }: PlannedShot): string {
    const { fingerprints } = this.#cache;
    const sceneKey = remember(this.#sceneKeys, scene, () =>
      hashOf(...scene.inputs.map((path) => `${path}\0${fingerprints.of(path)}\0`)),
    );
    return hashOf(sceneKey, JSON.stringify([variant, scene.sheet?.drawn]));
  }

  #recordOf(theme: NamedTheme): ThemeRecord {
    return remember(this.#themes, theme, () => {
      const entry = this.#cache.get<[string, Remembered][]>(this.#themeKey(theme));
      const inputs = new Set([mainFile(theme.source), ...this.#setup.fonts, ...Object.keys(entry?.inputs ?? {})]);
      return { shots: new Map(entry?.value), inputs, changed: false };
    });
  }
}
