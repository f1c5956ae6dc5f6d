import { BoundedCache } from "../../../base/cache/bounded-cache.ts";
import { Files } from "../../../base/files/files.ts";
import { ImageStore } from "../../../graphics/images/store.ts";
import { type Fonts, loadFonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, RenderSetup, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import type { FoundSpecimens, IsUsed } from "../../../model/specimens.ts";
import { IconTheme } from "../../common/icons/icon-theme.ts";
import { renderSettled } from "../../common/render-settled.ts";
import { filesFor, type Gtk3Source } from "../source.ts";
import { type CssTheme, loadTheme } from "../theme/theme.ts";
import { type Resources, renderScene } from "./render-scene.ts";
import type { Gtk3Shot } from "./types.ts";

/** Shots come grouped by theme, so only the last few themes are worth keeping. */
const THEMES_KEPT = 2;

export interface RendererOptions extends Partial<Pick<RenderSetup, "fonts" | "iconTheme">> {
  /** Makes the reader for a theme's files and for those that its shots name. */
  readonly createFiles?: ((theme: Gtk3Source) => Files) | undefined;
}

/** Draws scenes as SVG, with no browser. */
export class Gtk3Renderer {
  readonly #options: RendererOptions;
  readonly #fonts: Fonts;
  readonly #images = new ImageStore();
  readonly #themes = new BoundedCache<string, Resources>(THEMES_KEPT);

  private constructor(options: RendererOptions, fonts: Fonts) {
    this.#options = options;
    this.#fonts = fonts;
  }

  static async create(options: RendererOptions = {}): Promise<Gtk3Renderer> {
    return new Gtk3Renderer(options, await loadFonts({ files: options.fonts }));
  }

  /** A renderer whose themes can read only what `setup` allows. */
  static guarded(setup: RenderSetup): Promise<Gtk3Renderer> {
    return Gtk3Renderer.create({ ...setup, createFiles: (theme) => filesFor(theme, setup) });
  }

  /** Throws an `InputError` for a scene or a theme that cannot be used. */
  async render(source: Gtk3Source, scene: LoadedScene, variant: Variant = {}, extras: Extras = {}): Promise<Gtk3Shot> {
    const resources = this.#open(source);
    if (!scene.specimens)
      return renderSettled(scene, this.#images, () => renderScene(resources, scene, variant, extras));
    const { renderSheet } = await import("../specimens/render-sheet.ts");
    return renderSheet(resources, scene, variant);
  }

  async findSpecimens(source: Gtk3Source, variant: Variant, isUsed: IsUsed): Promise<FoundSpecimens> {
    const { findSpecimens } = await import("../specimens/find.ts");
    const resources = this.#open(source);
    return { sheets: findSpecimens(resources, variant, isUsed), inputs: resources.theme.files.touched };
  }

  load(source: Gtk3Source): CssTheme {
    return this.#open(source).theme;
  }

  /** Drops the themes that were read, so that the next use reads their files again. */
  forget(): void {
    this.#themes.clear();
  }

  #open(source: Gtk3Source): Resources {
    const { createFiles, iconTheme } = this.#options;
    return this.#themes.obtain(JSON.stringify(source), () => {
      const theme = loadTheme(source, createFiles?.(source) ?? new Files());
      return {
        theme,
        followsSettings: source.followsSettings ?? false,
        iconTheme: iconTheme === undefined ? undefined : new IconTheme(iconTheme, theme.files),
        fonts: this.#fonts,
        images: this.#images,
      };
    });
  }
}
