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
  readonly renderers: Renderers;

  constructor({ root, allow, fonts, iconTheme }: RenderSetup, revision: Revision) {
    this.#revision = revision;
    this.renderers = new Renderers({
      root: atRevision(revision, root),
      // Scenes name their images in the work tree.
      allow: [root, ...allow, ...allow.map((path) => atRevision(revision, path))],
      fonts: fonts.map((font) => this.#ifThere(font)),
      iconTheme: iconTheme && this.#ifThere(iconTheme),
    });
  }

  /** Undefined if the theme did not exist yet. */
  async render(request: RenderRequest): Promise<ProjectShot | undefined> {
    const earlier = this.asItWas(request);
    return earlier && { shot: await this.renderers.render(earlier), root: this.renderers.setup.root };
  }

  /** A request for `renderers`, with the files of the revision. Undefined if the theme did not exist yet. */
  asItWas<R extends Pick<RenderRequest, "theme" | "variant">>(request: R): R | undefined {
    const { theme, variant } = request;
    const earlier = (path: string): string | undefined =>
      [atRevision(this.#revision, path)].find((file) => new Files().isFile(file));
    if (!earlier(mainFile(theme))) return undefined;
    return {
      ...request,
      theme: withFilesMoved(theme, earlier),
      variant: { ...variant, qtrc: variant.qtrc && earlier(variant.qtrc) },
    };
  }

  #ifThere(path: string): string {
    const earlier = isAbsolute(path) ? atRevision(this.#revision, path) : path;
    const files = new Files();
    return files.isFile(earlier) || files.isFolder(earlier) ? earlier : path;
  }
}
