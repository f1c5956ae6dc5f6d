import { WHITE } from "../../../base/color/color.ts";
import { rect, type Size } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import { layOutTable } from "../../common/text/table.ts";
import { setText, signalsText } from "./keys.ts";
import type { PressedKey } from "./types.ts";

const HEADINGS = ["Widget", "Key", "Signals", "Binding set"];

/** Draws a table of keys under a window of `size`, and returns the size of both together. */
export function drawKeyTable(canvas: Canvas, typesetter: Typesetter, keys: readonly PressedKey[], size: Size): Size {
  const rows = keys.map((key) => [key.id, key.key, signalsText(key), setText(key)]);
  const table = layOutTable(typesetter, [HEADINGS, ...rows], size.width);
  const { width, height } = table.size;
  canvas.fillRect(rect(size.width, 0, width - size.width, size.height), WHITE);
  table.draw(canvas, size.height);
  return { width, height: size.height + height };
}
