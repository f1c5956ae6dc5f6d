import { BoundedCache } from "../../../../base/cache/bounded-cache.ts";
import { formatColorShort } from "../../../../base/color/color.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import type { Rect, Size } from "../../../../base/geometry/rect.ts";
import { type Bitmap, createBitmap, mapColors, pixelsOf } from "../../../../graphics/images/bitmap.ts";
import { checkScaledSize } from "../../../../graphics/images/scale.ts";
import type { DrawContext } from "../engine.ts";
import type { Match } from "../pixmap/match.ts";
import { loadPicture, type Picture } from "../pixmap/picture.ts";
import { SLOTS, type Slot } from "../pixmap/slots.ts";
import { COLOR_ROLES, OVERLAY_MIN_SIZE, STRETCH, TINTS } from "./options.ts";
import type { ColorGroup } from "./qtrc.ts";

const derived = BoundedCache.ofBytes<Bitmap>(16 * 1024 * 1024, ({ data }) => data.length);

/** `change` names what `make` does. */
function derive(picture: Picture, change: string, make: (bitmap: Bitmap) => Bitmap): Picture {
  const id = `${picture.id} ${change}`;
  return { ...picture, id, bitmap: derived.obtain(id, () => make(picture.bitmap)) };
}

/** White becomes the colour, black stays black, and the greys lie in between. */
function tinted(picture: Picture, match: Match, slot: Slot, palette: ColorGroup, { style }: DrawContext): Picture {
  const options = TINTS.get(slot);
  const name = options && match.read(options.color);
  if (!name) return picture;
  const { value: color, origin } = palette[COLOR_ROLES[name]];
  style.record({ key: `qtpixmap.palette[${name}]`, text: formatColorShort(color), origin });
  const shift = match.read(options.shift) ?? 0;
  const tint = [color.red, color.green, color.blue].map((channel) => clamp((channel >> 8) + shift, 0, 255));
  return derive(picture, `tint ${tint}`, (bitmap) =>
    mapColors(bitmap, (pixel) => pixel.map((value, channel) => Math.round((value * (tint[channel] ?? 0)) / 255))),
  );
}

/** GTK 1 has masks, not alpha. */
function masked(picture: Picture): Picture {
  return derive(picture, "mask", (bitmap) => ({
    ...bitmap,
    data: bitmap.data.map((value, at) => (at % 4 === 3 ? (value >> 7) * 255 : value)),
  }));
}

/** For each position along an axis of `length`, the source's: both borders stay, and the middle repeats or is cut. */
function repeatMiddle(source: number, near: number, far: number, length: number): (at: number) => number {
  const middle = Math.max(1, source - near - far);
  return (at) => {
    if (at < near) return at;
    return at >= length - far ? at - length + source : Math.min(source - 1, near + ((at - near) % middle));
  };
}

/** Brings the picture to the box's length along the axis that must not stretch. */
function stretchedOnly(picture: Picture, axis: "width" | "height", box: Size): Picture {
  const { left, right, top, bottom } = picture.border;
  const width = axis === "width" ? picture.bitmap.width : Math.max(box.width, left + right, 1);
  const height = axis === "height" ? picture.bitmap.height : Math.max(box.height, top + bottom, 1);
  return derive(picture, `fit ${[width, height, left, right, top, bottom]}`, (bitmap) => {
    checkScaledSize({ width, height });
    const result = createBitmap(width, height, bitmap.hasAlpha);
    const [from, to] = [pixelsOf(bitmap), pixelsOf(result)];
    const column = repeatMiddle(bitmap.width, left, right, width);
    const row = repeatMiddle(bitmap.height, top, bottom, height);
    for (let at = 0; at < to.length; at++)
      to[at] = from[row(Math.floor(at / width)) * bitmap.width + column(at % width)] ?? 0;
    return result;
  });
}

function hasRoomForOverlay(match: Match, box: Size): boolean {
  const [width = 0, height = 0] = match.read(OVERLAY_MIN_SIZE) ?? [];
  return box.width >= width && box.height >= height;
}

export function qtPicture(
  palette: ColorGroup,
  match: Match,
  slot: Slot,
  context: DrawContext,
  box: Rect,
): Picture | undefined {
  if (slot === SLOTS.overlay && !hasRoomForOverlay(match, box)) return undefined;
  const loaded = loadPicture(match, slot, context);
  if (!loaded) return undefined;
  const picture = tinted(context.style.dialect === "gtk1" ? masked(loaded) : loaded, match, slot, palette, context);
  const stretch = (slot === SLOTS.background && match.read(STRETCH)) || "TRUE";
  if (stretch === "TRUE") return picture;
  return stretch === "FALSE" ? { ...picture, stretch: false } : stretchedOnly(picture, stretch, box);
}
