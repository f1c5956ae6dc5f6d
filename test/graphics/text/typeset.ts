import { parseFontDescription } from "../../../harness/graphics/text/font-description.ts";
import { parseMarkup } from "../../../harness/graphics/text/markup.ts";
import { createTypesetter, loadFonts } from "../../../harness/graphics/text/typesetter.ts";

export const FONTS = await loadFonts();

/** Lays markup out. `width` is in pixels; `notes` are the messages that were reported. */
export function typeset(markup, { font = "Sans 10", dpi = 96, fonts = FONTS, width, ...options } = {}) {
  const notes = [];
  const typesetter = createTypesetter(fonts, { dpi, report: ({ message }) => notes.push(message) });
  const { text, spans } = parseMarkup(markup);
  const request = { text, spans, font: parseFontDescription(font), direction: "ltr", width: width && width * 1024 };
  return { layout: typesetter.layout({ ...request, ...options }), typesetter, notes };
}
