import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import { remember } from "../../base/cache/remember.ts";
import type { Extras, Renderer, RenderSetup, Variant } from "../../model/render.ts";
import type { LoadedScene } from "../../model/scene.ts";
import type { LoadedTheme } from "../../model/shot.ts";
import type { ThemeSource } from "../../model/theme-source.ts";
import { Gtk2Renderer } from "../gtk2/render/renderer.ts";
import type { Gtk2Shot } from "../gtk2/render/types.ts";
import { gtk2Source } from "../gtk2/source.ts";
import { withResources } from "./declarations.ts";
import { loadResources, type Resources } from "./load.ts";
import { resourceSource, XRESOURCES } from "./source.ts";
import { emacsApplication } from "./widgets/application.ts";

/** Shots come grouped by theme, so only the last few files are worth keeping. */
const FILES_KEPT = 4;

interface ResourceFile {
  readonly resources: Resources;
  readonly inputs: ReadonlySet<string>;
  /** Each GTK 2 theme that it has been drawn with, and the two as one. */
  readonly themes: WeakMap<LoadedTheme, LoadedTheme>;
}

function joined({ resources, themes }: ResourceFile, gtk: LoadedTheme): LoadedTheme {
  return remember(themes, gtk, () => withResources(gtk, resources));
}

/** Has GTK 2's renderer draw a scene, with Emacs's widgets among GTK's. */
export class EmacsRenderer implements Renderer<Gtk2Shot> {
  readonly #setup: RenderSetup;
  readonly #gtk: Gtk2Renderer;
  readonly #files = new BoundedCache<string, ResourceFile>(FILES_KEPT);

  private constructor(setup: RenderSetup, gtk: Gtk2Renderer) {
    this.#setup = setup;
    this.#gtk = gtk;
  }

  static async create(setup: RenderSetup): Promise<EmacsRenderer> {
    return new EmacsRenderer(setup, await Gtk2Renderer.guarded(setup));
  }

  load(theme: ThemeSource, variant: Variant): LoadedTheme {
    const gtk = this.#gtk.load(gtk2Source(theme), variant);
    return joined(this.#read(theme), gtk);
  }

  async render(theme: ThemeSource, scene: LoadedScene, variant: Variant, extras?: Extras): Promise<Gtk2Shot> {
    const file = this.#read(theme);
    const shot = await this.#gtk.render(gtk2Source(theme), scene, variant, extras, emacsApplication(file.resources));
    return {
      ...shot,
      theme: joined(file, shot.theme),
      diagnostics: [...file.resources.diagnostics, ...shot.diagnostics],
      inputs: new Set([...shot.inputs, ...file.inputs]),
    };
  }

  #read(theme: ThemeSource): ResourceFile {
    return this.#files.obtain(JSON.stringify([theme[XRESOURCES]]), () => {
      const source = resourceSource(theme, this.#setup);
      return { resources: loadResources(source), inputs: source.files.touched, themes: new WeakMap() };
    });
  }
}
