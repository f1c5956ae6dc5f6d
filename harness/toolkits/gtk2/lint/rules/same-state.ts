import { join } from "node:path";
import { GALLERY } from "../../../../base/files/package.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import { placeScene } from "../../../common/builder/place-scene.ts";
import { type JudgedState, judgeState, type Lookalike, reportLookalikes } from "../../../common/lint/lookalikes.ts";
import type { Gtk2Shot } from "../../render/types.ts";
import type { Tools } from "../check.ts";
import { fadingLine } from "../focus-mark.ts";
import { describeOrigin, firstSuspect, readsOf } from "../responsible.ts";
import { type SampleProps, STATE_PROPS, STATE_SAMPLES, type StateSample } from "../state-samples.ts";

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
    const fault = before && picture && judgeState(state, before, picture);
    if (!fault) continue;
    const cause = state === "focused" ? await fadingLine(plain, shot, tools) : undefined;
    const origin = cause ?? responsible(state, plain, shot);
    if (origin) found.push({ ...fault, type, cause: describeOrigin(origin), at: origin.at });
  }
  return found;
}

export async function sameStates(tools: Tools): Promise<Finding[]> {
  const found: Lookalike[] = [];
  for (const sample of STATE_SAMPLES) found.push(...(await lookalikesOf(sample, tools)));
  return reportLookalikes(found);
}
