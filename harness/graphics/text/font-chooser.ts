import { Diagnostics } from "../../base/diagnostics/diagnostic.ts";
import { type Font, NO_GLYPH } from "./font.ts";
import type { FontLibrary } from "./font-library.ts";
import { describeSubstitution } from "./matching.ts";
import type { FontDescription } from "./types.ts";

/** A font, and how many better matches were passed over for it. */
export interface Choice {
  readonly font: Font;
  readonly rank: number;
}

const POINTS_PER_INCH = 72;

/** Chooses the fonts of one layout, and notes where they are not what was asked for. */
export class FontChooser {
  readonly notes = new Diagnostics();
  readonly #library: FontLibrary;
  readonly #dpi: number;

  constructor(library: FontLibrary, dpi: number) {
    this.#library = library;
    this.#dpi = dpi;
  }

  /** The best match, or with `character` the best match that has it, if any has. */
  choose(description: FontDescription, character?: string): Choice {
    const { size = 0, absolute, variations } = description;
    const pixels = Math.round(absolute ? size : (size * this.#dpi) / POINTS_PER_INCH);
    for (const [rank, face] of this.#library.rank(description).entries()) {
      const font = this.#library.font(face, pixels, variations);
      if (character === undefined || font.glyphFor(character) !== NO_GLYPH) return { font, rank };
    }
    return { ...this.choose(description), rank: Infinity };
  }

  /** The best match, with a note when it is of another family. */
  primary(description: FontDescription): Font {
    const { font } = this.choose(description);
    const message = describeSubstitution(description, font.face);
    if (message) this.notes.report({ rule: "font-substituted", severity: "notice", message });
    return font;
  }

  /** The same face at another size. */
  scaled(font: Font, factor: number): Font {
    const points = Math.round((font.size * POINTS_PER_INCH) / this.#dpi);
    return this.#library.font(font.face, Math.round((Math.trunc(points * factor) * this.#dpi) / POINTS_PER_INCH));
  }
}
