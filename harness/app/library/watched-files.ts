import type { Position } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { Fingerprints } from "../../base/files/fingerprints.ts";

/** Reads through other `Files`, remembers what each path held, and stands text in for some paths. */
export class WatchedFiles extends Files {
  readonly #disk: Files;
  readonly #texts: ReadonlyMap<string, Buffer>;
  #seen = new Fingerprints();

  constructor(disk: Files, texts: ReadonlyMap<string, Buffer>) {
    super();
    this.#disk = disk;
    this.#texts = texts;
  }

  override isFile(path: string): boolean {
    return this.#texts.has(path) || this.#disk.isFile(this.#noted(path));
  }

  override isFolder(path: string): boolean {
    return this.#disk.isFolder(this.#noted(path));
  }

  override list(path: string): string[] {
    return this.#disk.list(this.#noted(path));
  }

  override read(path: string, from?: Position, limit?: number): Buffer | undefined {
    return this.#texts.get(path) ?? this.#disk.read(this.#noted(path), from, limit);
  }

  /** Whether any path holds something else than when it was first looked at. If so, watching starts afresh. */
  takeChanges(): boolean {
    const now = new Fingerprints();
    if ([...this.touched].every((path) => now.of(path) === this.#seen.of(path))) return false;
    this.touched.clear();
    this.#seen = new Fingerprints();
    return true;
  }

  #noted(path: string): string {
    this.touched.add(path);
    this.#seen.of(path);
    return path;
  }
}
