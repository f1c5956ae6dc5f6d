/** What a picture was made from. It is stored as the text file beside a baseline's PNG. */
export interface Snapshot {
  /** The versions of the programs that made the picture. */
  readonly themeshot: string;
  readonly browser: string;
  /** Of the scene's files. */
  readonly sceneHash: string;
  readonly svgHash: string;
  /** Of the pixels that the SVG gave. */
  readonly pixelsHash: string;
  /** Of the file that holds those pixels. */
  readonly pngHash: string;
  /** The theme's values that the picture depends on, as `formatEntries` writes them. */
  readonly values: string;
}
