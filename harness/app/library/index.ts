import type { Theme, ThemeOptions } from "./types.ts";

export type * from "./types.ts";

// The code behind these loads on first use, since every scene and config imports this package.

/** Reads a theme: a gtkrc, a GTK 3 style sheet, a theme's folder, or an installed theme's name. */
export async function loadTheme(theme: string, options: ThemeOptions = {}): Promise<Theme> {
  return (await import("./open.ts")).openFile(theme, options);
}

/**
 * Reads text as if it stood in `file`, from whose folder includes and images are found. The default is `./gtkrc`. It is
 * GTK 3's CSS if `toolkit` says so, or if `file` ends in `.css`.
 */
export async function parseTheme(
  text: string,
  options: ThemeOptions & { readonly file?: string } = {},
): Promise<Theme> {
  return (await import("./open.ts")).openText(text, options);
}
