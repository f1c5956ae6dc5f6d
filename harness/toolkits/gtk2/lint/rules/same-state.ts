import { remember } from "../../../../base/cache/remember.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { Shot } from "../../render/types.ts";
import { type Easel, type Finding, finding } from "../check.ts";
import { lookAlike } from "../pixels.ts";
import { describeOrigin, firstSuspect, readsOf } from "../responsible.ts";
import { type JudgedState, SPECIMENS, type Specimen, STATE_PROPS } from "../state-samples.ts";

const IMAGES = [
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\]\.(?:overlay_)?file = /,
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\] = /,
];
/** Among the values that only the widget in that state reads. */
const SUSPECTS: Record<JudgedState, readonly RegExp[]> = {
  focused: [...IMAGES, /focus/, /^fg\[/, /./],
  checked: [...IMAGES, /file = /, /^bg\[/, /^text\[/, /./],
  disabled: [/^(?:fg|text)\[INSENSITIVE/, /./],
};
const NO_ROOM: Record<JudgedState, readonly RegExp[]> = {
  focused: [/^focus-line-width = 0$/, /\.focusstyle = 0$/],
  checked: [/^indicator-size = [0-4]$/],
  disabled: [],
};

interface Lookalike {
  readonly type: string;
  readonly state: JudgedState;
  readonly origin: Origin;
}

function responsible(state: JudgedState, plain: Shot, changed: Shot): Origin | undefined {
  const reads = readsOf(changed.widgets);
  const shared = new Set(readsOf(plain.widgets).map(({ key }) => key));
  const own = reads.filter(({ key }) => !shared.has(key));
  const found =
    firstSuspect(reads, NO_ROOM[state]) ??
    firstSuspect(own, SUSPECTS[state]) ??
    firstSuspect(reads.toReversed(), [/^fg\[/, /^engine = /]);
  return found?.origin;
}

async function lookalikesOf({ type, states, scene }: Specimen, easel: Easel): Promise<Lookalike[]> {
  const plain = await easel.render(scene({}));
  const changed: [JudgedState, Shot][] = [];
  for (const state of states) changed.push([state, await easel.render(scene(STATE_PROPS[state]))]);
  const [before, ...after] = await Promise.all([plain, ...changed.map(([, shot]) => shot)].map(easel.rasterize));
  return changed.flatMap(([state, shot], index) => {
    const origin = before && after[index] && lookAlike(before, after[index]) && responsible(state, plain, shot);
    return origin ? [{ type, state, origin }] : [];
  });
}

/** One finding for each line and state, which names all the widgets that it affects. */
export async function sameStates(easel: Easel): Promise<Finding[]> {
  const groups = new Map<string, Lookalike & { readonly types: string[] }>();
  for (const specimen of SPECIMENS) {
    for (const found of await lookalikesOf(specimen, easel)) {
      const key = JSON.stringify([found.state, found.origin.at]);
      remember(groups, key, () => ({ ...found, types: [] })).types.push(found.type);
    }
  }
  return [...groups.values()].map(({ state, origin, types }) => {
    const message = `with ${describeOrigin(origin)}, a ${state} widget looks the same as a plain one: ${types.join(", ")}`;
    return finding("same-state", message, origin.at);
  });
}
