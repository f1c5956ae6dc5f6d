import type { Finding } from "../../../../model/lint.ts";
import type { Origin, Read } from "../../../../model/origin.ts";
import { type Culprit, findLookalikes, type JudgedState, type UnseenState } from "../../../common/lint/lookalikes.ts";
import type { Gtk3Shot } from "../../render/types.ts";
import type { Tools } from "../check.ts";
import { STATE_SAMPLES } from "../state-samples.ts";

/** What usually shows each state, the likeliest first. */
const SUSPECTS: Readonly<Record<JudgedState, readonly RegExp[]>> = {
  focused: [/^outline-(?:style none|width 0)$/, /^outline-color /, /^outline-/],
  checked: [/^-gtk-icon-source /, /^background-/],
  selected: [/^background-color /, /^color /],
  disabled: [/^color /, /^opacity /],
};

/** A rule for many states and widgets often resets values to these. */
const NOTHING = /^(?:none|rgba\(0,0,0,0\))$/;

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
  // A selection that no rule colours shows the widget's own background, which is not at fault.
  const inAnyState = state === "selected" ? undefined : among(reads);
  return (among(own) ?? own.find(({ text }) => !NOTHING.test(text)) ?? inAnyState)?.origin;
}

function outlineColorOf(shot: Gtk3Shot): Origin | undefined {
  return themeReads(shot).find(({ key }) => key === "outline-color")?.origin;
}

/** Since 3.20 an outline is 0 wide until the theme gives it a width. */
function lacksOutlineWidth(shot: Gtk3Shot): boolean {
  return shot.elements().some(({ reads }) => reads.some(({ key, origin }) => key === "outline-width" && !origin));
}

function blame({ state, contrast }: UnseenState, plain: Gtk3Shot, changed: Gtk3Shot): Culprit | undefined {
  const isFaint = contrast !== undefined;
  const origin = isFaint ? outlineColorOf(changed) : responsible(state, plain, changed);
  if (origin) {
    const lacksWidth = origin.property === "outline-style" && origin.text !== "none" && lacksOutlineWidth(changed);
    return { cause: `${origin.property}: ${origin.text}${lacksWidth ? " and no outline-width" : ""}`, at: origin.at };
  }
  // A halo or a tint covers more than an outline does, and shows at a lower contrast.
  if (isFaint) return undefined;
  return { cause: "no rule for that state", at: { file: changed.theme.css, line: 1, column: 1 } };
}

export function sameStates(tools: Tools): Promise<Finding[]> {
  return findLookalikes(STATE_SAMPLES, tools, blame);
}
