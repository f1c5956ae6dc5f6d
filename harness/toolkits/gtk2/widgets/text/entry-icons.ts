import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { type Bitmap, mapColors } from "../../../../graphics/images/bitmap.ts";
import { scaleBitmap } from "../../../../graphics/images/scale.ts";
import { iconInState as builtinIcon } from "../../engines/builtin/icon.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Widget } from "../widget.ts";

export const ICON_SLOTS = ["primary-icon", "secondary-icon"] as const;
export type IconSlot = (typeof ICON_SLOTS)[number];

const SIZE = "gtk-menu";
const HOVER_BRIGHTENING = 30;

export function loadIcon(entry: Widget, slot: IconSlot): Bitmap | undefined {
  const { props, context } = entry;
  const [stock, name, file] = ["stock", "name", "pixbuf"].map((kind) => props.string(`${slot}-${kind}`));
  if (stock) return context.icons.stock(entry, stock, SIZE, entry.isSensitive ? "normal" : "insensitive");
  if (file) return context.icons.file(entry, file, props.position(`${slot}-pixbuf`));
  if (!name) return undefined;
  const { width, height } = context.icons.size(entry, SIZE);
  return context.icons.named(entry, name, Math.min(width, height));
}

/** The room that an icon takes, with `margin` on each side. */
export function iconWidth(entry: Widget, icon: Bitmap | undefined, margin: number): number {
  return icon ? Math.max(icon.width, entry.context.icons.size(entry, SIZE).width) + 2 * margin : 0;
}

/** An entry dims and brightens its icons itself, without the engine. */
export function iconInState(
  { props, style, isSensitive }: Widget,
  slot: IconSlot,
  icon: Bitmap,
  hovered: boolean,
): Bitmap {
  if (!isSensitive || !props.flag(`${slot}-sensitive`, true)) return builtinIcon(icon, "insensitive");
  if (!hovered || !props.flag(`${slot}-activatable`, true) || !style.flag("icon-prelight")) return icon;
  return mapColors(icon, (color) => color.map((channel) => Math.min(255, channel + HOVER_BRIGHTENING)));
}

/** An icon that is too tall for `box` is shrunk to a square. */
export function fitIcon(icon: Bitmap, box: Rect, margin: number): Bitmap {
  const side = Math.max(1, box.height - 2 * margin);
  return icon.height > box.height ? scaleBitmap(icon, side, side) : icon;
}

export function paintCentred(painter: Painter, icon: Bitmap, box: Rect): void {
  painter.image(icon, { x: box.x + half(box.width - icon.width), y: box.y + half(box.height - icon.height) });
}
