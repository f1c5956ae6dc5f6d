import { lstatSync } from "node:fs";
import { Fingerprints } from "../../base/files/fingerprints.ts";
import { projectFiles } from "../../base/files/project-files.ts";
import type { Settings } from "../settings.ts";

/** A file that changes in so many runs in a row is the build's. One that the user is known to edit gets more. */
const MOST_IN_A_ROW = { tracked: 3, saved: 10 };

/** A file that changed during the last run. */
interface Written {
  readonly fingerprint: string;
  readonly runsInARow: number;
}

function stampOf(path: string): string {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    return stats && !stats.isDirectory() ? `${stats.ctimeMs} ${stats.size} ${stats.ino}` : "";
  } catch {
    return ""; // A file stands where the path needs a folder.
  }
}

/**
 * Tells the user's saves from what a build writes into the project, so that `watch` neither loops nor loses a save.
 * Any file that git does not ignore may be a build's input.
 */
export class SourceChanges {
  #stamps: ReadonlyMap<string, string> = new Map();
  #tracked: ReadonlySet<string> = new Set();
  #written: ReadonlyMap<string, Written> | undefined;
  /** The files that have changed while nothing ran, and so are the user's. */
  readonly #saved = new Set<string>();

  /** All that is to be watched. */
  get paths(): Iterable<string> {
    return this.#stamps.keys();
  }

  /** What has changed since the last run ended. `inputs` are watched besides the project's files. */
  beforeRun(settings: Settings, inputs: readonly string[]): string[] {
    const isFirst = this.#stamps.size === 0;
    const changed = this.#look(settings, inputs);
    if (!isFirst) for (const path of changed) this.#saved.add(path);
    return changed;
  }

  /** Of what changed during the run, that which the user may have saved. */
  afterRun(settings: Settings, inputs: readonly string[]): string[] {
    const [stamps, earlier, fingerprints] = [this.#stamps, this.#written, new Fingerprints()];
    const written = this.#look(settings, inputs).map((path): [string, Written] => [
      path,
      { fingerprint: fingerprints.of(path), runsInARow: 1 + (earlier?.get(path)?.runsInARow ?? 0) },
    ]);
    this.#written = new Map(written);
    const mayBeSaved = ([path, { fingerprint, runsInARow }]: [string, Written]): boolean => {
      if (this.#tracked.has(path) || this.#saved.has(path)) {
        return (
          fingerprint !== earlier?.get(path)?.fingerprint &&
          runsInARow < MOST_IN_A_ROW[this.#saved.has(path) ? "saved" : "tracked"]
        );
      }
      return earlier !== undefined && Boolean(stamps.get(path)) && runsInARow === 1;
    };
    return written.filter(mayBeSaved).map(([path]) => path);
  }

  /** The paths that differ from the last look. */
  #look({ root, baselines, out }: Settings, inputs: readonly string[]): string[] {
    const { tracked, untracked } = projectFiles(root, [baselines, out]);
    const before = this.#stamps;
    const paths = new Set([...tracked, ...untracked, ...inputs]);
    this.#tracked = new Set(tracked);
    this.#stamps = new Map([...paths].map((path) => [path, stampOf(path)]));
    const now = (path: string): string => this.#stamps.get(path) ?? stampOf(path);
    return [...new Set([...paths, ...before.keys()])].filter((path) => now(path) !== (before.get(path) ?? ""));
  }
}
