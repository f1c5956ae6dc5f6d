import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import { Files } from "../../base/files/files.ts";
import { realPath } from "../../base/files/paths.ts";

/** An editor's save is several events in a row. */
const QUIET_MS = 12;

function withAncestors(paths: Iterable<string>): Set<string> {
  const all = new Set(paths);
  for (const path of all) all.add(dirname(path));
  return all;
}

/** Tells when files change, appear or go. It watches their folders, since editors save by replacing a file. */
export class Watcher {
  readonly #onChange: (paths: readonly string[]) => void;
  readonly #mayBeInput: (name: string) => boolean;
  readonly #folders = new Map<string, FSWatcher>();
  readonly #changed = new Set<string>();
  #paths: ReadonlySet<string> = new Set();
  #timer: NodeJS.Timeout | undefined;

  /** A file that is not watched counts too, if it lies beside one that is and `mayBeInput` accepts its name. */
  constructor(onChange: (paths: readonly string[]) => void, mayBeInput: (name: string) => boolean) {
    this.#mayBeInput = mayBeInput;
    this.#onChange = onChange;
  }

  /** Watches these paths in place of the earlier ones. They need not exist. */
  watch(paths: Iterable<string>): void {
    const files = new Files();
    const named = [...paths].flatMap((path) => [path, realPath(path)]);
    const nearest = (path: string): string =>
      files.isFolder(path) || dirname(path) === path ? path : nearest(dirname(path));
    const folders = new Set([...new Set(named.map(dirname))].map(nearest));
    this.#paths = withAncestors(named);
    for (const folder of this.#folders.keys()) if (!folders.has(folder)) this.#drop(folder);
    for (const folder of folders) if (!this.#folders.has(folder)) this.#add(folder);
  }

  close(): void {
    clearTimeout(this.#timer);
    this.watch([]);
  }

  #add(folder: string): void {
    const watcher = watch(folder, (_event, name) => this.#notice(folder, name ?? ""));
    this.#folders.set(
      folder,
      watcher.on("error", () => this.#drop(folder)),
    );
  }

  #drop(folder: string): void {
    this.#folders.get(folder)?.close();
    this.#folders.delete(folder);
  }

  #notice(folder: string, name: string): void {
    const path = join(folder, name);
    // A folder that git removes and makes again needs a new watcher.
    const isOwnEnd = join(dirname(folder), name) === folder;
    if (isOwnEnd) this.#drop(folder);
    else if (!this.#paths.has(path) && (name.startsWith(".") || !this.#mayBeInput(name))) return;
    this.#changed.add(path);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const changed = [...this.#changed];
      this.#changed.clear();
      this.#onChange(changed);
    }, QUIET_MS);
  }
}
