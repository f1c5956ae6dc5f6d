// Some lines give no value of their own, and only carry other lines' values to a widget: `= "parent"` and `engine`.
import { remember } from "../../../base/cache/remember.ts";
import { type Origin, type Read, withUses } from "../../../model/origin.ts";
import type { RcStyle } from "../rc/rc-style.ts";
import type { Sheet } from "../rc/sheet.ts";

/** The lines that name a style's parent, that one's parent, and so on. */
export function parentLines(style: RcStyle | undefined, { styles }: Sheet): Set<Origin> {
  const parents = new Set(style?.parent && [style.parent]);
  for (const { text } of parents) {
    const next = styles.get(JSON.parse(text))?.parent;
    if (next) parents.add(next);
  }
  return parents;
}

/** A symbolic colour may be called "engine" too, but its text has no quotes. */
export function isEngineLine({ property, text }: Origin): boolean {
  return property === "engine" && text.startsWith('"');
}

class Carriers {
  readonly #sheet: Sheet;
  readonly #targets: ReadonlyMap<Origin | undefined, string>;
  /** For each declaration, the last `engine` line above it in its style. */
  readonly #engineLines = new Map<Origin | undefined, Origin | undefined>();
  readonly #parentLines = new Map<string, readonly Origin[]>();

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#targets = new Map(sheet.styleRules.map(({ origin, target }) => [origin, target]));
    const latest = new Map<string | undefined, Origin>();
    for (const origin of sheet.declarations) {
      if (isEngineLine(origin)) latest.set(origin.style, origin);
      else this.#engineLines.set(origin, latest.get(origin.style));
    }
  }

  /** The lines without which a value would not have reached the widget that read it. */
  of({ key, origin, rule }: Pick<Read, "key" | "origin" | "rule">): Origin[] {
    const engine = this.#engineLines.get(origin);
    const isOption = engine && key.startsWith(`${JSON.parse(engine.text)}.`);
    const forColors = [...withUses([origin])].flatMap(({ style, uses = [] }) =>
      uses.flatMap((color) => this.#between(style, color.style)),
    );
    return [...(isOption ? [engine] : []), ...this.#between(this.#targets.get(rule), origin?.style), ...forColors];
  }

  /** The parent lines that lead from one style up to another. */
  #between(heir: string | undefined, giver: string | undefined): readonly Origin[] {
    if (heir === undefined || giver === undefined || heir === giver) return [];
    const sheet = this.#sheet;
    const lines = remember(this.#parentLines, heir, () => [...parentLines(sheet.styles.get(heir), sheet)]);
    const last = lines.findIndex(({ text }) => text === JSON.stringify(giver));
    // A style that is declared again with another parent keeps values of the first, which no line leads to any more.
    return last < 0 ? lines : lines.slice(0, last + 1);
  }
}

const known = new WeakMap<Sheet, Carriers>();

export function carriersOf(sheet: Sheet): Carriers {
  return remember(known, sheet, () => new Carriers(sheet));
}
