import { basename, dirname, join } from "node:path";
import { remember } from "../../../base/cache/remember.ts";
import { type Diagnostic, InputError, type Position, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { displayPath } from "../../../base/diagnostics/format.ts";
import type { Files } from "../../../base/files/files.ts";
import { hashOf } from "../../../base/files/hash.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { decodeText } from "../../../base/files/text.ts";
import { parseFontDescription } from "../../../graphics/text/font-description.ts";
import { PANGO_SCALE } from "../../../graphics/text/types.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import type { LoadedTheme, ThemeContents } from "../../../model/shot.ts";
import { Cascade, PreparedSheet } from "../css/cascade.ts";
import { parseSheet } from "../css/parse.ts";
import type { Sheet } from "../css/sheet.ts";
import { ShotStyles } from "../css/shot-styles.ts";
import { contentsOf } from "../record/contents.ts";
import { SheetDeclarations } from "../record/declarations.ts";
import { parseSettings } from "./settings.ts";
import { ThemeFiles } from "./theme-files.ts";
import { widgetProperties } from "./widget-properties.ts";

export interface CssThemePaths {
  /** The style sheet's absolute path. */
  readonly css: string;
  /** Absolute paths of `.gresource` files or libraries, beside the theme's own gtk.gresource. */
  readonly resources?: readonly string[] | undefined;
}

export interface StyleOptions {
  readonly scale?: number | undefined;
  /** The desktop's font, as Pango writes it. */
  readonly font?: string | undefined;
  /** Gets the errors that GTK finds only when a widget needs the value. */
  readonly report?: Report | undefined;
}

/** What GTK says of a style sheet, as `render --json` lists it. */
export interface SheetError {
  readonly file: string;
  readonly line: number;
  readonly severity: string;
  readonly message: string;
}

/** Starts the paths of the files inside GTK's library. */
export const BUILT_IN = "<resource:///org/gtk/libgtk/";
const HASH_DIGITS = 12;

function readText(files: Files, file: string, from?: Position): string | undefined {
  const bytes = files.read(file, from, LIMITS.textBytes);
  if (!bytes && file.startsWith(BUILT_IN)) {
    const cure = "pass that library, as in --resources /usr/lib/x86_64-linux-gnu/libgtk-3.so.0";
    throw new InputError(`${file.slice(1, -1)} lies inside GTK 3's own library; ${cure}`, from);
  }
  return bytes && decodeText(bytes);
}

/** A GTK 3 theme, read whole. */
export class CssTheme implements LoadedTheme {
  readonly css: string;
  /** The theme's images must be read through these, as some lie inside bundles. */
  readonly files: ThemeFiles;
  readonly sheet: Sheet;
  readonly prepared: PreparedSheet;
  /** The lines of settings.ini by name. Each value is its `text`. */
  readonly settings: ReadonlyMap<string, Origin>;
  /** All that was reported while loading. */
  readonly diagnostics: Diagnostic[] = [];
  readonly sources: readonly string[];
  readonly declarations: SheetDeclarations;
  readonly #cascades = new Map<string, Cascade>();
  readonly #fileReads = new Map<string, Read>();

  constructor({ css, resources = [] }: CssThemePaths, outer: Files) {
    const missing = resources.find((path) => !outer.isFile(path));
    if (missing) throw new InputError(`there is no resource bundle ${displayPath(missing)}`);
    const files = new ThemeFiles(outer, [join(dirname(css), "gtk.gresource"), ...resources]);
    const report: Report = (diagnostic) => this.diagnostics.push(diagnostic);
    const text = readText(files, css);
    if (text === undefined) throw new InputError(`there is no style sheet ${displayPath(css)}`);
    const read = (file: string, from: Position): string | undefined => readText(files, file, from);
    this.css = css;
    this.files = files;
    this.sheet = parseSheet(text, css, { locate: files.locate, read, widgetProperties, report });
    this.prepared = new PreparedSheet(this.sheet, widgetProperties, (file) => this.#describeFile(file));
    const ini = join(dirname(css), "settings.ini");
    this.settings = parseSettings(readText(files, ini) ?? "", ini, report);
    this.sources = [...this.sheet.sources, ...(this.settings.size > 0 ? [ini] : [])];
    this.declarations = new SheetDeclarations(this);
  }

  contents(): ThemeContents {
    return contentsOf(this);
  }

  /** Fresh styles for one shot. */
  styles({ scale = 1, font = "Sans 10", report = () => {} }: StyleOptions = {}): ShotStyles {
    const cascade = remember(this.#cascades, `${scale} ${font}`, () => {
      const { family = "Sans", size, absolute = false } = parseFontDescription(font);
      return new Cascade(this.prepared, { scale, family, size: size ? size / PANGO_SCALE : 10, isInPixels: absolute });
    });
    return new ShotStyles(cascade, report);
  }

  /** GTK's own errors and warnings. Our notices, of which it says nothing, are left out. */
  get errors(): SheetError[] {
    return this.diagnostics.flatMap(({ at, severity, message }) =>
      at && severity !== "notice" ? [{ file: basename(at.file), line: at.line, severity, message }] : [],
    );
  }

  #describeFile(file: string): Read {
    return remember(this.#fileReads, file, () => {
      const bytes = this.files.read(file);
      const name = basename(file);
      return { key: name, text: `${name} ${bytes ? hashOf(bytes).slice(0, HASH_DIGITS) : "(unusable)"}`, file };
    });
  }
}

export function loadTheme(paths: CssThemePaths, files: Files, report: Report = () => {}): CssTheme {
  const theme = new CssTheme(paths, files);
  for (const diagnostic of theme.diagnostics) report(diagnostic);
  return theme;
}
