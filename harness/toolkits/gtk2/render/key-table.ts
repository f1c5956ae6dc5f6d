import { BLACK, type Color, WHITE } from "../../../base/color/color.ts";
import { largest, sum } from "../../../base/geometry/numbers.ts";
import { rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { PANGO_SCALE, type Typesetter } from "../../../graphics/text/types.ts";
import { setText, signalsText } from "./keys.ts";
import type { PressedKey } from "./types.ts";

const HEADINGS = ["Widget", "Key", "Signals", "Binding set"];
const FONT = { family: "DejaVu Sans Mono", size: 11 * PANGO_SCALE, absolute: true };
const HEADING_FILL: Color = { red: 0xe8e8, green: 0xeaea, blue: 0xeded };
const PADDING = 8;
const ROW_HEIGHT = 19;

/**
 * Draws a table of keys under a window of `size`, and returns the size of both together. It takes nothing from the theme's
 * styles, so that it changes only when a binding does.
 */
export function drawKeyTable(canvas: Canvas, typesetter: Typesetter, keys: readonly PressedKey[], size: Size): Size {
  const rows = [HEADINGS, ...keys.map((key) => [key.id, key.key, signalsText(key), setText(key)])].map((cells, row) =>
    cells.map((text) =>
      typesetter.layout({
        text,
        font: { ...FONT, weight: row === 0 ? 700 : 400 },
        direction: "ltr",
        singleParagraph: true,
      }),
    ),
  );
  const widths = HEADINGS.map(
    (_, column) => largest(rows.map((cells) => cells[column]?.pixels.width ?? 0)) + 2 * PADDING,
  );
  const width = Math.max(size.width, sum(widths));
  canvas.fillRect(rect(size.width, 0, width - size.width, size.height), WHITE);
  rows.forEach((cells, row) => {
    const top = size.height + row * ROW_HEIGHT;
    canvas.fillRect(rect(0, top, width, ROW_HEIGHT), row === 0 ? HEADING_FILL : WHITE);
    for (const [column, cell] of cells.entries())
      cell.draw(canvas, sum(widths.slice(0, column)) + PADDING, top + 3, BLACK);
  });
  return { width, height: size.height + rows.length * ROW_HEIGHT };
}
