import type { Origin, Read } from "../../../model/origin.ts";
import type { Settings } from "../widgets/context.ts";

const FLAG_WORDS: Readonly<Record<string, boolean>> = { true: true, "1": true, false: false, "0": false };

/** The lines of a theme's settings.ini as one shot's widgets ask for them. */
export class ThemeSettings implements Settings {
  /** The lines that were asked for. */
  readonly reads = new Map<string, Read>();
  readonly #lines: ReadonlyMap<string, Origin>;

  constructor(lines: ReadonlyMap<string, Origin>) {
    this.#lines = lines;
  }

  /** As in GTK, a value that is no flag is ignored. */
  flag(name: string, fallback: boolean): boolean {
    const word = this.string(name, "");
    return Object.hasOwn(FLAG_WORDS, word) ? FLAG_WORDS[word] === true : fallback;
  }

  string(name: string, fallback: string): string {
    const origin = this.#lines.get(name);
    if (origin) this.reads.set(name, { key: name, text: origin.text, origin });
    return origin?.text ?? fallback;
  }
}
