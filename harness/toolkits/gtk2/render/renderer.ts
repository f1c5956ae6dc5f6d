import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { Files } from "../../../base/files/files.ts";
import { ImageStore } from "../../../graphics/images/store.ts";
import { type Fonts, loadFonts } from "../../../graphics/text/typesetter.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import { IconTheme } from "../../common/icons/icon-theme.ts";
import { EngineSet } from "../engines/registry.ts";
import type { InlineRc } from "../rc/loader.ts";
import { loadTheme, type Theme } from "../style/theme.ts";
import { type Resources, shoot } from "./shoot.ts";
import type { Extras, Shot, ThemeSource, Variant } from "./types.ts";

/** Shots come grouped by theme, so only the last few themes are worth keeping. */
const THEMES_KEPT = 4;

export interface RendererOptions {
  /** Absolute paths of font files, beside the bundled ones. */
  readonly fonts?: readonly string[] | undefined;
  /** An icon theme's absolute path or installed name. */
  readonly iconTheme?: string | undefined;
  /** Makes the reader for a theme's files and for those that its shots name. */
  readonly createFiles?: ((theme: ThemeSource) => Files) | undefined;
}

/** Draws scenes as SVG, with no browser. Themes are read once, until `forget`. */
export class Renderer {
  readonly #options: RendererOptions;
  readonly #fonts: Fonts;
  readonly #images = new ImageStore();
  readonly #themes = new Map<string, Resources>();

  private constructor(options: RendererOptions, fonts: Fonts) {
    this.#options = options;
    this.#fonts = fonts;
  }

  static async create(options: RendererOptions = {}): Promise<Renderer> {
    return new Renderer(options, await loadFonts({ files: options.fonts }));
  }

  /** Throws an `InputError` for a scene or a theme that cannot be used. */
  async render(theme: ThemeSource, scene: LoadedScene, variant: Variant = {}, extras: Extras = {}): Promise<Shot> {
    const { rc: text } = scene.options;
    const inline =
      text === undefined ? [] : [{ text, at: { file: `<rc of scene ${scene.name}>`, line: 1, column: 1 } }];
    const resources = this.#resources(theme, inline, variant);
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

  /** The theme alone, with no scene's rc text. */
  load(theme: ThemeSource, variant: Variant = {}): Theme {
    return this.#resources(theme, [], variant).theme;
  }

  /** Drops the themes read so far, so that the next shots see changed files. */
  forget(): void {
    this.#themes.clear();
  }

  #resources(source: ThemeSource, inline: readonly InlineRc[], { locale, qtrc }: Variant): Resources {
    const key = JSON.stringify([source, inline, locale, qtrc]);
    let resources = this.#themes.get(key);
    if (!resources) {
      const { createFiles, iconTheme } = this.#options;
      const files = createFiles?.(source) ?? new Files();
      const engines = new EngineSet(files, qtrc);
      const environment = source.defaultFiles ? process.env : undefined;
      resources = {
        theme: loadTheme({ ...source, inline, locale, environment, files, engines: engines.find }),
        engines,
        files,
        iconTheme: iconTheme === undefined ? undefined : new IconTheme(iconTheme, files),
        fonts: this.#fonts,
        images: this.#images,
      };
    }
    this.#themes.delete(key);
    this.#themes.set(key, resources);
    for (const oldest of [...this.#themes.keys()].slice(0, -THEMES_KEPT)) this.#themes.delete(oldest);
    return resources;
  }
}
