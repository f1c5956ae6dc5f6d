import { remember } from "../../base/cache/remember.ts";
import type { Extras, Renderer, RenderSetup, Variant } from "../../model/render.ts";
import type { LoadedScene } from "../../model/scene.ts";
import type { Shot } from "../../model/shot.ts";
import type { ThemeSource } from "../../model/theme-source.ts";
import type { Toolkit } from "../../model/toolkit.ts";

export interface RenderRequest {
  readonly toolkit: Toolkit;
  readonly theme: ThemeSource;
  readonly scene: LoadedScene;
  readonly variant: Variant;
  readonly extras?: Extras | undefined;
}

/** Enough for the scenes of a theme or two. A larger run renders the others twice. */
const MOST_KEPT = 256;

function keyOf({ toolkit, theme, scene, variant }: RenderRequest): string {
  return JSON.stringify([toolkit.name, theme, scene.file, variant]);
}

/**
 * Rendering is short and spread over much code. Inlining that code took V8 a sixth of a run's processor time, and made it
 * no faster. This waits until there is something to render, since Node loads its own modules more slowly afterwards.
 */
async function stopInlining(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
}

/** One renderer for each toolkit that is asked for. They render one shot at a time, however many are asked for at once. */
export class Renderers {
  readonly setup: RenderSetup;
  readonly #renderers = new Map<Toolkit, Promise<Renderer>>();
  readonly #ahead = new Map<string, Promise<Shot>>();
  #refused: { readonly key: string; readonly error: unknown } | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(setup: RenderSetup) {
    this.setup = setup;
  }

  /** Rejects if the fonts or the icon theme cannot be used, which is no single shot's fault. */
  of(toolkit: Toolkit): Promise<Renderer> {
    return remember(this.#renderers, toolkit, () => stopInlining().then(() => toolkit.createRenderer(this.setup)));
  }

  /** Renders a shot that will soon be asked for again, and keeps it until then. */
  renderAhead(request: RenderRequest): Promise<Shot> {
    const shot = this.render(request);
    if (this.#ahead.size < MOST_KEPT) this.#ahead.set(keyOf(request), shot);
    return shot;
  }

  /** Between two shots the thread attends to its messages, so that the browser never waits long for work. */
  render(request: RenderRequest): Promise<Shot> {
    const key = this.#ahead.size > 0 ? keyOf(request) : "";
    const kept = this.#ahead.get(key);
    this.#ahead.delete(key);
    if (kept) return kept;
    const shot = this.#turn.then(async () => {
      const renderer = await this.of(request.toolkit);
      this.#load(renderer, request);
      return renderer.render(request.theme, request.scene, request.variant, request.extras);
    });
    const rest = (): Promise<void> => new Promise(setImmediate);
    this.#turn = shot.then(rest, rest);
    return shot;
  }

  /** Refusing a theme can take seconds, which must not be spent again on each of its shots. */
  #load(renderer: Renderer, { toolkit, theme, variant }: RenderRequest): void {
    const key = JSON.stringify([toolkit.name, theme, variant.locale, variant.qtrc]);
    if (this.#refused?.key === key) throw this.#refused.error;
    try {
      renderer.load(theme, variant);
    } catch (error) {
      this.#refused = { key, error };
      throw error;
    }
  }
}
