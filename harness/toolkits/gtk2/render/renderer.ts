import { BoundedCache } from "../../../base/cache/bounded-cache.ts";
import { Files } from "../../../base/files/files.ts";
import { ImageStore } from "../../../graphics/images/store.ts";
import { type Fonts, loadFonts } from "../../../graphics/text/typesetter.ts";
import type { Extras, RenderSetup, Variant } from "../../../model/render.ts";
import type { LoadedScene } from "../../../model/scene.ts";
import type { FoundSpecimens, IsUsed } from "../../../model/specimens.ts";
import { renderSettled } from "../../common/render-settled.ts";
import type { InlineRc } from "../rc/loader.ts";
import { filesFor, type Gtk2Source } from "../source.ts";
import type { Theme } from "../style/theme.ts";
import type { Application } from "../widgets/context.ts";
import { type OpenedTheme, openTheme } from "./open-theme.ts";
import { renderScene } from "./render-scene.ts";
import type { Gtk2Shot } from "./types.ts";

/** Shots come grouped by theme, so only the last few themes are worth keeping. */
const THEMES_KEPT = 4;

export interface RendererOptions extends Partial<Pick<RenderSetup, "fonts" | "iconTheme">> {
  /** Makes the reader for a theme's files and for those that its shots name. */
  readonly createFiles?: ((theme: Gtk2Source) => Files) | undefined;
}

/** Draws scenes as SVG, with no browser. Themes are read once, until `forget`. */
export class Gtk2Renderer {
  readonly #options: RendererOptions;
  readonly #fonts: Fonts;
  readonly #images = new ImageStore();
  readonly #themes = new BoundedCache<string, OpenedTheme>(THEMES_KEPT);

  private constructor(options: RendererOptions, fonts: Fonts) {
    this.#options = options;
    this.#fonts = fonts;
  }

  static async create(options: RendererOptions = {}): Promise<Gtk2Renderer> {
    return new Gtk2Renderer(options, await loadFonts({ files: options.fonts }));
  }

  /** A renderer whose themes can read only what `setup` allows. */
  static guarded(setup: RenderSetup): Promise<Gtk2Renderer> {
    return Gtk2Renderer.create({ ...setup, createFiles: (theme) => filesFor(theme, setup) });
  }

  /** Throws an `InputError` for a scene or a theme that cannot be used. */
  async render(
    source: Gtk2Source,
    scene: LoadedScene,
    variant: Variant = {},
    extras: Extras = {},
    application?: Application,
  ): Promise<Gtk2Shot> {
    const { rc: text } = scene.options;
    const inline =
      text === undefined ? [] : [{ text, at: { file: `<rc of scene ${scene.name}>`, line: 1, column: 1 } }];
    const resources = { fonts: this.#fonts, images: this.#images, application, ...this.#open(source, inline, variant) };
    const { specimens } = scene;
    if (!specimens) return renderSettled(scene, this.#images, () => renderScene(resources, scene, variant, extras));
    const { renderSheet } = await import("../specimens/render-sheet.ts");
    return renderSettled(scene, this.#images, () => renderSheet(resources, specimens, variant));
  }

  async findSpecimens(source: Gtk2Source, variant: Variant, isUsed: IsUsed): Promise<FoundSpecimens> {
    const { findSpecimens } = await import("../specimens/find.ts");
    const shared = {
      fonts: this.#fonts,
      images: this.#images,
      application: undefined,
      ...this.#open(source, [], variant),
    };
    return {
      sheets: await renderSettled({ file: source.gtkrc ?? "" }, this.#images, () =>
        findSpecimens(shared, variant, isUsed),
      ),
      inputs: shared.files.touched,
    };
  }

  /** The theme alone, with no scene's rc text. */
  load(source: Gtk2Source, variant: Variant = {}): Theme {
    return this.#open(source, [], variant).theme;
  }

  /** Drops the themes read so far, so that the next shots see changed files. */
  forget(): void {
    this.#themes.clear();
  }

  #open(source: Gtk2Source, inline: readonly InlineRc[], { locale, qtrc }: Variant): OpenedTheme {
    const { createFiles, iconTheme } = this.#options;
    return this.#themes.obtain(JSON.stringify([source, inline, locale, qtrc]), () =>
      openTheme(source, createFiles?.(source) ?? new Files(), { inline, locale, qtrc, iconTheme }),
    );
  }
}
