// The rule `same-state`: a widget whose state cannot be seen.
import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { Finding } from "../../../model/lint.ts";
import { faintContrast, LEAST_FOCUS_RATIO } from "./focus-contrast.ts";
import { formatRatio, lookAlike } from "./pixels.ts";

export type JudgedState = "focused" | "checked" | "disabled";

interface UnseenState {
  readonly state: JudgedState;
  /** Set for a focus mark that is there, but faint. */
  readonly contrast?: number;
}

export interface Lookalike extends UnseenState {
  readonly type: string;
  /** The line that is most likely responsible, and what it says. */
  readonly at: Position;
  readonly cause: string;
}

/** Compares pictures of one widget without a state and with it. Undefined if the state shows well. */
export function judgeState(state: JudgedState, plain: Bitmap, changed: Bitmap): UnseenState | undefined {
  if (lookAlike(plain, changed)) return { state };
  const contrast = state === "focused" ? faintContrast(plain, changed) : undefined;
  return contrast === undefined ? undefined : { state, contrast };
}

function describe({ state, contrast }: Lookalike): string {
  if (contrast === undefined) return `a ${state} widget looks the same as a plain one`;
  return `the focus can hardly be seen, as its mark has a contrast of ${formatRatio(contrast)}, and needs ${LEAST_FOCUS_RATIO}`;
}

/** One finding for each line and state, which names all the widgets that it affects. */
export function reportLookalikes(lookalikes: readonly Lookalike[]): Finding[] {
  const groups = new Map<string, Lookalike & { readonly types: string[] }>();
  for (const found of lookalikes) {
    const key = JSON.stringify([found.state, found.at, found.contrast === undefined]);
    remember(groups, key, () => ({ ...found, types: [] })).types.push(found.type);
  }
  return [...groups.values()].map(({ types, ...found }) => {
    const message = `with ${found.cause}, ${describe(found)}: ${types.join(", ")}`;
    return { rule: "same-state", severity: "warning", message, at: found.at };
  });
}
