import { inset } from "../../../../base/geometry/rect.ts";
import { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Finding } from "../../../../model/lint.ts";
import { lookAlike } from "../../../common/lint/pixels.ts";
import type { Widget } from "../../widgets/widget.ts";
import { finding, type SceneShot, type Tools } from "../check.ts";
import { redrawn } from "../redrawn.ts";
import { describeOrigin, firstSuspect, lineageOf, readsOf } from "../responsible.ts";

const SEPARATORS = ["GtkSeparator", "GtkSeparatorMenuItem", "GtkSeparatorToolItem"];
/** An engine may draw a line this far outside its widget. */
const OVERHANG = 2;

const SUSPECTS = [
  /^separator-(?:width|height) = 0$/,
  /\.image\[.*\]\.file = /,
  /\.image\[.*\] = /,
  /^wide-separators = 1$/,
  /^[xy]thickness = 0$/,
  /\.separatorstyle = /,
  /\.contrast = /,
  /^bg\[/,
  /^engine = /,
];

/** The line inside a combo box or a chooser button is decoration, which many themes do without. */
function separatesItems(widget: Widget): boolean {
  return SEPARATORS.some((type) => widget.isA(type)) && !lineageOf(widget).some((above) => above.isA("GtkButton"));
}

/** A separator is invisible when the picture looks the same without it. */
export async function invisibleSeparators(shot: SceneShot, tools: Tools): Promise<Finding[]> {
  const painted = new Set(shot.paints.map(({ widget }) => widget));
  const separators = shot.widgets.filter((widget) => painted.has(widget) && separatesItems(widget));
  if (separators.length === 0) return [];
  const [whole, without] = await Promise.all([
    tools.rasterize(shot),
    redrawn(shot, tools, new Canvas(), new Set(separators)),
  ]);
  return separators.flatMap((separator) => {
    if (!lookAlike(whole, without, inset(separator.allocation, -OVERHANG))) return [];
    // A toolbar's separators take their measures from it.
    const owners = separator.isA("GtkToolItem") ? lineageOf(separator).slice(0, 2) : [separator];
    const origin = firstSuspect(readsOf(owners), SUSPECTS)?.origin;
    if (!origin) return [];
    const message = `with ${describeOrigin(origin)}, a ${separator.type} cannot be seen in the scene ${shot.scene}`;
    return [{ ...finding("invisible-separator", message, origin.at), gravity: 0 }];
  });
}
