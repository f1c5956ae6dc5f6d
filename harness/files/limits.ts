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
  /** Pixels in one image, as stored or as scaled. */
  imagePixels: 4096 * 4096,
  /** Pixels in all the images of one shot, which then fit in the cache together. */
  shotImagePixels: 6144 * 4096,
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
  /** Characters in all the texts that one shot sets. */
  characters: 500_000,
} as const;
