import { remember } from "../../base/cache/remember.ts";
import { type Diagnostic, Diagnostics } from "../../base/diagnostics/diagnostic.ts";
import { expandGlob } from "../../base/files/glob.ts";
import { byText, realPath } from "../../base/files/paths.ts";
import type { InventoryItem } from "../../model/declarations.ts";
import { isInFile } from "../../model/origin.ts";
import type { LoadedTheme, Shot } from "../../model/shot.ts";
import { loadingOf } from "../lint/not-loaded.ts";
import { placeKey, placesUsedBy } from "./used.ts";

const IMAGE_FILES = "**/*.{png,xpm,xbm,bmp,gif,jpg,jpeg,svg}";

/** One that a shot uses is never `dead`. */
export interface CoveredLine extends InventoryItem {
  /** How many shots depend on it. */
  readonly shots: number;
  /** Whether a picture has it. A line that is used and not drawn is only listed as text on a sheet of specimens. */
  readonly isDrawn: boolean;
}

export type Status = "used" | "dead" | "unshown";

export function statusOf({ shots, dead }: CoveredLine): Status {
  if (shots > 0) return "used";
  return dead ? "dead" : "unshown";
}

export function isOnlyListed({ shots, isDrawn }: CoveredLine): boolean {
  return shots > 0 && !isDrawn;
}

export interface Coverage {
  readonly shots: number;
  /** By file, each in the order of its lines. */
  readonly files: ReadonlyMap<string, readonly CoveredLine[]>;
  /** Each image that a line names. */
  readonly images: ReadonlyMap<string, Status>;
  /** Images in a theme's own folder that no line names. */
  readonly strays: readonly string[];
  /** Files beside a theme's that no theme of this run reads. */
  readonly unread: readonly string[];
  /** What kept a theme from being read in full, or a shot from being taken. */
  readonly errors: readonly Diagnostic[];
}

export function byFile(lines: Iterable<CoveredLine>): Coverage["files"] {
  const files = new Map<string, CoveredLine[]>();
  const sorted = [...lines].sort(
    ({ origin: { at: a } }, { origin: { at: b } }) => byText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
  for (const line of sorted) remember(files, line.origin.at.file, () => []).push(line);
  return files;
}

/** Adds up what themes declare, and what their shots use of it. */
export class CoverageCounter {
  readonly errors = new Diagnostics();
  readonly #themes = new WeakSet<LoadedTheme>();
  readonly #declared = new Map<string, InventoryItem>();
  readonly #namedImages = new Set<string>();
  readonly #liveImages = new Set<string>();
  readonly #imageFolders = new Set<string>();
  readonly #sources = new Set<string>();
  readonly #otherFiles = new Map<string, readonly string[]>();
  readonly #shotsUsing = new Map<string, number>();
  readonly #drawn = new Set<string>();
  readonly #shownImages = new Set<string>();

  addTheme(theme: LoadedTheme): void {
    if (this.#themes.has(theme)) return;
    this.#themes.add(theme);
    const { incomplete } = loadingOf(theme);
    if (incomplete) this.errors.report(incomplete);
    const { declarations, images, deadImages, imageFolders, otherFiles = [] } = theme.declarations.inventory();
    for (const found of declarations.filter(({ origin }) => isInFile(origin))) {
      // A file may be read twice, or by several themes. Its line is dead only if it is dead each time.
      const place = placeKey(found.origin.at);
      if (!found.dead || !this.#declared.has(place)) this.#declared.set(place, found);
    }
    const dead = new Set(deadImages);
    for (const image of images) {
      this.#namedImages.add(image);
      if (!dead.has(image)) this.#liveImages.add(image);
    }
    for (const folder of imageFolders) this.#imageFolders.add(folder);
    for (const source of theme.sources) this.#sources.add(source);
    for (const { file, paths } of otherFiles) this.#otherFiles.set(file, paths);
  }

  addShot(shot: Shot): void {
    const { elements, diagnostics } = shot;
    const reads = elements().flatMap((element) => element.reads);
    for (const place of placesUsedBy(shot)) this.#shotsUsing.set(place, (this.#shotsUsing.get(place) ?? 0) + 1);
    const pictured = elements().filter(({ isListing }) => !isListing);
    for (const place of placesUsedBy({ theme: shot.theme, elements: () => pictured })) this.#drawn.add(place);
    for (const { file } of reads) if (file !== undefined) this.#shownImages.add(file);
    diagnostics.filter(({ severity }) => severity === "error").forEach(this.errors.report);
  }

  /** `shots` is the number that were planned. */
  total(shots: number): Coverage {
    const named = new Set([...this.#namedImages, ...[...this.#otherFiles.values()].flat()].map(realPath));
    const present = [...this.#imageFolders].flatMap((folder) => expandGlob(IMAGE_FILES, folder, true));
    return {
      shots,
      files: byFile(this.#lines()),
      images: new Map([...this.#namedImages].sort().map((path) => [path, this.#statusOfImage(path)])),
      strays: present.filter((path) => !named.has(realPath(path))),
      unread: [...this.#otherFiles.keys()].filter((file) => !this.#sources.has(file)),
      errors: this.errors.all,
    };
  }

  #statusOfImage(path: string): Status {
    if (this.#shownImages.has(path)) return "used";
    return this.#liveImages.has(path) ? "unshown" : "dead";
  }

  #lines(): CoveredLine[] {
    return [...this.#declared.values()].map(({ origin, block, dead }) => {
      const shots = this.#shotsUsing.get(placeKey(origin.at)) ?? 0;
      return {
        origin,
        block,
        dead: shots > 0 ? undefined : dead,
        shots,
        isDrawn: this.#drawn.has(placeKey(origin.at)),
      };
    });
  }
}
