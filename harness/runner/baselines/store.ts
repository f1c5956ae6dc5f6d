import { displayPath } from "../../base/diagnostics/format.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Snapshot } from "../../model/snapshot.ts";
import { ShotFolder } from "./shot-folder.ts";
import { formatSnapshot, isSnapshot, parseSnapshot } from "./snapshot-file.ts";

/** A picture with the snapshot that describes it. */
export interface Recording {
  readonly png: Buffer;
  readonly snapshot: Snapshot;
}

export interface Baseline {
  readonly png: Buffer;
  readonly snapshot: Snapshot | undefined;
  /** Whether the PNG is the very file that the snapshot was written for. */
  readonly intact: boolean;
}

const PNG = ".png";
const SNAPSHOT = ".txt";

export function toBaseline(png: Buffer, text: Buffer | undefined): Baseline {
  const snapshot = text && parseSnapshot(text.toString());
  return { png, snapshot, intact: snapshot?.pngHash === hashOf(png) };
}

/** Whether the baseline is known, without any drawing, to be the picture of the SVG with this hash. */
export function isPictureOf(baseline: Baseline | undefined, svgHash: string): boolean {
  return baseline?.intact === true && baseline.snapshot?.svgHash === svgHash;
}

/** The folder of recorded pictures: `THEME/SCENE.png`, each with its snapshot in `THEME/SCENE.txt`. */
export class BaselineStore {
  readonly #folder: ShotFolder;

  constructor(path: string) {
    this.#folder = new ShotFolder(path);
  }

  describe(name: string): string {
    return displayPath(this.#folder.pathOf(name, PNG));
  }

  read(name: string): Baseline | undefined {
    const png = this.#folder.read(name, PNG);
    return png && toBaseline(png, this.#folder.read(name, SNAPSHOT));
  }

  /** Spares reading and hashing the PNG. */
  readSnapshot(name: string): Snapshot | undefined {
    const text = this.#folder.read(name, SNAPSHOT);
    return text && parseSnapshot(text.toString());
  }

  /** Leaves a file alone if it would not change. Killed between the two, the snapshot no longer vouches for the PNG. */
  write(name: string, { png, snapshot }: Recording): void {
    const files = Object.entries({ [PNG]: png, [SNAPSHOT]: Buffer.from(formatSnapshot(snapshot)) });
    const changed = files.filter(([ending, bytes]) => !this.#folder.read(name, ending)?.equals(bytes));
    this.#folder.write(name, Object.fromEntries(changed));
  }

  /** The shots that have a picture here. */
  names(): string[] {
    return this.#folder.names(PNG);
  }

  /** The recorded shots that `isObsolete` picks. A picture with no snapshot of ours beside it is somebody else's. */
  obsolete(isObsolete: (name: string) => boolean): string[] {
    const isOurs = (name: string): boolean => isSnapshot(this.#folder.read(name, SNAPSHOT)?.toString() ?? "");
    return this.#folder.names(SNAPSHOT).filter(isObsolete).filter(isOurs);
  }

  /**
   * Removes obsolete baselines. Where letter case is ignored, one of them may be the very files of a `live` shot that was
   * renamed in case alone. Those get the new spelling instead.
   */
  prune(names: readonly string[], live: readonly string[] = []): void {
    const doomed = new Set(names);
    const spellings = new Map(live.map((name) => [name.toLowerCase(), name]));
    for (const name of this.obsolete((each) => doomed.has(each))) {
      const twin = spellings.get(name.toLowerCase());
      if (twin !== undefined && this.#folder.isSameFile(name, twin, PNG))
        this.#folder.respell(name, twin, [PNG, SNAPSHOT]);
      else this.remove(name);
    }
  }

  remove(name: string): void {
    this.#folder.remove(name, [PNG, SNAPSHOT]);
  }

  sweep(): void {
    this.#folder.sweep();
  }
}
