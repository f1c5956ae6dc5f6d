// The rule `same-state`: a widget whose state cannot be seen.
import { join } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { GALLERY } from "../../../base/files/package.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { DrawingTools, Finding } from "../../../model/lint.ts";
import type { Scene } from "../../../model/scene.ts";
import type { Shot } from "../../../model/shot.ts";
import { placeScene } from "../builder/place-scene.ts";
import { faintContrast, LEAST_FOCUS_RATIO } from "./focus-contrast.ts";
import { formatRatio, lookAlike } from "./pixels.ts";

export type JudgedState = "focused" | "checked" | "selected" | "disabled";

/** One widget alone, so that two pictures of it differ only by its state. */
export interface StateSample {
  readonly type: string;
  /** The states that a user must be able to see on it. */
  readonly states: readonly JudgedState[];
  scene(state?: JudgedState): Scene;
}

export interface UnseenState {
  readonly state: JudgedState;
  /** Set for a focus mark that is there, but faint. */
  readonly contrast?: number;
}

/** The line that is most likely responsible, and what it says. */
export interface Culprit {
  readonly at: Position;
  readonly cause: string;
}

/** Gets the sample's shots without the state and with it. Undefined leaves the fault unreported. */
type Blame<S> = (fault: UnseenState, plain: S, changed: S) => Culprit | undefined | Promise<Culprit | undefined>;

interface Lookalike extends UnseenState, Culprit {
  readonly type: string;
}

/** Compares pictures of one widget without a state and with it. Undefined if the state shows well. */
function judgeState(state: JudgedState, plain: Bitmap, changed: Bitmap): UnseenState | undefined {
  if (lookAlike(plain, changed)) return { state };
  const contrast = state === "focused" ? faintContrast(plain, changed) : undefined;
  return contrast === undefined ? undefined : { state, contrast };
}

function describe({ state, contrast }: Lookalike): string {
  if (contrast === undefined) return `a ${state} widget looks the same as a plain one`;
  return `the focus can hardly be seen, as its mark has a contrast of ${formatRatio(contrast)}, and needs ${LEAST_FOCUS_RATIO}`;
}

/** One finding for each line and state, which names all the widgets that it affects. */
function reportLookalikes(lookalikes: readonly Lookalike[]): Finding[] {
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

/** Draws each sample without its states and with each, and reports those that do not show. */
export async function findLookalikes<S extends Shot>(
  samples: readonly StateSample[],
  tools: DrawingTools<S>,
  blame: Blame<S>,
): Promise<Finding[]> {
  const render = async (scene: Scene): Promise<S> => tools.render(await placeScene(scene, join(GALLERY, "sample")));
  const found: Lookalike[] = [];
  for (const { type, states, scene } of samples) {
    const plain = await render(scene());
    const changed: [JudgedState, S][] = [];
    for (const state of states) changed.push([state, await render(scene(state))]);
    const [before, ...after] = await Promise.all([plain, ...changed.map(([, shot]) => shot)].map(tools.rasterize));
    for (const [index, [state, shot]] of changed.entries()) {
      const picture = after[index];
      const fault = before && picture && judgeState(state, before, picture);
      const culprit = fault && (await blame(fault, plain, shot));
      if (culprit) found.push({ type, ...fault, ...culprit });
    }
  }
  return reportLookalikes(found);
}
