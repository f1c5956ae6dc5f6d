import { type Cause, describeCause, groupByCause } from "../../analysis/blame/cause.ts";
import type { ShotResult, Status } from "../../runner/results/results.ts";
import { type Entry, foldShots } from "../entries.ts";
import type { PageData } from "../page-data.ts";

export const VIEWS = ["Side by side", "Slider", "Blend", "Blink", "Diff"] as const;
export type View = (typeof VIEWS)[number];

export interface State {
  readonly data: PageData;
  readonly statuses: ReadonlySet<Status>;
  readonly query: string;
  /** Empty for all themes. */
  readonly theme: string;
  readonly selected: string | undefined;
  readonly view: View;
  /** Undefined fits the picture to the room. */
  readonly zoom: number | undefined;
  /** What the last action came to, when it failed. */
  readonly notice?: string | undefined;
  /** What the last action is doing, or has done. */
  readonly feedback?: string | undefined;
  /** Whether the server is still at work on an Accept. */
  readonly busy?: boolean | undefined;
}

export interface Group {
  /** A changed shot's first cause, or any other shot's status. */
  readonly heading: Cause | Status;
  readonly entries: readonly Entry[];
}

export const STATUS_ORDER: readonly Status[] = ["error", "changed", "new", "obsolete", "passed"];

function matches(shot: ShotResult, { statuses, theme }: State, words: readonly string[]): boolean {
  if (!statuses.has(shot.status) || (theme && shot.theme !== theme)) return false;
  const text = words.length > 0 ? [shot.name, ...shot.causes.map(describeCause)].join(" ").toLowerCase() : "";
  return words.every((word) => text.includes(word));
}

function groupsOf(state: State): Group[] {
  const words = state.query.toLowerCase().split(/\s+/).filter(Boolean);
  const shown = state.data.results.shots.filter((shot) => matches(shot, state, words));
  return STATUS_ORDER.flatMap((status): Group[] => {
    const shots = shown.filter((shot) => shot.status === status);
    const blamed = groupByCause(shots.map((shot) => ({ shot, causes: shot.causes.slice(0, 1) })));
    return [
      ...blamed.map((group) => ({ heading: group.cause, entries: foldShots(group.shots.map(({ shot }) => shot)) })),
      { heading: status, entries: foldShots(shots.filter(({ causes }) => causes.length === 0)) },
    ];
  }).filter(({ entries }) => entries.length > 0);
}

/** A run with nothing to look at shows its passed shots. */
export function openStatuses({ results }: PageData): Set<Status> {
  const allPassed = results.shots.every(({ status }) => status === "passed");
  return new Set(STATUS_ORDER.filter((status) => status !== "passed" || allPassed));
}

/** The page's state, and what follows from it. Each part of the page redraws when the fields that it shows change. */
export class Store {
  state: State;
  groups: readonly Group[] = [];
  /** What passes the filters, in the list's order. */
  entries: readonly Entry[] = [];
  shots: readonly ShotResult[] = [];
  accepted: ReadonlySet<string> = new Set();
  readonly #listeners: { readonly fields: readonly (keyof State)[]; readonly draw: () => void }[] = [];

  constructor(data: PageData, selected: string | undefined) {
    const statuses = openStatuses(data);
    const linked = data.results.shots.find(({ name }) => name === selected);
    if (linked) statuses.add(linked.status);
    this.state = { data, statuses, query: "", theme: "", selected, view: "Side by side", zoom: undefined };
    this.#refilter();
  }

  get shot(): ShotResult | undefined {
    return this.shots.find(({ name }) => name === this.state.selected);
  }

  get entry(): Entry | undefined {
    const { shot } = this;
    return shot && this.entries.find((entry) => entry.includes(shot));
  }

  get group(): Group | undefined {
    const { entry } = this;
    return entry && this.groups.find(({ entries }) => entries.includes(entry));
  }

  watch(fields: readonly (keyof State)[], draw: () => void): void {
    this.#listeners.push({ fields, draw });
    draw();
  }

  set(change: Partial<State>): void {
    const before = this.state;
    this.state = { ...before, ...change };
    const differs = (field: keyof State): boolean => before[field] !== this.state[field];
    if (FILTERS.some(differs)) this.#refilter();
    for (const { fields, draw } of this.#listeners) if (fields.some(differs)) draw();
  }

  stepEntry(step: number): void {
    const { entry } = this;
    if (entry) this.#select(this.entries[this.entries.indexOf(entry) + step]?.[0]);
  }

  /** Goes round the selected entry's shots. */
  stepVariant(step: number): void {
    const { entry, shot } = this;
    if (entry && shot) this.#select(entry.at((entry.indexOf(shot) + step) % entry.length));
  }

  stepGroup(step: number): void {
    const { group } = this;
    if (group) this.#select(this.groups[this.groups.indexOf(group) + step]?.entries[0]?.[0]);
  }

  #select(shot: ShotResult | undefined): void {
    if (shot) this.set({ selected: shot.name });
  }

  #refilter(): void {
    this.groups = groupsOf(this.state);
    this.entries = this.groups.flatMap(({ entries }) => entries);
    this.shots = this.entries.flat();
    this.accepted = new Set(this.state.data.live?.accepted);
    this.state = { ...this.state, selected: (this.shot ?? this.shots[0])?.name };
  }
}

/** The fields that decide which shots are listed. */
export const FILTERS: readonly (keyof State)[] = ["data", "statuses", "query", "theme"];
