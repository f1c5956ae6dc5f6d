import { inset } from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import { Canvas } from "../../../../graphics/svg/canvas.ts";
import type { Finding } from "../../../../model/lint.ts";
import { lookAlike } from "../../../common/lint/pixels.ts";
import { scaled } from "../../record/elements.ts";
import type { Widget } from "../../widgets/widget.ts";
import { finding, type SceneShot, type Tools } from "../check.ts";
import { redrawn } from "../redrawn.ts";

/** A shadow may draw the line this far outside its widget. */
const OVERHANG = 2;

/** A theme that gives a separator no colour, or hides it, wants only the gap. Lines between a list's rows are decoration. */
function isMeantToShow({ type, isMapped, node, style, parent }: Widget): boolean {
  const isSeparator = isMapped && /^Gtk[HV]?Separator(?:MenuItem)?$/.test(type) && node.drawnAt !== undefined;
  return isSeparator && !parent?.isA("GtkListBox") && style.get("background-color").a > 0 && style.get("opacity") > 0;
}

function drawnWithout(shot: SceneShot, tools: Tools, widgets: readonly Widget[]): Promise<Bitmap> {
  for (const widget of widgets) widget.childVisible = false;
  const picture = redrawn(shot, tools, Canvas);
  for (const widget of widgets) widget.childVisible = true;
  return picture;
}

/** A separator is invisible when the picture looks the same without it. */
export async function invisibleSeparators(shot: SceneShot, tools: Tools): Promise<Finding[]> {
  const separators = shot.window.descendants().filter(isMeantToShow);
  if (separators.length === 0) return [];
  const { window, scene } = shot;
  const { scale } = window.context;
  const [whole, without] = await Promise.all([tools.rasterize(shot), drawnWithout(shot, tools, separators)]);
  return separators.flatMap(({ allocation, style, type, node }) => {
    const part = scaled(inset(allocation, -OVERHANG), scale);
    const origin = style.originOf("background-color");
    if (!origin || !lookAlike(whole, without, part)) return [];
    const hasRoom = node.drawnAt?.width && node.drawnAt.height;
    const reason = hasRoom ? `with ${origin.property}: ${origin.text}` : "with no min-width or min-height";
    const message = `${reason}, a ${type} cannot be seen in the scene ${scene}`;
    return [{ ...finding("invisible-separator", message, origin.at), gravity: 0 }];
  });
}
