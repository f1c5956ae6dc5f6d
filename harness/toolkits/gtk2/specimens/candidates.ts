// The tiles that might show a rule or one of its declarations, the likeliest first.
import { remember } from "../../../base/cache/remember.ts";
import { GTK_CLASSES } from "../style/properties.ts";
import type { Link, Pattern } from "./chain.ts";
import type { Goal } from "./goals.ts";
import { canHold, isA } from "./holders.ts";
import { PLAIN, SAMPLES, type Sample } from "./samples.ts";
import { describePattern, type Tile } from "./tile.ts";
import type { Trial, Trials } from "./trials.ts";

/** A sample alone in a window, which tells what it is made of and what it asks for. */
const ALONE: Pattern = { type: "class", pattern: "GtkWidget" };

function tilesOf(
  { type, pattern }: Pattern,
  isInside: boolean,
  samples: readonly Pick<Sample, "id" | "states">[],
): Tile[] {
  return samples.flatMap(({ id, states }) =>
    states.map((state) => ({ type, pattern, isInside, sample: id, state, use: [] })),
  );
}

export class Candidates {
  readonly #trials: Trials;
  readonly #byPattern = new Map<string, readonly Tile[]>();
  readonly #alone = new Map<string, Trial>();

  constructor(trials: Trials) {
    this.#trials = trials;
  }

  forPattern(pattern: Pattern): readonly Tile[] {
    return remember(this.#byPattern, describePattern(pattern), () => {
      const { links, matchesLast, matchesInside } = this.#trials.stage.chainOf(pattern);
      const last = links.at(-1);
      if (!last) return [];
      const isHolder = matchesInside && canHold(last.base);
      const own = matchesLast || !canHold(last.base) ? tilesOf(pattern, false, this.#samplesAs(last, isHolder)) : [];
      const fitsInside = [...SAMPLES.values()].filter(({ type }) => !isA(type, "GtkMenu"));
      // What a button or an item holds is usually a label.
      if (isA(last.base, "GtkButton", "GtkItem"))
        fitsInside.sort((a, b) => Number(b.id === "label") - Number(a.id === "label"));
      const inside = isHolder ? tilesOf(pattern, true, fitsInside) : [];
      // A button says more about a panel than a bare label does, but a menu item is best shown as it is.
      return own[0]?.sample === PLAIN || last.base === "GtkEventBox" ? [...inside, ...own] : [...own, ...inside];
    });
  }

  /** Those of a pattern's tiles whose sample is known to ask for such a value, and then those whose sample may. */
  forGoal(pattern: Pattern, goal: Goal): Tile[] {
    const tiles = this.forPattern(pattern);
    const ranks = tiles.map((tile) => (tile.sample === PLAIN ? 1 : this.#rank(tile, goal)));
    return [2, 1].flatMap((rank) => tiles.filter((_, index) => ranks[index] === rank));
  }

  #aloneOf({ sample, state }: Pick<Tile, "sample" | "state">): Trial {
    return remember(this.#alone, `${sample} ${state}`, () =>
      this.#trials.of({ isInside: false, sample, state, use: [], ...ALONE }),
    );
  }

  /** The samples that can be the last widget of a chain. */
  #samplesAs(last: Link, isHolder: boolean): Pick<Sample, "id" | "states">[] {
    const { accepts, base, source } = last;
    const all = [...SAMPLES.values()];
    const isSame = (type: string): boolean => type === base || (source === "name" && isA(type, base));
    const same = all.filter(({ type }) => isSame(type));
    const first = same.length > 0 ? same : [{ id: PLAIN, states: ["normal", "insensitive"] as const }];
    if (source === "nothing" && !isHolder) return [...first, ...all.filter(({ type }) => !isSame(type))];
    if (!accepts) return first;
    const others = all.filter(({ type }) => !isSame(type));
    // Its window is no part of a sample.
    const holdsOne = ({ id, type, states: [state = "normal"] }: Sample): boolean =>
      !accepts(type) && this.#aloneOf({ sample: id, state }).types.slice(1).some(accepts);
    return [...first, ...others.filter(({ type }) => accepts(type)), ...others.filter(holdsOne)];
  }

  /** 2 if the sample asks for the value where it stands alone, 1 if it may under another style, and otherwise 0. */
  #rank(tile: Tile, goal: Goal): number {
    const { keys, types, calls } = this.#aloneOf(tile);
    const isNormal = tile.state === "normal";
    switch (goal.kind) {
      case "image": {
        const { function: drawn, detail, state } = goal.conditions;
        const fitting = calls.filter(
          (call) => call.function === (drawn === "stepper" ? "arrow" : drawn) && (state ?? call.state) === call.state,
        );
        if (fitting.some((call) => (detail ?? call.detail) === call.detail)) return 2;
        // Style properties can make a detail longer, as in "trough-upper".
        return Number(fitting.some((call) => call.detail !== undefined && detail?.startsWith(call.detail)));
      }
      case "property": {
        const [owner = "", name = ""] = goal.name.split("::");
        if (!types.some((type) => GTK_CLASSES.isA(type, owner))) return 0;
        return keys.has(name) ? 2 : Number(owner !== "GtkWidget");
      }
      case "color":
      case "pixmap":
        return keys.has(goal.name) ? 2 : Number(goal.name.endsWith(`[${tile.state.toUpperCase()}]`));
      case "option":
        return [...keys].some((key) => key.endsWith(`.${goal.name}`)) ? 2 : Number(tile.state !== "insensitive");
      case "symbol":
        return keys.has(`@${goal.name}`) ? 2 : 0;
      case "icon":
        return 0;
      default:
        return keys.has(goal.name) ? 2 : Number(isNormal);
    }
  }
}
