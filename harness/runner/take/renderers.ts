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

/** One renderer for each toolkit that is asked for. They render one shot at a time, however many are asked for at once. */
export class Renderers {
  readonly setup: RenderSetup;
  readonly #renderers = new Map<Toolkit, Promise<Renderer>>();
  #refused: { readonly key: string; readonly error: unknown } | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(setup: RenderSetup) {
    this.setup = setup;
  }

  /** Rejects if the fonts or the icon theme cannot be used, which is no single shot's fault. */
  of(toolkit: Toolkit): Promise<Renderer> {
    return remember(this.#renderers, toolkit, () => toolkit.createRenderer(this.setup));
  }

  /** Between two shots the thread attends to its messages, so that the browser never waits long for work. */
  render(request: RenderRequest): Promise<Shot> {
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
