import { remember } from "../../../../base/cache/remember.ts";
import { sum } from "../../../../base/geometry/numbers.ts";
import type { Finding } from "../../../../model/lint.ts";
import type { Origin } from "../../../../model/origin.ts";
import type { RecordedCall } from "../../paint/surface.ts";
import type { Gtk2Shot } from "../../render/types.ts";
import { formatValue } from "../../style/convert.ts";
import { DEFAULT_THICKNESS } from "../../style/defaults.ts";
import { findProperty } from "../../style/properties.ts";
import type { Widget } from "../../widgets/widget.ts";
import { finding, type SceneShot } from "../check.ts";
import { describeOrigin, isThemes, lineageOf, readsOf, type ThemeRead } from "../responsible.ts";
import { drawnWithout } from "../without.ts";

/** GTK takes -1 for the window's size. Below that, engines print a failed assertion and draw nothing. */
const SMALLEST = -1;
/** Each costs a reading of the theme and a drawing of the scene. */
const MOST_TRIED = 16;
const MOST_ROUNDS = 8;

function shortestSide({ call: { rect } }: RecordedCall): number {
  return Math.min(rect.width, rect.height);
}

/** A line may run backwards. */
function isNegative(paint: RecordedCall): boolean {
  return shortestSide(paint) < SMALLEST && paint.call.function !== "hline" && paint.call.function !== "vline";
}

function partOf({ call }: RecordedCall): string {
  return `${call.function}${call.detail ? ` "${call.detail}"` : ""}`;
}

/** The worst call for each part that is drawn with a negative size, by the widget's class path and the part. */
function negativeParts({ paints }: Gtk2Shot): Map<string, RecordedCall> {
  const worstLast = paints.filter(isNegative).sort((a, b) => shortestSide(b) - shortestSide(a));
  return new Map(worstLast.map((paint) => [`${(paint.widget as Widget).classPath} ${partOf(paint)}`, paint]));
}

/** The total of a number or a border. */
function magnitude(text: string): number {
  return sum((text.match(/-?[\d.]+/g) ?? []).map(Number));
}

/** How far a value is from GTK's default. It is 0 for one that takes no part in layout. */
function departure({ key, text }: ThemeRead, widget: Widget): number {
  if (key.endsWith("thickness")) return Math.abs(Number(text) - DEFAULT_THICKNESS);
  if (key === "font.size") return 1;
  const spec = findProperty(widget.style.resolved.ancestry, key)?.spec;
  if (!spec || spec.type === "color" || text === formatValue(spec.initial)) return 0;
  return Math.max(1, Math.abs(magnitude(text) - magnitude(formatValue(spec.initial))));
}

/** The widget's own lines, then those of its ancestors and of the others. In each, the furthest from GTK's default is first. */
function suspectsFor(widget: Widget, { widgets }: Gtk2Shot): Origin[] {
  const reads = [...new Set([...lineageOf(widget), ...widget.descendants(), ...widgets])].flatMap((holder) =>
    readsOf([holder])
      .filter(isThemes)
      .filter((read) => departure(read, holder) > 0)
      .sort((a, b) => departure(b, holder) - departure(a, holder)),
  );
  return [...new Set(reads.map(({ origin }) => origin))];
}

/** The shot without some lines, and the call for one part if its size is then still negative. */
type Redraw = (lines: readonly Origin[]) => { readonly shot: Gtk2Shot; readonly paint: RecordedCall | undefined };

/** Suspects that cure the fault together. Taking a line away may uncover one that it overrode, which joins them. */
function curingSet(suspects: readonly Origin[], redraw: Redraw, rounds = MOST_ROUNDS): readonly Origin[] {
  const { shot, paint } = redraw(suspects);
  if (!paint) return suspects;
  const uncovered = suspectsFor(paint.widget as Widget, shot);
  return uncovered.length === 0 || rounds === 0 ? [] : curingSet([...suspects, ...uncovered], redraw, rounds - 1);
}

/** Lines without which the fault is gone: one if one is enough, and none if the theme is not the cause. */
function confirmed(suspects: readonly Origin[], redraw: Redraw): readonly Origin[] {
  const single = suspects.slice(0, MOST_TRIED).find((line) => !redraw([line]).paint);
  if (single) return [single];
  let needed = curingSet(suspects, redraw);
  // Leaves out what is not needed, in ever smaller batches, and the least likely lines first.
  for (let batch = Math.ceil(needed.length / 2); batch > 0; batch = Math.floor(batch / 2)) {
    for (let end = needed.length; end > 0; end -= batch) {
      const others = [...needed.slice(0, Math.max(0, end - batch)), ...needed.slice(end)];
      if (!redraw(others).paint) needed = others;
    }
  }
  return needed;
}

export function negativeSizes(shot: SceneShot): Finding[] {
  const redrawn = new Map<string, Gtk2Shot>();
  return [...negativeParts(shot)].map(([key, paint]) => {
    const widget = paint.widget as Widget;
    const causes = confirmed(suspectsFor(widget, shot), (lines) => {
      const without = remember(redrawn, JSON.stringify(lines.map(({ at }) => at)), () => drawnWithout(shot, lines));
      return { shot: without, paint: negativeParts(without).get(key) };
    });
    const { width, height } = paint.call.rect;
    const fault = `a ${widget.type} draws its ${partOf(paint)} at ${width}×${height} pixels in the scene ${shot.scene}`;
    const [first] = causes;
    if (!first) {
      const at = { file: shot.theme.sources[0] ?? "", line: 1, column: 1 };
      return finding("negative-size", `${fault}, and no line of the theme was found to cause it`, at);
    }
    const message = `with ${causes.map(describeOrigin).join(" and ")}, ${fault}`;
    return { ...finding("negative-size", message, first.at), gravity: -shortestSide(paint) };
  });
}
