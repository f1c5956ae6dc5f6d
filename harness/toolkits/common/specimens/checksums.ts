// What both toolkits' sheets of rules are made of. A row's colours are drawn and left out of its checksum, so that a
// tolerance holds for them as it does in any picture.
import { type Color, type Rgba, WHITE } from "../../../base/color/color.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { type Rect, rect } from "../../../base/geometry/rect.ts";
import { type Bitmap, pixelsOf } from "../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import { HEADING_FILL, layOutTable } from "../text/table.ts";
import type { Drawing } from "./drawing.ts";

const CHECKSUM_DIGITS = 8;
const SWATCH = { height: 13, margin: 3 };

export interface ChecksumRow {
  readonly cells: readonly string[];
  readonly colors: readonly (Color | Rgba)[];
}

/** The room for each row's colours. */
export interface Swatches {
  readonly most: number;
  readonly width: number;
}

export function checksumOf(text: string): string {
  return hashOf(text).slice(0, CHECKSUM_DIGITS);
}

/** The same for an image that is packed anew, even if that clears the colour of its transparent pixels. */
export function hashOfPixels(bitmap: Bitmap): string {
  const visible = pixelsOf(bitmap).map((pixel, at) => (bitmap.data[4 * at + 3] === 0 ? 0 : pixel));
  return `${bitmap.width} ${hashOf(Buffer.from(visible.buffer))}`;
}

/** In `rowBox`, the headings are row 0. */
export function layOutChecksums(
  typesetter: Typesetter,
  headings: readonly string[],
  rows: readonly ChecksumRow[],
  { most, width }: Swatches,
): Omit<Drawing, "elements"> & { rowBox(row: number): Rect } {
  const table = layOutTable(typesetter, [headings, ...rows.map(({ cells }) => cells)]);
  const size = { ...table.size, width: table.size.width + most * width + SWATCH.margin };
  const rowBox = (row: number): Rect => ({ ...table.rowBox(row), width: size.width });
  const draw = (canvas: Canvas): void => {
    canvas.fillRect(rect(0, 0, size.width, size.height), WHITE);
    canvas.fillRect(rowBox(0), HEADING_FILL);
    table.draw(canvas, 0);
    for (const [row, { colors }] of rows.entries()) {
      const top = rowBox(row + 1).y + SWATCH.margin;
      for (const [column, color] of colors.entries())
        canvas.fillRect(rect(table.size.width + column * width, top, width, SWATCH.height), color);
    }
  };
  return { size, rowBox, draw };
}
