import type { Position } from "../diagnostics/diagnostic.ts";
import { Files } from "./files.ts";

/** Has the files of one place read from another. */
export interface Relocation {
  locate(path: string): string;
  /** Called with a path that `locate` gave, before it is read. */
  prepare(path: string): void;
}

/** Reads through other `Files`, wherever a `Relocation` says. */
export class RelocatedFiles extends Files {
  readonly #disk: Files;
  readonly #relocation: Relocation;

  constructor(disk: Files, relocation: Relocation) {
    super();
    this.#disk = disk;
    this.#relocation = relocation;
  }

  override isFile(path: string): boolean {
    return this.#disk.isFile(this.#located(path));
  }

  override isFolder(path: string): boolean {
    return this.#disk.isFolder(this.#located(path));
  }

  override list(path: string): string[] {
    return this.#disk.list(this.#located(path));
  }

  override read(path: string, from?: Position, limit?: number): Buffer | undefined {
    const located = this.#located(path);
    this.#relocation.prepare(located);
    return this.#disk.read(located, from, limit);
  }

  #located(path: string): string {
    this.touched.add(path);
    return this.#relocation.locate(path);
  }
}
