import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { EMACS_CLASSES, IMPLEMENTERS, SUBCLASSES } from "./class-table.ts";

function split(names: string): string[] {
  return names.trim().split(/\s+/);
}

const GTK_PARENTS: ReadonlyMap<string, string | undefined> = new Map([
  ["GObject", undefined],
  ...split(EMACS_CLASSES).map((name) => [name, "GtkWidget"] as const),
  ...Object.entries(SUBCLASSES).flatMap(([parent, names]) => split(names).map((name) => [name, parent] as const)),
]);

const INTERFACES = new Map(Object.entries(IMPLEMENTERS).map(([name, classes]) => [name, split(classes)]));

/** GTK's class hierarchy, with the classes that a scene adds to it. */
export class Classes {
  /** Equal for equal hierarchies, so that they can share caches. */
  readonly signature: string;
  readonly #declared: ReadonlyMap<string, string>;
  readonly #ancestries = new Map<string, readonly string[]>();

  /** `declared` gives the parent of each of the application's own classes. */
  constructor(declared: Readonly<Record<string, string>> = {}) {
    this.#declared = new Map(Object.entries(declared).filter(([name]) => !GTK_PARENTS.has(name)));
    this.signature = JSON.stringify([...this.#declared]);
    for (const [name, parent] of this.#declared) {
      if (!this.has(parent)) {
        throw new InputError(`class ${name} derives from unknown class ${parent}${didYouMean(parent, this.names())}`);
      }
      if (this.ancestry(parent).includes(name)) throw new InputError(`class ${name} derives from itself`);
    }
  }

  has(type: string): boolean {
    return GTK_PARENTS.has(type) || this.#declared.has(type);
  }

  /** `ancestor` may also be an interface, such as `GtkEditable`. */
  isA(type: string, ancestor: string): boolean {
    const ancestry = this.ancestry(type);
    return ancestry.includes(ancestor) || (INTERFACES.get(ancestor)?.some((name) => ancestry.includes(name)) ?? false);
  }

  /** The class itself, then its parents up to GObject. An unknown class has no parents. */
  ancestry(type: string): readonly string[] {
    const known = this.#ancestries.get(type);
    if (known) return known;
    const line = new Set([type]);
    for (const name of line) line.add(GTK_PARENTS.get(name) ?? this.#declared.get(name) ?? name);
    const ancestry = [...line];
    this.#ancestries.set(type, ancestry);
    return ancestry;
  }

  names(): string[] {
    return [...GTK_PARENTS.keys(), ...this.#declared.keys()];
  }
}
