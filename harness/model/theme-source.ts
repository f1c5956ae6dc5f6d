/** The files that make up a theme. It has a gtkrc, a resource file, or both. */
export interface ThemePaths {
  readonly gtkrc?: string | undefined;
  readonly xresources?: string | undefined;
  readonly rc?: string | readonly string[] | undefined;
  readonly keyTheme?: string | undefined;
  readonly defaultFiles?: boolean | undefined;
}

/** The file that stands for the whole theme. */
export function mainFile({ gtkrc, xresources }: ThemePaths): string {
  return gtkrc ?? xresources ?? "";
}

export function themeFiles({ gtkrc, xresources, rc, keyTheme }: ThemePaths): string[] {
  return [gtkrc, xresources, rc, keyTheme].flatMap((files) => files ?? []);
}
