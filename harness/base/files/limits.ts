/** Bounds on input, each well above real use. Past one, themeshot refuses with a message. */
export const LIMITS = {
  /** Bytes in any one file that is read. */
  fileBytes: 32 * 1024 * 1024,
  /** Bytes in one gtkrc, resource or GtkBuilder file. */
  textBytes: 4 * 1024 * 1024,
  /** Levels of widgets, colour expressions or includes inside each other. */
  nesting: 200,
  /** Includes followed for one theme. */
  includes: 1000,
  /** Bytes of gtkrc or resource text in one theme, over all its includes. */
  themeBytes: 8 * 1024 * 1024,
  /** Characters that come from macros, in one theme. */
  expansion: 2_000_000,
  /** Styles in one theme. */
  styles: 50_000,
  /** `class`, `widget_class` and `widget` lines in one theme. */
  patterns: 20_000,
  /** Specimens of one GTK 2 theme, and widget trees that are tried in search of them. */
  specimens: 2000,
  specimenTrials: 20_000,
  /** Specimens of one GTK 3 theme. */
  cssSpecimens: 10_000,
  /** Selectors in one GTK 3 theme. */
  selectors: 500_000,
  /** Files and folders in one resource bundle. */
  resources: 100_000,
  /** `image` blocks in one theme. */
  imageBlocks: 20_000,
  /** Warnings about one theme. */
  warnings: 10_000,
  /** Values that one theme's styles inherit or copy. A short line can cause many, so the text's size does not bound them. */
  copies: 1_000_000,
  /** Places searched for one theme's files and misspelt names. */
  searches: 200_000,
  /** Pixels in one image, as stored or as scaled. */
  imagePixels: 4096 * 4096,
  /** Pixels in all the images of one shot, which then fit in the cache together. */
  shotImagePixels: 6144 * 4096,
  /** Pixels of blurred shadows, gradients and scaled images that are computed for one picture. */
  paintedPixels: 8192 * 8192,
  /** Width or height of an icon. */
  iconSide: 1024,
  /** A font's size in pixels. The widths of long lines then stay within 32 bits. */
  fontSize: 2048,
  /** Width or height of a picture. */
  pictureSide: 8192,
  /** Pixels in one picture. */
  picturePixels: 4096 * 4096,
  /** A thickness, a border or another measure in a style. */
  measure: 8192,
  /** Width or height of one thing that an engine draws, seen or not. X11 has no larger coordinates. */
  partSide: 32_767,
  /** Width or height of a widget, such as a long list that is scrolled. */
  widgetSide: 1_000_000,
  /** Widgets in one scene. */
  widgets: 10_000,
  /** Rows in one model. */
  rows: 10_000,
  /** Values in one model, and cells in all the lists of one scene. */
  cells: 50_000,
  /** Rows or columns of a table, marks of a scale, or blocks of a progress bar. */
  divisions: 1000,
  /** Characters in one label, entry, cell or paragraph of a text view. */
  paragraphCharacters: 10_000,
  /** Attributes in one such text. */
  paragraphAttributes: 1000,
  /** Characters in a text view. */
  bufferCharacters: 100_000,
  /** Characters in all the texts that one shot sets. */
  characters: 500_000,
} as const;
