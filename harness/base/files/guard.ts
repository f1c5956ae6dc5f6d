import { resolve, sep } from "node:path";
import { InputError, type Position } from "../diagnostics/diagnostic.ts";
import { displayPath } from "../diagnostics/format.ts";
import { Files } from "./files.ts";
import { isInside, realPath } from "./paths.ts";

/** The kernel's files look regular, and hold such things as the environment of a CI job. */
const KERNEL_FOLDERS = ["/proc", "/sys"];

/** Reads only inside the given folders. Asking whether a file exists is allowed, so that reading it can say why not. */
export class GuardedFiles extends Files {
  readonly #folders: readonly string[];
  readonly #beyond: string;

  /** `beyond` describes all other places, to end a refusal with. */
  constructor(folders: readonly string[], beyond: string) {
    super();
    this.#beyond = beyond;
    this.#folders = folders.map((folder) => realPath(resolve(folder)));
  }

  override list(path: string): string[] {
    const names = super.list(path);
    return this.#refusal(path) ? [] : names;
  }

  override read(path: string, from?: Position, limit?: number): Buffer | undefined {
    const refusal = this.isFile(path) ? this.#refusal(path) : undefined;
    if (refusal) throw new InputError(`${displayPath(path)} is not read: ${refusal}`, from);
    return super.read(path, from, limit);
  }

  #refusal(path: string): string | undefined {
    const real = realPath(path);
    const it = real === resolve(path) ? "it lies" : "it is a link to a place";
    if (real.toLowerCase().split(sep).includes(".git")) return `${it} inside .git`;
    if (KERNEL_FOLDERS.some((folder) => isInside(real, folder))) return `${it} among the kernel's files`;
    return this.#folders.some((folder) => isInside(real, folder)) ? undefined : `${it} ${this.#beyond}`;
  }
}
