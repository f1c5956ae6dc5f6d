// Finds the one tile that shows a given line.
import { remember } from "../../../base/cache/remember.ts";
import type { Origin } from "../../../model/origin.ts";
import type { PatternRule } from "../rc/sheet.ts";
import type { Widget } from "../widgets/widget.ts";
import { Candidates } from "./candidates.ts";
import type { Pattern } from "./chain.ts";
import { type Goal, reaches } from "./goals.ts";
import { PLAIN } from "./samples.ts";
import type { Stage } from "./stage.ts";
import { describePattern, type Tile } from "./tile.ts";
import { Trials } from "./trials.ts";
import { iconUses, paintUses, USUAL_USES } from "./uses.ts";
import { isApplications, isOnlyRead, isTakenFrom, widgetValueOf } from "./values.ts";

/** How many different widgets are asked to lend their style, before a stronger rule is taken to win on all. */
const MOST_HOSTS = 16;
/** How many of those that have a declaration make calls for it, before other image blocks are taken to catch them all. */
const MOST_PAINTERS = 3;

/** A tile, with its host. */
interface Host {
  readonly tile: Tile;
  readonly widget: Widget;
}

function usesFor(goal: Goal, widget: Widget): readonly string[][] {
  if (goal.kind === "image") return paintUses(goal.conditions);
  if (goal.kind === "icon") return iconUses(goal.name, goal.source);
  const isForEngine = goal.kind === "engine" || (goal.kind === "option" && !isOnlyRead(goal));
  return isForEngine && isApplications(widget) ? USUAL_USES : [];
}

export class Search {
  readonly #stage: Stage;
  readonly #trials: Trials;
  readonly #candidates: Candidates;
  readonly #hosts = new Map<string, Host[]>();
  /** For each declaration, the samples that had it and did not use it. They would not under another rule either. */
  readonly #deaf = new Map<Origin, Set<string>>();

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#trials = new Trials(stage);
    this.#candidates = new Candidates(this.#trials);
  }

  usedBy(tile: Tile): ReadonlySet<Origin> {
    return this.#trials.of(tile).used;
  }

  /** It depends on the pattern alone. If no tile matches, the sheet says so beside the pattern. */
  forRule({ type, pattern }: Pattern): Tile {
    const found = this.#candidates.forPattern({ type, pattern }).find((tile) => this.#trials.of(tile).matches);
    return found ?? { type, pattern, isInside: false, sample: PLAIN, state: "normal", use: [] };
  }

  forWidget(rule: PatternRule, goal: Goal): Tile | undefined {
    if (isOnlyRead(goal)) return undefined;
    const deaf = remember(this.#deaf, goal.origin, () => new Set<string>());
    return this.#candidates.forGoal(rule, goal).find((tile) => {
      const sample = `${tile.sample} ${tile.state}`;
      if (tile.isInside && deaf.has(sample)) return false;
      const { used, innermost } = this.#trials.of(tile);
      if (used.has(goal.origin)) return true;
      if (tile.isInside && innermost && reaches(goal, innermost)) deaf.add(sample);
      return false;
    });
  }

  forUse(rule: PatternRule, goal: Goal): Tile | undefined {
    return this.#hostsOf(rule)
      .filter(({ widget }) => reaches(goal, widget.style.resolved))
      .slice(0, MOST_PAINTERS)
      .flatMap(({ tile, widget }) => usesFor(goal, widget).map((use) => ({ ...tile, use })))
      .find((tile) => this.usedBy(tile).has(goal.origin));
  }

  forValue(rule: PatternRule, goal: Goal): Tile | undefined {
    const hosts = this.#hostsOf(rule).filter(({ widget }) => isTakenFrom(goal, widget));
    return this.#rowFor(hosts, ["value", goal.kind, goal.name], goal.origin);
  }

  forKey(rule: PatternRule, accelerator: string, origin: Origin): Tile | undefined {
    return this.#rowFor(this.#hostsOf(rule), ["value", "key", accelerator], origin);
  }

  #rowFor(hosts: readonly Host[], use: readonly string[], origin: Origin): Tile | undefined {
    const { theme } = this.#stage.shared;
    const host = hosts.find(({ widget }) => widgetValueOf(theme, widget, use)?.read.origin === origin);
    return host && { ...host.tile, use };
  }

  #hostsOf(pattern: Pattern): Host[] {
    return remember(this.#hosts, describePattern(pattern), () => {
      const hosts = new Map<string, Host>();
      const tiles = this.#candidates.forPattern(pattern).filter(({ state }) => state === "normal");
      // The widget that a pattern names goes before those inside it.
      for (const tile of tiles.sort((a, b) => Number(a.isInside) - Number(b.isInside)).slice(0, MOST_HOSTS)) {
        const widget = this.#trials.of(tile).matches ? this.#stage.build(tile).host : undefined;
        if (widget && !hosts.has(widget.classPath)) hosts.set(widget.classPath, { tile, widget });
      }
      return [...hosts.values()];
    });
  }
}
