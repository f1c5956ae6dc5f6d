import { appendFileSync, lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { readOrNothing } from "../../base/files/fingerprints.ts";
import { writeAtomically } from "../../base/files/write.ts";

/** What `init` has done, and what it leaves to the project's owner. */
export interface Notes {
  readonly done: string[];
  readonly left: string[];
}

/** A folder that `init` writes into. It notes each step, with paths as seen from the project. */
export class ProjectFolder {
  readonly path: string;
  readonly notes: Notes;
  readonly #project: string;

  constructor(path: string, notes: Notes = { done: [], left: [] }, project: string = path) {
    this.path = path;
    this.notes = notes;
    this.#project = project;
  }

  /** Another folder, such as the repository's root, with the same notes. */
  at(path: string): ProjectFolder {
    return new ProjectFolder(path, this.notes, this.#project);
  }

  shown(name: string): string {
    return relative(this.#project, join(this.path, name)).replaceAll(sep, "/");
  }

  /** A link that leads nowhere counts too: writing to it would make a file somewhere else. */
  has(name: string): boolean {
    return lstatSync(join(this.path, name), { throwIfNoEntry: false }) !== undefined;
  }

  isLink(name: string): boolean {
    return lstatSync(join(this.path, name), { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  }

  read(name: string): Buffer | undefined {
    return readOrNothing(join(this.path, name));
  }

  text(name: string): string {
    return this.read(name)?.toString() ?? "";
  }

  note(verb: "wrote" | "kept" | "edited", name: string): void {
    this.notes.done.push(`${verb.padEnd(6)} ${this.shown(name)}`);
  }

  /** Keeps whichever of `names` exists, or else writes the first. */
  offer(names: readonly string[], content: string): void {
    const existing = names.find((name) => this.has(name));
    const [name = ""] = names;
    if (existing === undefined) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content, { flag: "wx" });
    }
    this.note(existing === undefined ? "wrote" : "kept", existing ?? name);
  }

  /** Where the project has such a file for other things, the content goes into one that it can include. */
  offerOrInclude(
    names: readonly string[],
    content: string,
    part: string,
    inclusion: string,
    partContent = content,
  ): void {
    const existing = names.find((name) => this.has(name));
    const isForeign = existing !== undefined && !this.text(existing).includes("themeshot");
    this.offer(isForeign ? [part] : names, isForeign ? partContent : content);
    if (isForeign) this.notes.left.push(`Add to ${this.shown(existing)}:  ${inclusion}`);
  }

  replace(name: string, content: string | Uint8Array): void {
    this.note(this.has(name) ? "edited" : "wrote", name);
    writeAtomically([join(this.path, name), content]);
  }

  append(name: string, text: string): void {
    this.note(this.has(name) ? "edited" : "wrote", name);
    appendFileSync(join(this.path, name), text);
  }
}
