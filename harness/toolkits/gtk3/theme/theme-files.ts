import { dirname, isAbsolute, join, posix, resolve, sep } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { Files } from "../../../base/files/files.ts";
import { type Bundle, readBundle } from "../../../base/files/gresource.ts";
import { LIMITS } from "../../../base/files/limits.ts";

const ADDRESS = /^([a-z][a-z\d+.-]*):(?:\/\/[^/]*)?(.*)$/is;

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/**
 * A theme's files, with each resource bundle seen as a folder: `resource:///org/x.css` in `/a/gtk.gresource` has the
 * path `/a/gtk.gresource/org/x.css`. An address that leads nowhere is kept in angle brackets.
 */
export class ThemeFiles extends Files {
  override readonly touched: Set<string>;
  readonly #files: Files;
  readonly #bundlePaths: readonly string[];
  readonly #bundles = new Map<string, Bundle>();

  /** An earlier bundle hides a later one's files. None is read before an address needs it. */
  constructor(files: Files, bundles: readonly string[]) {
    super();
    this.touched = files.touched;
    this.#files = files;
    this.#bundlePaths = bundles;
  }

  /** The path for what the style sheet `from` names. */
  readonly locate = (address: string, from: string, isUrl: boolean): string => {
    const [, scheme, rest = ""] = (isUrl && ADDRESS.exec(address)) || [];
    if (scheme?.toLowerCase() === "resource") return this.#locateResource(posix.resolve("/", decoded(rest)));
    if (scheme?.toLowerCase() === "file") return resolve("/", decoded(rest));
    if (scheme) return `<${address.slice(0, 60)}>`;
    const inside = this.#split(from)?.path;
    if (inside === undefined) return resolve(dirname(from), address);
    return this.#locateResource(posix.resolve(posix.dirname(inside), address));
  };

  override isFile(path: string): boolean {
    const resource = this.#split(path);
    return resource ? this.#open(resource.bundle).has(resource.path) : isAbsolute(path) && this.#files.isFile(path);
  }

  override isFolder(path: string): boolean {
    return this.#files.isFolder(path);
  }

  override list(path: string): string[] {
    return this.#files.list(path);
  }

  override read(path: string, from?: Position, limit: number = LIMITS.fileBytes): Buffer | undefined {
    const resource = this.#split(path);
    if (!resource) return isAbsolute(path) ? this.#files.read(path, from, limit) : undefined;
    const bytes = this.#open(resource.bundle).get(resource.path)?.();
    if (bytes && bytes.length > limit)
      throw new InputError(`${path} has ${bytes.length} bytes; the limit is ${limit}`, from);
    return bytes;
  }

  #locateResource(path: string): string {
    const bundle = this.#bundlePaths.find((candidate) => this.#open(candidate).has(path));
    return bundle === undefined ? `<resource://${path}>` : join(bundle, path);
  }

  #split(path: string): { bundle: string; path: string } | undefined {
    const bundle = this.#bundlePaths.find((candidate) => path.startsWith(candidate + sep));
    return bundle === undefined ? undefined : { bundle, path: path.slice(bundle.length).replaceAll(sep, "/") };
  }

  #open(path: string): Bundle {
    return remember(this.#bundles, path, () => {
      const bytes = this.#files.read(path);
      return bytes ? readBundle(bytes, path) : new Map();
    });
  }
}
