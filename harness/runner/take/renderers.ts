import { isAbsolute } from "node:path";
import type { Rendering } from "../../analysis/blame/locate.ts";
import { Files } from "../../base/files/files.ts";
import { guardedFiles } from "../../base/files/guard.ts";
import type { LoadedScene } from "../../model/scene.ts";
import { mainFile } from "../../model/theme-source.ts";
import { Renderer } from "../../toolkits/gtk2/render/renderer.ts";
import type { Extras, ThemeSource, Variant } from "../../toolkits/gtk2/render/types.ts";
import type { RenderSetup } from "../plan/render-setup.ts";
import { atRevision, type Revision } from "../revision/checkout.ts";

/** A renderer that reads themes through guarded files. */
export function createRenderer({ fonts, iconTheme, ...access }: RenderSetup): Promise<Renderer> {
  return Renderer.create({ fonts, iconTheme, createFiles: (theme) => guardedFiles(theme, access) });
}

/** Renders one shot at a time, however many are asked for at once. */
export class Studio {
  readonly #setup: RenderSetup;
  #renderer: Promise<Renderer> | undefined;
  #refused: { readonly key: string; readonly error: unknown } | undefined;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(setup: RenderSetup) {
    this.#setup = setup;
  }

  /** Rejects if the fonts or the icon theme cannot be used, which is no single shot's fault. */
  ready(): Promise<Renderer> {
    this.#renderer ??= createRenderer(this.#setup);
    return this.#renderer;
  }

  /** Between two shots the thread attends to its messages, so that the browser never waits long for work. */
  render(theme: ThemeSource, scene: LoadedScene, variant: Variant, extras?: Extras): Promise<Rendering> {
    const rendering = this.#turn.then(async () => {
      const renderer = await this.ready();
      this.#load(renderer, theme, variant);
      return { shot: await renderer.render(theme, scene, variant, extras), root: this.#setup.root };
    });
    const rest = (): Promise<void> => new Promise(setImmediate);
    this.#turn = rendering.then(rest, rest);
    return rendering;
  }

  /** Refusing a theme can take seconds, which must not be spent again on each of its shots. */
  #load(renderer: Renderer, theme: ThemeSource, variant: Variant): void {
    const key = JSON.stringify([theme, variant.locale, variant.qtrc]);
    if (this.#refused?.key === key) throw this.#refused.error;
    try {
      renderer.load(theme, variant);
    } catch (error) {
      this.#refused = { key, error };
      throw error;
    }
  }
}

/** Renders today's scenes with the theme's files as they were at a git revision. */
export class EarlierStudio {
  readonly #revision: Revision;
  readonly #studio: Studio;

  constructor({ root, allow, fonts, iconTheme }: RenderSetup, revision: Revision) {
    this.#revision = revision;
    this.#studio = new Studio({
      root: atRevision(revision, root),
      // Scenes name their images in the work tree.
      allow: [root, ...allow, ...allow.map((path) => atRevision(revision, path))],
      fonts: fonts.map((font) => this.#ifThere(font)),
      iconTheme: iconTheme && this.#ifThere(iconTheme),
    });
  }

  /** Undefined if the theme did not exist yet. */
  async render(theme: ThemeSource, scene: LoadedScene, variant: Variant): Promise<Rendering | undefined> {
    const existing = (path: string | undefined): string[] =>
      path === undefined ? [] : [atRevision(this.#revision, path)].filter((file) => new Files().isFile(file));
    if (existing(mainFile(theme)).length === 0) return undefined;
    const [[gtkrc], [xresources]] = [existing(theme.gtkrc), existing(theme.xresources)];
    const source = {
      ...theme,
      gtkrc,
      xresources,
      rc: theme.rc?.flatMap(existing),
      keyTheme: existing(theme.keyTheme)[0],
    };
    return this.#studio.render(source, scene, { ...variant, qtrc: existing(variant.qtrc)[0] });
  }

  #ifThere(path: string): string {
    const earlier = isAbsolute(path) ? atRevision(this.#revision, path) : path;
    const files = new Files();
    return files.isFile(earlier) || files.isFolder(earlier) ? earlier : path;
  }
}
