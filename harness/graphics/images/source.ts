import type { Position } from "../../base/diagnostics/diagnostic.ts";
import type { Bitmap } from "./bitmap.ts";

export interface LoadedImage {
  readonly bitmap: Bitmap;
  /** A short hash of the file's bytes. */
  readonly hash: string;
}

/** Decoded image files, for one shot. */
export interface ImageSource {
  /**
   * Undefined when the file cannot be used, which is reported against `from`, the line that named it. With `fit`, an SVG
   * is drawn as large as fits a square of that side; other formats keep their size. `css` is a style sheet to add to an SVG.
   */
  load(path: string, from?: Position, fit?: number, css?: string): LoadedImage | undefined;
}
