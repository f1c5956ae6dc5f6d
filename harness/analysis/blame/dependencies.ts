import { basename } from "node:path";
import { remember } from "../../base/cache/remember.ts";
import { hashOf } from "../../base/files/hash.ts";
import type { Declarations } from "../../model/declarations.ts";
import { type Entry, entryOf, formatEntries, identityOf, SECTIONS } from "../../model/entry.ts";
import { isInFile, type Origin, type Read } from "../../model/origin.ts";
import type { Shot, ShotElement } from "../../model/shot.ts";

/** Something that a picture depends on, with the line behind it and the elements that it matters to. */
export interface Dependency extends Entry {
  readonly origin: Origin | undefined;
  readonly readers: Set<ShotElement>;
}

export const UNUSABLE = "(unusable)";
const HASH_DIGITS = 8;
/** How a read gives an image. */
const NAMED_IMAGE = /^"?(.+?)"? ([\da-f]{12,}|\(unusable\))$/;

class Collector {
  readonly found = new Map<string, Dependency>();
  readonly #byOrigin = new Map<Origin, Dependency>();
  readonly #declarations: Declarations;

  constructor({ theme, elements, recipe = [] }: Shot) {
    this.#declarations = theme.declarations;
    for (const entry of recipe) this.#add(entry);
    for (const element of elements()) this.#addElement(element);
    const used = new Set([...this.#byOrigin.keys()].map(({ at }) => at.file));
    for (const file of theme.sources) if (used.has(file)) this.#add(entryOf(SECTIONS.files, basename(file), "read"));
    for (const { severity, message, at } of theme.diagnostics) {
      if (severity !== "error" || !at) continue;
      const entry = entryOf(SECTIONS.errors, basename(at.file), message.replace(/ \(GTK stops here.*$/, ""));
      this.#add(entry, { at, property: entry.property, text: message });
    }
    const tree = elements().map(({ classPath, path, state }) => `${classPath} ${path} ${state}\n`);
    this.#add(entryOf(SECTIONS.scene, "widgets", hashOf(tree.join("")).slice(0, HASH_DIGITS)));
  }

  #add(entry: Entry, origin?: Origin): Dependency {
    return remember(this.found, identityOf(entry), () => ({ origin, readers: new Set<ShotElement>(), ...entry }));
  }

  #addElement(element: ShotElement): void {
    for (const read of element.reads) this.#addImage(read, element);
    for (const found of element.dependencies()) {
      if (found && "entry" in found) this.#add(found.entry, found.origin).readers.add(element);
      else this.#addOrigin(found, element);
    }
  }

  #addImage({ text, origin, file }: Read, element: ShotElement): void {
    const [, name, hash] = (file || text.endsWith(UNUSABLE) ? NAMED_IMAGE.exec(text) : null) ?? [];
    if (!name || !hash) return;
    const entry = entryOf(SECTIONS.images, name, hash === UNUSABLE ? hash : hash.slice(0, HASH_DIGITS));
    this.#add(entry, origin).readers.add(element);
  }

  #addOrigin(origin: Origin | undefined, element: ShotElement): void {
    if (!isInFile(origin)) return;
    const { readers } = remember(this.#byOrigin, origin, () => this.#add(this.#declarations.name(origin), origin));
    if (readers.has(element)) return;
    readers.add(element);
    for (const used of origin.uses ?? []) this.#addOrigin(used, element);
  }
}

const collected = new WeakMap<Shot, ReadonlyMap<string, Dependency>>();

/** What a shot depends on, by identity. */
export function dependenciesOf(shot: Shot): ReadonlyMap<string, Dependency> {
  return remember(collected, shot, () => new Collector(shot).found);
}

/** The body of a snapshot: whole lines, with no line numbers and no paths of this machine. */
export function snapshotValues(shot: Shot): string {
  return formatEntries(dependenciesOf(shot).values());
}
