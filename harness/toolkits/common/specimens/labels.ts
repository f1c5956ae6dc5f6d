// Headings and labels take nothing from the theme.
import type { Color } from "../../../base/color/color.ts";
import { printable } from "../../../base/diagnostics/format.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { PANGO_SCALE } from "../../../graphics/text/types.ts";

export const SMALL_FONT = { family: "DejaVu Sans", size: 9 * PANGO_SCALE, absolute: true };
export const GRAY: Color = { red: 0x5050, green: 0x5555, blue: 0x5c5c };
/** Behind the heading of a specimen whose rule is gone. */
export const GONE_FILL: Color = { red: 0xffff, green: 0xd4d4, blue: 0xcccc };

/** A long text ends in a hash, so that no part of it can change unseen. */
export function shortened(text: string, longest = 64): string {
  return printable(text.length > longest ? `${text.slice(0, longest - 10)}… ${hashOf(text).slice(0, 8)}` : text);
}
