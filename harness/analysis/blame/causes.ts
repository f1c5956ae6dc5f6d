import { remember } from "../../base/cache/remember.ts";
import { displayPath } from "../../base/diagnostics/format.ts";
import { GALLERY, PACKAGE_ROOT } from "../../base/files/package.ts";
import { isInside } from "../../base/files/paths.ts";
import type { Bitmap } from "../../graphics/images/bitmap.ts";
import { type Entry, identityOf, parseEntries, SECTIONS } from "../../model/entry.ts";
import type { ProjectShot, Shot, ThemeEdit } from "../../model/shot.ts";
import type { Snapshot } from "../../model/snapshot.ts";
import { type Cause, editKey } from "./cause.ts";
import { dependenciesOf } from "./dependencies.ts";
import { type Difference, findDifferences } from "./differences.ts";
import { Evidence } from "./evidence.ts";
import { isInSass, NOWHERE, rootOf, toCause } from "./locate.ts";
import { rootsOf } from "./roots.ts";

/** All that is known about a shot whose pixels changed. */
export interface Change {
  /** Undefined when the baseline has no snapshot that describes its picture. */
  readonly before: Snapshot | undefined;
  readonly after: Snapshot;
  readonly expected: Bitmap;
  readonly actual: Bitmap;
  readonly sceneFile: string;
  readonly current: ProjectShot;
  /** With `--against`, the theme at that revision. Its files are in a temporary copy. */
  readonly earlier?: ProjectShot | undefined;
}

const MOST_CAUSES = 12;
/** A line that is read for the first time need not be new, so one that is known to be edited goes first. */
const DOUBT_OF_ADDED = 0.02;

function unknown(reason: string): Cause {
  return { kind: "unknown", ...NOWHERE, property: "unknown:", before: null, after: reason };
}

function program(kind: "themeshot" | "browser", before: Snapshot, after: Snapshot): Cause {
  return { kind, ...NOWHERE, property: kind, before: before[kind], after: after[kind] };
}

function sceneCause(before: Snapshot, { after, sceneFile, current: { root } }: Change): Cause {
  const isGallery = isInside(sceneFile, GALLERY) && root !== PACKAGE_ROOT;
  const file = isGallery ? `themeshot/${displayPath(sceneFile, PACKAGE_ROOT)}` : displayPath(sceneFile, root);
  return { kind: "scene", file, line: 1, property: "scene", before: before.sceneHash, after: after.sceneHash };
}

/** The likeliest first, without those that the pixels rule out. */
function rank(
  differences: readonly Difference[],
  before: Snapshot,
  { after, expected, actual, current }: Change,
): Difference[] {
  if (differences.length === 0) return [];
  const evidence = new Evidence(current.shot, expected, actual);
  const weigh = (difference: Difference): number => {
    if (difference.kind === "error") return 2;
    if (difference.kind === "removed" && differences.some(({ kind }) => kind === "error")) return 3;
    return evidence.weigh(difference) * (difference.kind === "added" ? DOUBT_OF_ADDED : 1);
  };
  const weighed = differences.map((difference) => ({ difference, weight: weigh(difference) }));
  const fitting = weighed.filter(({ weight }) => weight > 0);
  const possible = fitting.length > 0 || before.sceneHash !== after.sceneHash ? fitting : weighed;
  const roots = new Set(rootsOf(possible.map(({ difference }) => difference)));
  return possible
    .filter(({ difference }) => roots.has(difference))
    .sort((a, b) => b.weight - a.weight)
    .map(({ difference }) => difference);
}

/** What a shot knows for certain. An error or a lost file goes first, in place of the lines that are gone with it. */
function certainDifferences(old: readonly Entry[], edits: readonly ThemeEdit[], shot: Shot): Difference[] {
  const hasLost = edits.some(({ kind }) => kind === "removed");
  const isOuter = ({ section }: Entry): boolean =>
    section === SECTIONS.errors || (hasLost && section === SECTIONS.files);
  const now = new Map([...dependenciesOf(shot)].filter(([, entry]) => isOuter(entry)));
  const outer = findDifferences(old.filter(isOuter), now, shot.theme);
  return [...outer, ...edits.filter(({ kind }) => kind !== "removed" || outer.length === 0)];
}

function themeCauses(before: Snapshot, change: Change): Cause[] {
  const { after, current, earlier } = change;
  const [old, now] = [parseEntries(before.values), dependenciesOf(current.shot)];
  const sameWidgets = old.some((entry) => entry.section === SECTIONS.scene && now.has(identityOf(entry)));
  // A scene's new widgets read lines that have been there all along.
  const isTelling = ({ kind }: Difference): boolean =>
    kind !== "added" || sameWidgets || before.sceneHash === after.sceneHash;
  const edits = current.shot.editsSince?.(old);
  const ranked = edits
    ? certainDifferences(old, edits, current.shot)
    : rank(findDifferences(old, now, current.shot.theme).filter(isTelling), before, change);
  // One CSS declaration can reach a shot through several selectors, and one line of Sass through many declarations.
  const causes = new Map<string, Cause>();
  const hasRoot = ranked.some((difference) => rootOf(difference, current));
  for (const difference of ranked) {
    if (causes.size === MOST_CAUSES) break;
    const cause = toCause(difference, current, earlier);
    // A line of Sass that was not edited is new to the shot only because of one that was.
    const isNew = cause.kind === "added" || (cause.kind === "changed" && difference.entry.section === SECTIONS.rules);
    if (hasRoot && isNew && isInSass(cause) && !rootOf(difference, current)) continue;
    remember(causes, editKey(cause), () => (edits ? { ...cause, isCertain: true } : cause));
  }
  return [...causes.values()];
}

/** Why a shot changed, the root cause first. There is always at least one. */
export function findCauses(change: Change): Cause[] {
  const { before, after } = change;
  if (!before) return [unknown("the baseline has no snapshot of its own picture")];
  if (before.svgHash === after.svgHash) {
    const isNew = before.browser !== after.browser;
    return [isNew ? program("browser", before, after) : unknown("the browser drew other pixels from the same SVG")];
  }
  const theme = themeCauses(before, change);
  const edited = theme.some(({ kind }) => kind !== "added");
  const scene = before.sceneHash === after.sceneHash ? [] : [sceneCause(before, change)];
  const version = edited || before.themeshot === after.themeshot ? [] : [program("themeshot", before, after)];
  const causes = edited ? [...theme, ...scene] : [...scene, ...theme, ...version];
  return causes.length > 0
    ? causes
    : [unknown("no value of the theme differs; see the fonts, the config and the scene's images")];
}
