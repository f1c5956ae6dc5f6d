import { join } from "node:path";
import { GALLERY } from "../../../../base/files/package.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin, Read } from "../../../../model/origin.ts";
import { placeScene } from "../../../common/builder/place-scene.ts";
import { type JudgedState, judgeState, type Lookalike, reportLookalikes } from "../../../common/lint/lookalikes.ts";
import type { Gtk3Shot } from "../../render/types.ts";
import type { Tools } from "../check.ts";
import { type SampleProps, STATE_PROPS, STATE_SAMPLES, type StateSample } from "../state-samples.ts";

/** What usually shows each state, the likeliest first. */
const SUSPECTS: Readonly<Record<JudgedState, readonly RegExp[]>> = {
  focused: [/^outline-(?:style none|width 0)$/, /^outline-color /, /^outline-/],
  checked: [/^-gtk-icon-source /, /^background-/],
  disabled: [/^color /],
};

function themeReads(shot: Gtk3Shot): Read[] {
  return shot
    .elements()
    .flatMap(({ reads }) => reads.filter(({ origin }) => origin))
    .reverse();
}

/** A suspect that only the widget in that state reads comes first, and an inner node's before an outer one's. */
function responsible(state: JudgedState, plain: Gtk3Shot, changed: Gtk3Shot): Origin | undefined {
  const reads = themeReads(changed);
  const shared = new Set(themeReads(plain).map(({ origin }) => origin));
  const own = reads.filter(({ origin }) => !shared.has(origin));
  const among = (some: readonly Read[]): Read | undefined =>
    SUSPECTS[state].flatMap((suspect) => some.filter(({ key, text }) => suspect.test(`${key} ${text}`)))[0];
  return (among(own) ?? own[0] ?? among(reads))?.origin;
}

function outlineColorOf(shot: Gtk3Shot): Origin | undefined {
  return themeReads(shot).find(({ key }) => key === "outline-color")?.origin;
}

async function lookalikesOf({ type, states, scene }: StateSample, tools: Tools): Promise<Lookalike[]> {
  const render = async (props: SampleProps): Promise<Gtk3Shot> =>
    tools.render(await placeScene(scene(props), join(GALLERY, "sample")));
  const plain = await render({});
  const before = await tools.rasterize(plain);
  const found: Lookalike[] = [];
  for (const state of states) {
    const shot = await render(STATE_PROPS[state]);
    const fault = judgeState(state, before, await tools.rasterize(shot));
    if (!fault) continue;
    const isFaint = fault.contrast !== undefined;
    const origin = isFaint ? outlineColorOf(shot) : responsible(state, plain, shot);
    // A halo or a tint covers more than an outline does, and shows at a lower contrast.
    if (isFaint && !origin) continue;
    const cause = origin ? `${origin.property}: ${origin.text}` : "no rule for that state";
    found.push({ ...fault, type, cause, at: origin?.at ?? { file: shot.theme.css, line: 1, column: 1 } });
  }
  return found;
}

export async function sameStates(tools: Tools): Promise<Finding[]> {
  const found: Lookalike[] = [];
  for (const sample of STATE_SAMPLES) found.push(...(await lookalikesOf(sample, tools)));
  return reportLookalikes(found);
}
