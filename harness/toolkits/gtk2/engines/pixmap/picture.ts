import type { Diagnostic } from "../../../../base/diagnostics/diagnostic.ts";
import { half } from "../../../../base/geometry/numbers.ts";
import { type Border, NO_BORDER, type Size } from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { DrawContext } from "../engine.ts";
import type { Match } from "./match.ts";
import type { ImageRule } from "./rule.ts";
import { formatBorder, type Slot } from "./slots.ts";

/** An image, ready to draw. */
export interface Picture {
  /** The same for all bitmaps with the same pixels. */
  readonly id: string;
  readonly bitmap: Bitmap;
  /** Fits inside the bitmap. */
  readonly border: Border;
  readonly stretch: boolean;
}

/** Where two opposite borders overlap, GTK gives each half of the image. */
function fitBorder(border: Border, { width, height }: Size): Border {
  let fitted = border;
  if (border.left + border.right > width) fitted = { ...fitted, left: half(width), right: half(width + 1) };
  if (border.top + border.bottom > height) fitted = { ...fitted, top: half(height), bottom: half(height + 1) };
  return fitted;
}

/** The warning for a slot whose border is larger than its image. */
export function borderFault(rule: ImageRule, slot: Slot, image: Size): Diagnostic | undefined {
  const given = rule.field(slot.border);
  const fitted = given && fitBorder(given.value, image);
  if (!fitted || fitted === given.value) return undefined;
  const file = `${rule.field(slot.file)?.origin.text}, which is ${image.width}×${image.height}`;
  const message = `${slot.border.name} = ${given.origin.text} does not fit in ${file}; GTK uses ${formatBorder(fitted)}`;
  return { rule: "image-border", severity: "warning", message, at: given.origin.at };
}

function readBorder(match: Match, slot: Slot, bitmap: Bitmap, { report }: DrawContext): Border {
  const fault = borderFault(match.rule, slot, bitmap);
  if (fault) report(fault);
  return fitBorder(match.read(slot.border) ?? NO_BORDER, bitmap);
}

export function loadPicture(match: Match, slot: Slot, context: DrawContext): Picture | undefined {
  const file = match.rule.field(slot.file);
  if (!file) return undefined;
  const { value, origin } = file;
  const image = value.path === undefined ? undefined : context.images.load(value.path, origin.at);
  match.record(slot.file, { text: `${value.name} ${image?.hash ?? "(unusable)"}`, origin, file: value.path });
  if (!image) return undefined;
  const stretch = (slot.stretch && match.read(slot.stretch)) ?? true;
  const border = stretch ? readBorder(match, slot, image.bitmap, context) : NO_BORDER;
  return { id: image.hash, bitmap: image.bitmap, border, stretch };
}
