import { join } from "node:path";
import { remember } from "../../../../base/cache/remember.ts";
import { GALLERY } from "../../../../base/files/package.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import { placeScene } from "../../../common/builder/place-scene.ts";
import type { Gtk2Shot } from "../../render/types.ts";
import { finding, type Tools } from "../check.ts";
import { lookAlike } from "../pixels.ts";
import { describeOrigin, firstSuspect, readsOf } from "../responsible.ts";
import { type JudgedState, type SampleProps, STATE_PROPS, STATE_SAMPLES, type StateSample } from "../state-samples.ts";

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

function responsible(state: JudgedState, plain: Gtk2Shot, changed: Gtk2Shot): Origin | undefined {
  const reads = readsOf(changed.widgets);
  const shared = new Set(readsOf(plain.widgets).map(({ key }) => key));
  const own = reads.filter(({ key }) => !shared.has(key));
  const found =
    firstSuspect(reads, NO_ROOM[state]) ??
    firstSuspect(own, SUSPECTS[state]) ??
    firstSuspect(reads.toReversed(), [/^fg\[/, /^engine = /]);
  return found?.origin;
}

async function lookalikesOf({ type, states, scene }: StateSample, tools: Tools): Promise<Lookalike[]> {
  const render = async (props: SampleProps): Promise<Gtk2Shot> =>
    tools.render(await placeScene(scene(props), join(GALLERY, "sample")));
  const plain = await render({});
  const changed: [JudgedState, Gtk2Shot][] = [];
  for (const state of states) changed.push([state, await render(STATE_PROPS[state])]);
  const [before, ...after] = await Promise.all([plain, ...changed.map(([, shot]) => shot)].map(tools.rasterize));
  return changed.flatMap(([state, shot], index) => {
    const origin = before && after[index] && lookAlike(before, after[index]) && responsible(state, plain, shot);
    return origin ? [{ type, state, origin }] : [];
  });
}

/** One finding for each line and state, which names all the widgets that it affects. */
export async function sameStates(tools: Tools): Promise<Finding[]> {
  const groups = new Map<string, Lookalike & { readonly types: string[] }>();
  for (const sample of STATE_SAMPLES) {
    for (const found of await lookalikesOf(sample, tools)) {
      const key = JSON.stringify([found.state, found.origin.at]);
      remember(groups, key, () => ({ ...found, types: [] })).types.push(found.type);
    }
  }
  return [...groups.values()].map(({ state, origin, types }) => {
    const message = `with ${describeOrigin(origin)}, a ${state} widget looks the same as a plain one: ${types.join(", ")}`;
    return finding("same-state", message, origin.at);
  });
}
