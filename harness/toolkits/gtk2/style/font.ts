import { formatFontDescription, mergeFonts, parseFontDescription } from "../../../graphics/text/font-description.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import { type Candidate, candidatesIn, type Layer, type Resolved, resolved } from "./cascade.ts";
import { FALLBACK_FONT } from "./defaults.ts";
import type { Settings } from "./settings.ts";

export interface ResolvedFont {
  readonly value: FontDescription;
  /** Family, size and face, which may each come from another line. */
  readonly parts: readonly Resolved<FontDescription>[];
}

function familyOf({ family }: FontDescription): FontDescription {
  return family === undefined ? {} : { family };
}

function sizeOf({ size, absolute = false }: FontDescription): FontDescription {
  return size === undefined ? {} : { size, absolute };
}

function faceOf({ family: _family, size: _size, absolute: _absolute, ...face }: FontDescription): FontDescription {
  return face;
}

const PARTS = { "font.family": familyOf, "font.size": sizeOf, "font.face": faceOf };

function settingFont(settings: Settings): { font: FontDescription; candidates: Candidate<FontDescription>[] } {
  const { value, read } = settings.get("gtk-font-name");
  const stated = parseFontDescription(String(value));
  const sized = stated.size ? stated : mergeFonts(stated, sizeOf(FALLBACK_FONT));
  const candidates = read.origin ? [{ declared: { value: stated, origin: read.origin } }] : [];
  return { font: mergeFonts(familyOf(FALLBACK_FONT), sized), candidates };
}

/** Each style's font is merged over the weaker ones', and all over `gtk-font-name`. */
export function resolveFont(layers: readonly Layer[], settings: Settings): ResolvedFont {
  const base = settingFont(settings);
  const styled = candidatesIn(layers, (style) => style.font);
  const value = styled.reduceRight((font, { declared }) => mergeFonts(font, declared.value), base.font);
  const parts = Object.entries(PARTS).map(([key, partOf]) => {
    const giving = [...styled, ...base.candidates].filter(
      ({ declared }) => Object.keys(partOf(declared.value)).length > 0,
    );
    const part = partOf(value);
    return resolved(key, part, part.family ?? formatFontDescription(part).replace(/^Normal /, ""), giving);
  });
  return { value, parts };
}
