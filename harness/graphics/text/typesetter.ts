import { InputError, type Report } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import type { Fonts, Noted } from "./fonts.ts";
import type { Typesetter } from "./types.ts";

export type { Fonts };

/** They cannot change, so the text set in them is kept from one run to the next. */
let bundled: Fonts | undefined;

/** The bundled fonts, and the user's own `files` (absolute paths). The shaper is loaded only now. */
export async function loadFonts({ files = [] }: { readonly files?: readonly string[] } = {}): Promise<Fonts> {
  const { Fonts } = await import("./fonts.ts");
  if (files.length > 0) return new Fonts(files);
  bundled ??= new Fonts([]);
  return bundled;
}

/** A typesetter for one shot. It reports each substituted font and missing character once. */
export function createTypesetter(
  fonts: Fonts,
  { dpi, report }: { readonly dpi: number; readonly report: Report },
): Typesetter {
  const reported = new Set<string>();
  let characters = 0;
  const unwrap = <Value>({ value, notes }: Noted<Value>): Value => {
    for (const note of notes) {
      if (!reported.has(note.message)) report(note);
      reported.add(note.message);
    }
    return value;
  };
  return {
    layout(request) {
      characters += request.text.length;
      if (characters <= LIMITS.characters) return unwrap(fonts.layout(request, dpi));
      throw new InputError(`the scene has more than ${LIMITS.characters} characters of text to set`);
    },
    metrics: (font) => unwrap(fonts.metrics(font, dpi)),
    hasCharacter: (font, character) => fonts.hasCharacter(font, character, dpi),
    faceName: (font) => fonts.faceName(font),
  };
}
