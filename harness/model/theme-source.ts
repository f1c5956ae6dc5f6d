/** The share of a theme that one toolkit reads. It is plain data, and its paths are absolute. */
export interface ThemePart {
  /** Its main file. Undefined if the theme has nothing for this toolkit. */
  readonly file?: string | undefined;
  /** More files that are read with it, by the setting that names them. */
  readonly layers?: Readonly<Record<string, readonly string[]>>;
  /** Settings that name no file. Only the toolkit knows what they mean. */
  readonly options?: object;
  /** Whether this machine's environment decides what else is read, so that no result may be cached. */
  readonly dependsOnMachine?: boolean | undefined;
}

/** Where a theme is to be read from: one part for each toolkit, under the name that the toolkit gives as its `part`. */
export type ThemeSource = Readonly<Record<string, ThemePart>>;

/** A theme's settings as the config has them. Each toolkit takes those that it knows. */
export type ThemeSettings = object;

export function hasPart(theme: ThemeSource, part: string): boolean {
  return theme[part]?.file !== undefined;
}

/** The file that stands for the whole theme. */
export function mainFile(theme: ThemeSource): string {
  return Object.values(theme).find(({ file }) => file !== undefined)?.file ?? "";
}

export function themeFiles(theme: ThemeSource): string[] {
  return Object.values(theme).flatMap(({ file, layers = {} }) => [file ?? [], ...Object.values(layers)].flat());
}

/** The same theme with its files somewhere else. A file for which `move` gives undefined is left out. */
export function withFilesMoved(theme: ThemeSource, move: (file: string) => string | undefined): ThemeSource {
  const moved = ({ file, layers = {}, ...rest }: ThemePart): ThemePart => ({
    file: file && move(file),
    layers: Object.fromEntries(
      Object.entries(layers).map(([name, files]) => [name, files.flatMap((each) => move(each) ?? [])]),
    ),
    ...rest,
  });
  return Object.fromEntries(Object.entries(theme).map(([name, part]) => [name, moved(part)]));
}
