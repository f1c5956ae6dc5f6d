// The report's page runs this file too, so it imports nothing of Node's.

import { remember } from "../../base/cache/remember.ts";

export const CAUSE_KINDS = [
  ...["changed", "added", "removed", "reordered", "image", "error"],
  ...["scene", "themeshot", "browser", "unknown"],
] as const;

/** One reason why a shot changed. */
export interface Cause {
  readonly kind: (typeof CAUSE_KINDS)[number];
  /** Relative to the project's folder. Empty, with line 0, for a cause that is in no file. */
  readonly file: string;
  /** For a removed line, the nearest place that is known: usually its style's first line. */
  readonly line: number;
  readonly property: string;
  readonly before: string | null;
  readonly after: string | null;
  /** The style that the line stands in. */
  readonly style?: string | undefined;
  /** The text of the line. */
  readonly source?: string | undefined;
  /** Set where the baseline holds the whole theme, so that the edit was read off and not inferred. */
  readonly isCertain?: boolean | undefined;
}

export interface CauseGroup<S> {
  readonly cause: Cause;
  readonly shots: S[];
}

/** `file:line`, or nothing. */
export function placeOf({ file, line }: Pick<Cause, "file" | "line">): string {
  return file && line ? `${file}:${line}` : file;
}

/** Cuts each `#rrrrggggbbbb` to the `#rrggbb` that the screen shows. */
export function withShortColors(text: string): string {
  return text.replace(/#([\da-f]{2})[\da-f]{2}([\da-f]{2})[\da-f]{2}([\da-f]{2})[\da-f]{2}\b/g, "#$1$2$3");
}

/** What happened, to follow the cause's property. Colours keep their 16 bits only if the change is in the lower 8. */
export function changeOf(cause: Cause): string {
  const [before = null, after = null] = [cause.before, cause.after].map((text) => text && withShortColors(text));
  return wordChange(before === after ? cause : { ...cause, before, after });
}

function wordChange({ kind, before, after }: Cause): string {
  switch (kind) {
    case "added":
      return before === null ? `${after} (added)` : `${before} → ${after} (added)`;
    case "removed":
      return before === null ? "is no longer defined" : `${before} (removed)`;
    case "reordered":
      return `${after} now wins over ${before}`;
    case "image":
      return after === null ? "is missing or unusable" : "has new content";
    case "scene":
      return "has changed";
    case "error":
      return after ?? `fixed: ${before}`;
    case "unknown":
      return after ?? "";
    default:
      return `${before} → ${after}`;
  }
}

/** `gtkrc:12 selected_bg_color #4a90d9 → #3584e4`. */
export function describeCause(cause: Cause): string {
  return [placeOf(cause), cause.property, changeOf(cause)].filter(Boolean).join(" ");
}

/** Equal for the causes that one edit gives in several themes or rules, where it may come to different values. */
export function editKey(cause: Cause): string {
  const { property } = cause;
  // Only some shots know where a selector stood.
  if (cause.kind === "removed" && cause.before === "selector") return JSON.stringify(["removed", property]);
  // One line of Sass, such as an `@include`, can change, add and remove declarations at once.
  const kind = /^[$@]/.test(property) ? "changed" : cause.kind;
  return cause.line === 0 ? describeCause(cause) : JSON.stringify([placeOf(cause), kind, property]);
}

/** Each cause with its shots. Those that are certain lead, and then those that come first in the most shots. */
export function groupByCause<S extends { readonly causes: readonly Cause[] }>(shots: readonly S[]): CauseGroup<S>[] {
  const groups = new Map<string, { cause: Cause; shots: S[]; leads: number }>();
  for (const shot of shots) {
    for (const [rank, cause] of shot.causes.entries()) {
      const key = editKey(cause);
      const group = remember(groups, key, () => ({ cause, shots: [], leads: 0 }));
      if (group.shots.at(-1) !== shot) group.shots.push(shot);
      if (cause.isCertain && !group.cause.isCertain) group.cause = cause;
      if (rank === 0) group.leads++;
    }
  }
  const certainty = ({ cause }: CauseGroup<S>): number => Number(cause.isCertain ?? false);
  return [...groups.values()].sort(
    (a, b) => certainty(b) - certainty(a) || b.leads - a.leads || b.shots.length - a.shots.length,
  );
}
