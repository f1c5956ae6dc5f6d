import { pathOf, stepOf } from "./recording.ts";
import { paintSheet } from "./sheet.ts";

/** Paints one case with `block` as the engine's block, which starts on line 2 and may name the images in fixtures/. */
export function paintWithBlock(engine, block, given = { function: "box" }, { after = "", ...options } = {}) {
  const head = `pixmap_path ${JSON.stringify(pathOf("fixtures"))} style "s" { engine "${engine}" {`;
  const text = `${head}\n${block}\n} } class "GtkWidget" style "s"\n${after}`;
  const sheet = paintSheet({
    inline: [{ text, at: { file: "<test>", line: 1, column: 1 } }],
    steps: [stepOf(given)],
    width: 40,
    height: 32,
    ...options,
  });
  const complaints = sheet.diagnostics.map(({ rule, at, message }) => `${at?.line}: ${rule}: ${message}`);
  return { ...sheet, style: sheet.widgets[0].style, complaints };
}
