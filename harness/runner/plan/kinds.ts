// A new release may take shots that the one before did not: of another toolkit, of a theme that it now finds, or of more
// scenes. Each such group is a *kind*. A project that passed must still pass after an upgrade, so `test` leaves a kind out
// until `update` has recorded it. From then on, its new shots fail like any others.
import { remember } from "../../base/cache/remember.ts";
import type { Diagnostic } from "../../base/diagnostics/diagnostic.ts";
import type { BaselineStore } from "../baselines/store.ts";
import { isOutdated, isSheet, type SheetShot, sheetOf } from "../specimens/sheets.ts";
import { partsOf } from "./names.ts";
import type { PlannedShot } from "./shots.ts";

export interface Unrecorded {
  /** The shots to leave out. */
  readonly shots: ReadonlySet<PlannedShot>;
  readonly notice: Diagnostic | undefined;
}

const MOST_NAMED = 3;

function listed(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const rest = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : "";
  return all.slice(0, MOST_NAMED).join(", ") + rest;
}

function noticeOf(shots: readonly PlannedShot[]): Diagnostic {
  const [kinds, themes] = [listed(shots.flatMap(({ kinds }) => kinds)), listed(shots.map(({ theme }) => theme.name))];
  const what = `${shots.length}${shots.some(isSheet) ? " or more" : ""} shots of a new kind (${kinds}) have no baselines yet and were not checked, in ${themes}`;
  return { rule: "not-recorded", severity: "notice", message: `${what}; \`themeshot update\` adds them` };
}

/** The shots of each kind that a theme's baselines lack altogether. `recorded` names all the project's baselines. */
export function findUnrecorded(
  planned: readonly PlannedShot[],
  recorded: readonly string[],
  store: BaselineStore,
): Unrecorded {
  const names = new Set(recorded.map((name) => name.toLowerCase()));
  const themes = new Set([...names].map((name) => partsOf(name).theme));
  // A theme with no baselines is one that the user has added, unless it is themeshot that has only now found it.
  const isUpgraded = ({ theme }: PlannedShot): boolean =>
    theme.kind === undefined ? themes.has(theme.name.toLowerCase()) : names.size > 0;
  const groups = new Map<string, PlannedShot[]>();
  for (const shot of planned.filter((each) => each.kinds.length > 0 && isUpgraded(each))) {
    remember(groups, JSON.stringify([shot.theme.name, shot.kinds]), () => []).push(shot);
  }
  // A theme's sheets of specimens come and go with its rules, so any one of them shows that the kind is recorded.
  const hasAnySheet = ({ theme, scene }: SheetShot): boolean =>
    recorded.some((name) => name.startsWith(`${theme.name}/`) && sheetOf(name, scene.sheet) !== undefined);
  const isRecorded = (shot: PlannedShot): boolean =>
    isSheet(shot)
      ? (names.has(shot.name.toLowerCase()) || hasAnySheet(shot)) && !isOutdated(shot, store)
      : names.has(shot.name.toLowerCase());
  const shots = [...groups.values()].filter((group) => !group.some(isRecorded)).flat();
  return { shots: new Set(shots), notice: shots.length > 0 ? noticeOf(shots) : undefined };
}
