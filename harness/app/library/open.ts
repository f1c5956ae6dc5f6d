import { resolve } from "node:path";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import { placesOfTheme } from "../../base/files/standard-folders.ts";
import type { Access } from "../../model/access.ts";
import { findGtkrc, findKeyTheme, GTKRC_FINDER } from "../../toolkits/gtk2/find.ts";
import * as gtk2 from "../../toolkits/gtk2/source.ts";
import { STYLE_SHEET_FINDER } from "../../toolkits/gtk3/find.ts";
import * as gtk3 from "../../toolkits/gtk3/source.ts";
import type { Theme, ThemeOptions } from "./types.ts";
import { WatchedFiles } from "./watched-files.ts";

/** A theme's main file, and the text that stands in for it, if any. */
interface MainFile {
  readonly path: string;
  readonly text?: string;
}

/** What either toolkit's renderer is made with. `guard` gives the reader for what the theme may read. */
function rendererOptions(
  { path, text }: MainFile,
  { iconTheme, fonts = [], allow = [] }: ThemeOptions,
  guard: (access: Access) => Files,
): { fonts: string[]; iconTheme: string | undefined; createFiles: () => WatchedFiles } {
  const iconFolder = iconTheme && new Files().isFolder(resolve(iconTheme)) ? resolve(iconTheme) : undefined;
  const guarded = guard({ root: process.cwd(), allow: iconFolder ? [...allow, iconFolder] : allow });
  const files = new WatchedFiles(guarded, new Map(text === undefined ? [] : [[path, Buffer.from(text)]]));
  return { fonts: fonts.map((font) => resolve(font)), iconTheme: iconFolder ?? iconTheme, createFiles: () => files };
}

async function openGtkrc(main: MainFile, options: ThemeOptions): Promise<Theme> {
  const { rc = [], keyTheme, locale, dialect, defaultFiles } = options;
  const source = {
    gtkrc: main.path,
    rc: rc.map((file) => resolve(file)),
    keyTheme: keyTheme && findKeyTheme(keyTheme, process.cwd()),
    dialect,
    defaultFiles,
  };
  const setup = rendererOptions(main, options, (access) => gtk2.filesFor(source, access));
  const { Gtk2Renderer } = await import("../../toolkits/gtk2/render/renderer.ts");
  const { Gtk2Theme } = await import("./gtk2-theme.ts");
  return new Gtk2Theme(await Gtk2Renderer.create(setup), source, locale, setup.createFiles());
}

async function openStyleSheet(main: MainFile, options: ThemeOptions, followsSettings = false): Promise<Theme> {
  const source = { css: main.path, resources: options.resources?.map((file) => resolve(file)), followsSettings };
  const setup = rendererOptions(main, options, (access) => gtk3.filesFor(source, access));
  const { Gtk3Renderer } = await import("../../toolkits/gtk3/render/renderer.ts");
  const { Gtk3Theme } = await import("./gtk3-theme.ts");
  return new Gtk3Theme(await Gtk3Renderer.create(setup), source, setup.createFiles());
}

function checkToolkit({ toolkit = "gtk2" }: ThemeOptions): void {
  if (!["gtk2", "gtk3"].includes(toolkit)) throw new InputError(`"toolkit" is "${toolkit}", but must be gtk2 or gtk3`);
}

export function openFile(theme: string, options: ThemeOptions): Promise<Theme> {
  checkToolkit(options);
  const places = placesOfTheme(theme, process.cwd());
  const file = places.find((place) => new Files().isFile(place));
  const isSheet = file !== undefined && STYLE_SHEET_FINDER.isThemeFile(file);
  const css = isSheet ? file : places.map(STYLE_SHEET_FINDER.fileIn).find(Boolean);
  const hasGtkrc = !isSheet && (file !== undefined || places.some((place) => GTKRC_FINDER.fileIn(place)));
  const { toolkit = css && !hasGtkrc ? "gtk3" : "gtk2" } = options;
  if (toolkit === "gtk2") return openGtkrc({ path: findGtkrc(theme, process.cwd()) }, options);
  if (css === undefined) throw new InputError(`"${theme}" is no style sheet, and no theme with a gtk-3.0/gtk.css`);
  return openStyleSheet({ path: css }, options, !isSheet);
}

export function openText(text: string, options: ThemeOptions & { readonly file?: string }): Promise<Theme> {
  checkToolkit(options);
  const isSheet = options.toolkit ? options.toolkit === "gtk3" : STYLE_SHEET_FINDER.isThemeFile(options.file ?? "");
  const path = resolve(options.file ?? (isSheet ? "gtk.css" : "gtkrc"));
  return (isSheet ? openStyleSheet : openGtkrc)({ path, text }, options);
}
