import { sum } from "../../../../base/geometry/numbers.ts";
import type { Finding } from "../../../../model/lint.ts";
import { formatValue } from "../../style/convert.ts";
import { DEFAULT_THICKNESS } from "../../style/defaults.ts";
import { findProperty } from "../../style/properties.ts";
import type { Widget } from "../../widgets/widget.ts";
import { finding, type SceneShot } from "../check.ts";
import { describeOrigin, isThemes, lineageOf, readsOf, type ThemeRead } from "../responsible.ts";

/** GTK takes -1 for the window's size. Below that, engines print a failed assertion and draw nothing. */
const SMALLEST = -1;

/** The total of a number or a border. */
function magnitude(text: string): number {
  return sum((text.match(/-?[\d.]+/g) ?? []).map(Number));
}

/** How far a measure is from GTK's default; 0 for any other kind of value. */
function departure({ key, text }: ThemeRead, widget: Widget): number {
  if (key.endsWith("thickness")) return Math.abs(Number(text) - DEFAULT_THICKNESS);
  const spec = findProperty(widget.style.resolved.ancestry, key)?.spec;
  const isMeasure = spec?.type === "number" || spec?.type === "border";
  return isMeasure ? Math.abs(magnitude(text) - magnitude(formatValue(spec.initial))) : 0;
}

/** GTK's defaults fit together, so the measure that strays furthest from them is the likeliest cause. */
function oddestMeasure(widget: Widget, otherAxis: RegExp): ThemeRead | undefined {
  for (const holder of lineageOf(widget)) {
    const reads = readsOf([holder]).filter(isThemes);
    const odd = reads.filter((read) => !otherAxis.test(read.key) && departure(read, holder) > 0);
    if (odd.length > 0) return odd.sort((a, b) => departure(b, holder) - departure(a, holder))[0];
  }
  return undefined;
}

export function negativeSizes({ paints, widgets, scene }: SceneShot): Finding[] {
  return paints.flatMap(({ call, widget: painter }) => {
    const { width, height } = call.rect;
    // A line may run backwards.
    if (Math.min(width, height) >= SMALLEST || call.function === "hline" || call.function === "vline") return [];
    const widget = widgets.find((candidate) => candidate === painter);
    const origin = widget && oddestMeasure(widget, width < height ? /^y|^vertical/ : /^x|^horizontal/)?.origin;
    if (!origin) return [];
    const part = `${call.function}${call.detail ? ` "${call.detail}"` : ""}`;
    const message = `with ${describeOrigin(origin)}, a ${widget.type} draws its ${part} at ${width}×${height} pixels in the scene ${scene}`;
    return [{ ...finding("negative-size", message, origin.at), gravity: -Math.min(width, height) }];
  });
}
