import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import { findLookalikes, type JudgedState } from "../../../common/lint/lookalikes.ts";
import type { Gtk2Shot } from "../../render/types.ts";
import type { Tools } from "../check.ts";
import { fadingLine } from "../focus-mark.ts";
import { describeOrigin, firstSuspect, readsOf } from "../responsible.ts";
import { STATE_SAMPLES } from "../state-samples.ts";

const IMAGES = [
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\]\.(?:overlay_)?file = /,
  /\.image\[(?:CHECK|OPTION|FOCUS)\b.*\] = /,
];
/** Among the values that only the widget in that state reads. */
const SUSPECTS: Partial<Record<JudgedState, readonly RegExp[]>> = {
  focused: [...IMAGES, /focus/, /^fg\[/, /^bg\[/],
  checked: [...IMAGES, /file = /, /^bg\[/, /^text\[/, /./],
  disabled: [/^(?:fg|text)\[INSENSITIVE/, /./],
};
const NO_ROOM: Partial<Record<JudgedState, readonly RegExp[]>> = {
  focused: [/^focus-line-width = 0$/, /\.focusstyle = 0$/],
  checked: [/^indicator-size = [0-4]$/],
};

function responsible(state: JudgedState, plain: Gtk2Shot, changed: Gtk2Shot): Origin | undefined {
  const reads = readsOf(changed.widgets);
  const shared = new Set(readsOf(plain.widgets).map(({ key }) => key));
  const own = reads.filter(({ key }) => !shared.has(key));
  const found =
    firstSuspect(reads, NO_ROOM[state] ?? []) ??
    firstSuspect(own, SUSPECTS[state] ?? []) ??
    (state === "focused" ? firstSuspect(reads.toReversed(), [/^bg\[SELECTED/]) : undefined) ??
    firstSuspect(reads.toReversed(), [/^fg\[/, /^engine = /]);
  return found?.origin;
}

export function sameStates(tools: Tools): Promise<Finding[]> {
  return findLookalikes(STATE_SAMPLES, tools, async ({ state }, plain, changed) => {
    const fading = state === "focused" ? await fadingLine(plain, changed, tools) : undefined;
    const origin = fading ?? responsible(state, plain, changed);
    return origin && { cause: describeOrigin(origin), at: origin.at };
  });
}
