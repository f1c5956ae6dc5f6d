import { join } from "node:path";
import { remember } from "../../../../base/cache/remember.ts";
import { GALLERY } from "../../../../base/files/package.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import { placeScene } from "../../../common/builder/place-scene.ts";
import type { Gtk2Shot } from "../../render/types.ts";
import { finding, type Tools } from "../check.ts";
import { fadingLine, faintContrast, LEAST_FOCUS_RATIO } from "../focus-mark.ts";
import { formatRatio, lookAlike } from "../pixels.ts";
import { describeOrigin, firstSuspect, readsOf } from "../responsible.ts";
import { type JudgedState, type SampleProps, STATE_PROPS, STATE_SAMPLES, type StateSample } from "../state-samples.ts";

const IMAGES = [
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\]\.(?:overlay_)?file = /,
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\] = /,
];
/** Among the values that only the widget in that state reads. */
const SUSPECTS: Record<JudgedState, readonly RegExp[]> = {
  focused: [...IMAGES, /focus/, /^fg\[/, /^bg\[/],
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
  /** Set for a focus mark that is there, but faint. */
  readonly contrast?: number;
}

function responsible(state: JudgedState, plain: Gtk2Shot, changed: Gtk2Shot): Origin | undefined {
  const reads = readsOf(changed.widgets);
  const shared = new Set(readsOf(plain.widgets).map(({ key }) => key));
  const own = reads.filter(({ key }) => !shared.has(key));
  const found =
    firstSuspect(reads, NO_ROOM[state]) ??
    firstSuspect(own, SUSPECTS[state]) ??
    (state === "focused" ? firstSuspect(reads.toReversed(), [/^bg\[SELECTED/]) : undefined) ??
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
  const found: Lookalike[] = [];
  for (const [index, [state, shot]] of changed.entries()) {
    const picture = after[index];
    if (!before || !picture) continue;
    const isSame = lookAlike(before, picture);
    const contrast = state === "focused" && !isSame ? faintContrast(before, picture) : undefined;
    if (!isSame && contrast === undefined) continue;
    const cause = state === "focused" ? await fadingLine(plain, shot, tools) : undefined;
    const origin = cause ?? responsible(state, plain, shot);
    if (origin) found.push({ type, state, origin, ...(contrast !== undefined && { contrast }) });
  }
  return found;
}

function describe({ state, contrast }: Lookalike): string {
  if (contrast === undefined) return `a ${state} widget looks the same as a plain one`;
  return `the focus can hardly be seen, as its mark has a contrast of ${formatRatio(contrast)}, and needs ${LEAST_FOCUS_RATIO}`;
}

/** One finding for each line and state, which names all the widgets that it affects. */
export async function sameStates(tools: Tools): Promise<Finding[]> {
  const groups = new Map<string, Lookalike & { readonly types: string[] }>();
  for (const sample of STATE_SAMPLES) {
    for (const found of await lookalikesOf(sample, tools)) {
      const key = JSON.stringify([found.state, found.origin.at, found.contrast === undefined]);
      remember(groups, key, () => ({ ...found, types: [] })).types.push(found.type);
    }
  }
  return [...groups.values()].map(({ types, ...found }) => {
    const message = `with ${describeOrigin(found.origin)}, ${describe(found)}: ${types.join(", ")}`;
    return finding("same-state", message, found.origin.at);
  });
}
