import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";

type Parents = ReadonlyMap<string, string | undefined>;

export function splitNames(names: string): string[] {
  return names.trim().split(/\s+/);
}

/** Each class with its parent, from a table that lists the subclasses of each. */
export function parentsFrom(subclasses: Readonly<Record<string, string>>): Parents {
  const pairs = Object.entries(subclasses).flatMap(([parent, names]) =>
    splitNames(names).map((name) => [name, parent] as const),
  );
  return new Map<string, string | undefined>([["GObject", undefined], ...pairs]);
}

/** GTK's class hierarchy, with the classes that a scene adds to it. */
export class ClassTree {
  /** Equal for equal hierarchies, so that they can share caches. */
  readonly signature: string;
  readonly #parents: Parents;
  readonly #declared: ReadonlyMap<string, string>;
  readonly #ancestries = new Map<string, readonly string[]>();

  /** `declared` gives the parent of each of the application's own classes. */
  constructor(parents: Parents, declared: Readonly<Record<string, string>> = {}) {
    this.#parents = parents;
    this.#declared = new Map(Object.entries(declared).filter(([name]) => !this.#parents.has(name)));
    this.signature = JSON.stringify([...this.#declared]);
    for (const [name, parent] of this.#declared) {
      if (!this.has(parent)) {
        throw new InputError(`class ${name} derives from unknown class ${parent}${didYouMean(parent, this.names())}`);
      }
      if (this.ancestry(parent).includes(name)) throw new InputError(`class ${name} derives from itself`);
    }
  }

  has(type: string): boolean {
    return this.#parents.has(type) || this.#declared.has(type);
  }

  isA(type: string, ancestor: string): boolean {
    return this.ancestry(type).includes(ancestor);
  }

  /** The class itself, then its parents up to GObject. An unknown class has no parents. */
  ancestry(type: string): readonly string[] {
    const known = this.#ancestries.get(type);
    if (known) return known;
    const line = new Set([type]);
    for (const name of line) line.add(this.#parents.get(name) ?? this.#declared.get(name) ?? name);
    const ancestry = [...line];
    this.#ancestries.set(type, ancestry);
    return ancestry;
  }

  names(): string[] {
    return [...this.#parents.keys(), ...this.#declared.keys()];
  }
}
