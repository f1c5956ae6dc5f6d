import type { Theme, ThemeOptions } from "./types.ts";

export type * from "./types.ts";

// The code behind these loads on first use, since every scene and config imports this package.

/** Reads a theme: a gtkrc, a theme's folder, or an installed theme's name. */
export async function loadTheme(theme: string, options: ThemeOptions = {}): Promise<Theme> {
  return (await import("./open.ts")).openFile(theme, options);
}

/** Reads gtkrc text as if it stood in `file`, from whose folder includes and images are found. The default is `./gtkrc`. */
export async function parseTheme(
  text: string,
  options: ThemeOptions & { readonly file?: string } = {},
): Promise<Theme> {
  return (await import("./open.ts")).openText(text, options.file ?? "gtkrc", options);
}
