// A build often makes its variants by filling in a template, or by changing an entry's `$variant: "light"`, and then throws
// that entry away. The values that it may have given are read from the conditions that test them.
import { remember } from "../../../base/cache/remember.ts";
import type { SassFiles } from "./files.ts";
import { PLACEHOLDER, wordsIn } from "./find.ts";

/** A value for each of some variables of an entry. */
export type Switches = Readonly<Record<string, string>>;

const COMPARISON = /(\$[\w-]+)\s*[!=]=\s*(["']?)([\w-]+)\2/g;
/** A variable that is given a single word, a string or a placeholder, also in the `with` of a `@use`. */
const SETTING = new RegExp(
  `(\\$[\\w-]+)\\s*:[ \\t]*(["']?)([\\w-]*|${PLACEHOLDER.source})\\2(?=\\s*(?:[;,)]|!default))`,
  "g",
);
const BOOLEANS = ["false", "true"];
/** For a variable that is only ever compared with the values that it does not have. */
const OTHER = '"other"';

/** No line moves. A variable that the entry does not set is put before its first line. */
export function withSwitches(text: string, switches: Switches): string {
  const unset = new Map(Object.entries(switches));
  const changed = text.replace(SETTING, (found, name: string) =>
    unset.delete(name) ? `${name}: ${switches[name]}` : found,
  );
  return [...unset].map(([name, value]) => `${name}: ${value};`).join("") + changed;
}

/** What a project's Sass says of its variables. */
export class SwitchFinder {
  readonly #files: SassFiles;
  readonly #compared = new Map<string, Set<string>>();
  /** Those that are compared, but that nothing in the project sets. */
  readonly #unset: readonly string[];

  constructor(files: SassFiles) {
    this.#files = files;
    const all = files.paths.map((path) => files.read(path)?.text).join("\n");
    for (const [, name = "", quote, word] of all.matchAll(COMPARISON)) {
      remember(this.#compared, name, () => new Set()).add(quote ? `"${word}"` : `${word}`);
    }
    const set = new Set(
      all
        .match(/\$[\w-]+(?=\s*:)|@(?:mixin|function|each|for)\b[^{]*/g)
        ?.join(" ")
        .match(/\$[\w-]+/g),
    );
    this.#unset = [...this.#compared.keys()].filter((name) => !set.has(name));
  }

  /** The likeliest values for an entry, by the words in a style sheet's path. Only those that it lacks are given. */
  guess(entry: string, sheet: string): Switches {
    const open = this.#settingsOf(entry).filter(({ value }) => value === undefined);
    return Object.fromEntries(open.map(({ name }) => [name, this.#valuesFor(name, sheet)[0] ?? OTHER]));
  }

  /** Each other value that one of an entry's variables may have, the likeliest first. */
  alternatives(entry: string, sheet: string): Switches[] {
    const guessed = this.guess(entry, sheet);
    const all = this.#settingsOf(entry).flatMap(({ name, value = guessed[name] ?? "" }) => {
      const isSwitch = name in guessed || this.#compared.has(name) || BOOLEANS.includes(value);
      const others = isSwitch ? this.#valuesFor(name, sheet).filter((each) => unquoted(each) !== unquoted(value)) : [];
      return others.map((other) => ({ name, other, merit: meritOf(name, other, sheet) - meritOf(name, value, sheet) }));
    });
    return all.sort((a, b) => b.merit - a.merit).map(({ name, other }) => ({ [name]: other }));
  }

  /** The value is undefined where the build must give it. */
  #settingsOf(entry: string): { readonly name: string; readonly value: string | undefined }[] {
    const own = [...(this.#files.read(entry)?.text ?? "").matchAll(SETTING)].map(([, name = "", , word = ""]) => ({
      name,
      value: PLACEHOLDER.test(word) ? undefined : word,
    }));
    // A placeholder for a colour or a size is no switch. The compiler refuses it, and then it has a stand-in.
    const all = this.#files.paths.map((path) => this.#files.read(path)?.text ?? "");
    const isTested = (name: string): boolean => {
      const test = new RegExp(`(?:\\bif|\\bnot|\\band|\\bor)[\\s(]+(?:[\\w-]+\\.)?\\${name}(?![\\w-])`);
      return this.#compared.has(name) || all.some((text) => test.test(text));
    };
    return [...own.filter(({ name }) => isTested(name)), ...this.#unset.map((name) => ({ name, value: undefined }))];
  }

  #valuesFor(name: string, sheet: string): string[] {
    const compared = [...(this.#compared.get(name) ?? BOOLEANS)];
    const values = compared.length > 1 ? compared : [...compared, OTHER];
    return values.sort((a, b) => meritOf(name, b, sheet) - meritOf(name, a, sheet));
  }
}

function unquoted(value: string): string {
  return value.replaceAll('"', "");
}

/** A value is likely if the path has it, as `dark` in `gtk-dark.css`, or for `true`, if the path has the variable's name. */
function meritOf(name: string, quoted: string, sheet: string): number {
  const [words, value] = [wordsIn(sheet), unquoted(quoted)];
  if (value === "true") return words.has([...wordsIn(name)][0] ?? "") ? 2 : 0;
  if (words.has(value.toLowerCase())) return 2;
  return /^(?:false|light|default|standard|normal|other)$/.test(value) ? 1 : 0;
}
