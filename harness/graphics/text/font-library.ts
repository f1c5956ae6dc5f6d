import { BoundedCache } from "../../base/cache/bounded-cache.ts";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../base/files/limits.ts";
import type { Face } from "./faces.ts";
import { Font } from "./font.ts";
import { rankFaces } from "./matching.ts";
import { type FontDescription, PANGO_SCALE } from "./types.ts";

/** The faces that a run may use, and the fonts made from them so far. */
export class FontLibrary {
  readonly #faces: readonly Face[];
  readonly #rankings = new BoundedCache<string, readonly Face[]>(500);
  readonly #fonts = new BoundedCache<string, Font>(200);

  constructor(faces: readonly Face[]) {
    this.#faces = faces;
  }

  /** Every face, the best for `description` first. */
  rank(description: FontDescription): readonly Face[] {
    const { family, style, weight, stretch } = description;
    return this.#rankings.obtain(`${style}:${weight}:${stretch}:${family}`, () => rankFaces(this.#faces, description));
  }

  /** `size` is in Pango units of pixels. */
  font(face: Face, size: number, variations?: string): Font {
    if (size > LIMITS.fontSize * PANGO_SCALE) {
      throw new InputError(
        `a font of ${Math.round(size / PANGO_SCALE)} pixels is asked for; the limit is ${LIMITS.fontSize}`,
      );
    }
    const bounded = Math.max(1, size);
    const key = `${this.#faces.indexOf(face)}:${bounded}:${variations}`;
    return this.#fonts.obtain(key, () => new Font(face, bounded, variations));
  }
}
