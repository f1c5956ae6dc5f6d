import { isAbsolute } from "node:path";
import { Files } from "../../base/files/files.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { ProjectShot } from "../../model/shot.ts";
import { mainFile, withFilesMoved } from "../../model/theme-source.ts";
import { Renderers, type RenderRequest } from "../take/renderers.ts";
import { atRevision, type Revision } from "./checkout.ts";

/** Renders today's scenes with the theme's files as they were at a git revision. */
export class EarlierRenderers {
  readonly #revision: Revision;
  readonly #renderers: Renderers;

  constructor({ root, allow, fonts, iconTheme }: RenderSetup, revision: Revision) {
    this.#revision = revision;
    this.#renderers = new Renderers({
      root: atRevision(revision, root),
      // Scenes name their images in the work tree.
      allow: [root, ...allow, ...allow.map((path) => atRevision(revision, path))],
      fonts: fonts.map((font) => this.#ifThere(font)),
      iconTheme: iconTheme && this.#ifThere(iconTheme),
    });
  }

  /** Undefined if the theme did not exist yet. */
  async render({ theme, variant, ...request }: RenderRequest): Promise<ProjectShot | undefined> {
    const earlier = (path: string): string | undefined =>
      [atRevision(this.#revision, path)].find((file) => new Files().isFile(file));
    if (!earlier(mainFile(theme))) return undefined;
    const shot = await this.#renderers.render({
      theme: withFilesMoved(theme, earlier),
      variant: { ...variant, qtrc: variant.qtrc && earlier(variant.qtrc) },
      ...request,
    });
    return { shot, root: this.#renderers.setup.root };
  }

  #ifThere(path: string): string {
    const earlier = isAbsolute(path) ? atRevision(this.#revision, path) : path;
    const files = new Files();
    return files.isFile(earlier) || files.isFolder(earlier) ? earlier : path;
  }
}
