import type { Origin } from "../../../model/origin.ts";
import { faintContrast } from "../../common/lint/focus-contrast.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Tools } from "./check.ts";
import { isThemes, readsOf } from "./responsible.ts";
import { drawnWithout } from "./without.ts";

/** What engines make a focus mark from, the likeliest first. */
const SUSPECTS = [
  /^focus-line-width$/,
  /\.focus(?:_color|style)$/,
  /^bg\[SELECTED\]$/,
  /^base\[SELECTED\]$/,
  /^fg\[NORMAL\]$/,
];

/** The line without which the mark is clear, if there is one. */
export async function fadingLine(plain: Gtk2Shot, focused: Gtk2Shot, tools: Tools): Promise<Origin | undefined> {
  const reads = readsOf(focused.widgets).filter(isThemes);
  const suspects = SUSPECTS.flatMap((suspect) => reads.filter(({ key }) => suspect.test(key)));
  // A line for this widget alone is likelier than one that all widgets share, and so the window too.
  const shared = new Set(focused.widgets[0]?.style.resolved.layers.map(({ style }) => style.name));
  const lines = [...new Set(suspects.map(({ origin }) => origin))];
  const isShared = ({ style = "" }: Origin): number => Number(shared.has(style));
  for (const line of lines.sort((a, b) => isShared(a) - isShared(b))) {
    const [before, after] = await Promise.all(
      [plain, focused].map((shot) => tools.rasterize(drawnWithout(shot, [line]))),
    );
    if (before && after && faintContrast(before, after) === undefined) return line;
  }
  return undefined;
}
