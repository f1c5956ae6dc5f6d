// A table of text that takes nothing from the theme's styles, so that it changes only when what it says does.
import { BLACK, type Color, type Rgba, WHITE } from "../../../base/color/color.ts";
import { largest, sum } from "../../../base/geometry/numbers.ts";
import { inset, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { PANGO_SCALE, type Typesetter } from "../../../graphics/text/types.ts";

export const TABLE_FONT = { family: "DejaVu Sans Mono", size: 11 * PANGO_SCALE, absolute: true };
export const HEADING_FILL: Color = { red: 0xe8e8, green: 0xeaea, blue: 0xeded };
const PADDING = 8;
const ROW_HEIGHT = 19;
const SWATCH_ROOM = 36;

/** A text, or a text after a patch of colour. */
export type Cell = string | { readonly text: string; readonly swatch: Color | Rgba };

export interface Table {
  readonly size: Size;
  rowBox(row: number): Rect;
  draw(canvas: Canvas, top: number): void;
}

/** The first row holds the headings. */
export function layOutTable(typesetter: Typesetter, cells: readonly (readonly Cell[])[], leastWidth = 0): Table {
  const rows = cells.map((texts, row) =>
    texts.map((cell) => {
      const { text, swatch } = typeof cell === "string" ? { text: cell, swatch: undefined } : cell;
      const font = { ...TABLE_FONT, weight: row === 0 ? 700 : 400 };
      const layout = typesetter.layout({ text, font, direction: "ltr", singleParagraph: true });
      return { layout, swatch, indent: swatch ? SWATCH_ROOM : 0 };
    }),
  );
  const widths = (rows[0] ?? []).map(
    (_, column) =>
      largest(rows.flatMap((row) => row[column] ?? []).map(({ layout, indent }) => indent + layout.pixels.width)) +
      2 * PADDING,
  );
  const width = Math.max(leastWidth, sum(widths));
  const rowBox = (row: number, top = 0): Rect => rect(0, top + row * ROW_HEIGHT, width, ROW_HEIGHT);
  const draw = (canvas: Canvas, top: number): void => {
    for (const [index, row] of rows.entries()) {
      const box = rowBox(index, top);
      canvas.fillRect(box, index === 0 ? HEADING_FILL : WHITE);
      for (const [column, { layout, swatch, indent }] of row.entries()) {
        const left = sum(widths.slice(0, column)) + PADDING;
        if (swatch) drawSwatch(canvas, rect(left, box.y + 2, SWATCH_ROOM - 6, ROW_HEIGHT - 4), swatch);
        layout.draw(canvas, left + indent, box.y + 3, BLACK);
      }
    }
  };
  return { size: { width, height: rows.length * ROW_HEIGHT }, rowBox, draw };
}

function drawSwatch(canvas: Canvas, box: Rect, color: Color | Rgba): void {
  canvas.fillRect(box, BLACK);
  if ("a" in color) canvas.fillRect(inset(box, 1), WHITE);
  canvas.fillRect(inset(box, 1), color);
}
