import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { Files } from "../../../base/files/files.ts";
import { ImageStore } from "../../../graphics/images/store.ts";
import { type Fonts, loadFonts } from "../../../graphics/text/typesetter.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { IconTheme } from "../../common/icons/icon-theme.ts";
import { loadTheme } from "../theme/theme.ts";
import { type Resources, shoot } from "./shoot.ts";
import type { CssSource, Extras, Shot, Variant } from "./types.ts";

export interface RendererOptions {
  /** Absolute paths of font files, beside the bundled ones. */
  readonly fonts?: readonly string[] | undefined;
  /** An icon theme's absolute path or installed name. */
  readonly iconTheme?: string | undefined;
}

/** Draws scenes as SVG, with no browser. It keeps the theme that it read last. */
export class Renderer {
  readonly #options: RendererOptions;
  readonly #fonts: Fonts;
  readonly #images = new ImageStore();
  #last: { readonly key: string; readonly resources: Resources } | undefined;

  private constructor(options: RendererOptions, fonts: Fonts) {
    this.#options = options;
    this.#fonts = fonts;
  }

  static async create(options: RendererOptions = {}): Promise<Renderer> {
    return new Renderer(options, await loadFonts({ files: options.fonts }));
  }

  /** Throws an `InputError` for a scene or a theme that cannot be used. */
  async render(source: CssSource, scene: LoadedScene, variant: Variant = {}, extras: Extras = {}): Promise<Shot> {
    const resources = this.#resources(source);
    try {
      let shot: Shot;
      // Some image formats decode asynchronously. A shot that met one is taken again once it is ready.
      do shot = shoot(resources, scene, variant, extras);
      while (await this.#images.settle());
      return shot;
    } catch (error) {
      if (!(error instanceof InputError) || error.at) throw error;
      throw new InputError(error.message, { file: scene.file, line: 1, column: 1 });
    }
  }

  #resources(source: CssSource): Resources {
    const key = JSON.stringify(source);
    if (this.#last?.key === key) return this.#last.resources;
    const theme = loadTheme(source, new Files());
    const name = this.#options.iconTheme;
    const iconTheme = name === undefined ? undefined : new IconTheme(name, theme.files);
    const resources = { theme, iconTheme, fonts: this.#fonts, images: this.#images };
    this.#last = { key, resources };
    return resources;
  }
}
