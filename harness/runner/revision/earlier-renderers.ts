import { isAbsolute } from "node:path";
import { createSourceMap } from "../../analysis/sources/sources.ts";
import { remember } from "../../base/cache/remember.ts";
import { Files } from "../../base/files/files.ts";
import { realPath } from "../../base/files/paths.ts";
import type { Relocation } from "../../base/files/relocated.ts";
import type { RenderSetup } from "../../model/render.ts";
import type { ProjectShot } from "../../model/shot.ts";
import type { Mapping, SourceMap } from "../../model/source-map.ts";
import { mainFile, withFilesMoved } from "../../model/theme-source.ts";
import type { Toolkit } from "../../model/toolkit.ts";
import { Renderers, type RenderRequest } from "../take/renderers.ts";
import { LfsFiles } from "./lfs.ts";
import { atRevision, locate, type Revision } from "./revision.ts";

function exists(path: string): boolean {
  const files = new Files();
  return files.isFile(path) || files.isFolder(path);
}

/** Renders today's scenes with the theme's files as they were at a git revision. */
export class EarlierRenderers {
  readonly #revision: Revision;
  readonly #moved: Mapping;
  readonly #sourceMaps = new Map<Toolkit, Promise<SourceMap>>();
  readonly renderers: Renderers;

  constructor({ root, allow, fonts, iconTheme }: RenderSetup, revision: Revision) {
    // An icon theme or a font that the revision lacks belongs to today's config.
    const isNew = (path: string): boolean => !isAbsolute(path) || !exists(atRevision(revision, path));
    const kept = iconTheme && isNew(iconTheme) ? [...revision.kept, iconTheme] : revision.kept;
    const [lfs, located] = [new LfsFiles(revision.checkouts), new Map<string, string>()];
    const relocation: Relocation = {
      locate: (path) => remember(located, path, () => locate({ ...revision, kept }, path)),
      prepare: (path) => lfs.fetch(realPath(path)),
    };
    const earlier = (path: string): string => {
      if (isNew(path)) return path;
      relocation.prepare(atRevision(revision, path));
      return atRevision(revision, path);
    };
    this.#moved = {
      position: (at) => (isAbsolute(at.file) ? { ...at, file: relocation.locate(at.file) } : undefined),
    };
    this.#revision = revision;
    this.renderers = new Renderers({
      root: atRevision(revision, root),
      // Scenes name their images in the work tree, and ignored files are there too.
      allow: [root, ...allow, ...allow.map((path) => atRevision(revision, path))],
      relocation,
      fonts: fonts.map(earlier),
      iconTheme: iconTheme && earlier(iconTheme),
    });
  }

  /** Undefined if the theme did not exist yet. */
  async render(request: RenderRequest): Promise<ProjectShot | undefined> {
    const earlier = this.asItWas(request);
    const { root } = this.renderers.setup;
    const { toolkit } = request;
    const sourceMap = await remember(this.#sourceMaps, toolkit, () =>
      createSourceMap({ root, built: this.#revision.builds?.earlier }, toolkit.readsCss === true, this.#moved),
    );
    return earlier && { shot: await this.renderers.render(earlier), root, sourceMap };
  }

  /** A request for `renderers`, with the files of the revision. Undefined if the theme did not exist yet. */
  asItWas<R extends Pick<RenderRequest, "theme" | "variant">>(request: R): R | undefined {
    const { theme, variant } = request;
    const earlier = (path: string): string | undefined =>
      [atRevision(this.#revision, path)].find((file) => new Files().isFile(locate(this.#revision, file)));
    if (!earlier(mainFile(theme))) return undefined;
    return {
      ...request,
      theme: withFilesMoved(theme, earlier),
      variant: { ...variant, qtrc: variant.qtrc && earlier(variant.qtrc) },
    };
  }
}
