import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { FatalError } from "../../base/diagnostics/fatal.ts";
import { BUILD, withoutBuildFolder } from "../../base/files/build-folder.ts";
import { cacheFolder } from "../../base/files/cache-folder.ts";
import { Fingerprints } from "../../base/files/fingerprints.ts";
import { hashOf } from "../../base/files/hash.ts";
import { writeAtomically } from "../../base/files/write.ts";
import { buildId } from "./build-id.ts";

export interface Entry<T> {
  readonly value: T;
  /** The paths that the value was made from, each with its fingerprint. */
  readonly inputs: Readonly<Record<string, string>>;
}

const FOLDER = "results-1";
const KEPT_MS = 14 * 24 * 60 * 60 * 1000;

export interface CacheOptions {
  /** Identifies the running code. */
  readonly build?: () => string;
  /** Where this run's themes were built. An entry serves every run, so it holds a stand-in for that folder. */
  readonly buildFolder?: string | undefined;
}

function readEntry<T>(file: string, buildFolder: string): (Entry<T> & { readonly build: string }) | undefined {
  try {
    return JSON.parse(readFileSync(file, "utf8").replaceAll(BUILD, () => JSON.stringify(buildFolder).slice(1, -1)));
  } catch {
    return undefined;
  }
}

/** Values from earlier runs on this machine. One is returned only while the code and all of its inputs are unchanged. */
export class Cache {
  readonly fingerprints = new Fingerprints();
  readonly #folder: string | undefined;
  readonly #build: () => string;
  readonly #buildFolder: string;
  #swept = false;

  constructor(enabled: boolean, { build = buildId, buildFolder = BUILD }: CacheOptions = {}) {
    this.#buildFolder = buildFolder;
    this.#build = build;
    this.#folder = enabled ? join(cacheFolder(), FOLDER) : undefined;
  }

  get<T>(key: unknown): Entry<T> | undefined {
    const entry = this.#folder ? readEntry<T>(this.#fileOf(this.#folder, key), this.#buildFolder) : undefined;
    if (!entry || entry.build !== this.#build()) return undefined;
    return Object.entries(entry.inputs).every(([path, was]) => this.fingerprints.of(path) === was) ? entry : undefined;
  }

  /** Keeps nothing if an input changed during the run, or if there is no room. */
  put(key: unknown, value: unknown, paths: readonly string[]): void {
    if (!this.#folder) return;
    const inputs = Object.fromEntries(paths.map((path) => [path, this.fingerprints.of(path)]));
    if (!paths.every((path) => this.fingerprints.isSettled(path))) return;
    try {
      const entry = JSON.stringify({ build: this.#build(), inputs, value });
      writeAtomically([this.#fileOf(this.#folder, key), withoutBuildFolder(entry)]);
      this.#sweep(this.#folder);
    } catch (error) {
      if (!(error instanceof FatalError)) throw error;
    }
  }

  #fileOf(folder: string, key: unknown): string {
    return join(folder, `${hashOf(withoutBuildFolder(JSON.stringify(key)))}.json`);
  }

  #sweep(folder: string): void {
    if (this.#swept) return;
    this.#swept = true;
    for (const file of readdirSync(folder).map((name) => join(folder, name))) {
      const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - written > KEPT_MS) rmSync(file, { force: true });
    }
  }
}
