import { resolve } from "node:path";
import { Files } from "../../base/files/files.ts";
import { findGtkrc, findKeyTheme } from "../../toolkits/gtk2/find.ts";
import { Gtk2Renderer } from "../../toolkits/gtk2/render/renderer.ts";
import { filesFor } from "../../toolkits/gtk2/source.ts";
import { OpenTheme } from "./open-theme.ts";
import type { Theme, ThemeOptions } from "./types.ts";
import { WatchedFiles } from "./watched-files.ts";

async function open(gtkrc: string, text: string | undefined, options: ThemeOptions): Promise<Theme> {
  const { rc = [], keyTheme, iconTheme, fonts = [], allow = [], locale, dialect, defaultFiles } = options;
  const root = process.cwd();
  const source = {
    gtkrc,
    rc: rc.map((file) => resolve(file)),
    keyTheme: keyTheme && findKeyTheme(keyTheme, root),
    dialect,
    defaultFiles,
  };
  const iconFolder = iconTheme && new Files().isFolder(resolve(iconTheme)) ? resolve(iconTheme) : undefined;
  const guarded = filesFor(source, { root, allow: iconFolder ? [...allow, iconFolder] : allow });
  const files = new WatchedFiles(guarded, new Map(text === undefined ? [] : [[gtkrc, Buffer.from(text)]]));
  const renderer = await Gtk2Renderer.create({
    fonts: fonts.map((font) => resolve(font)),
    iconTheme: iconFolder ?? iconTheme,
    createFiles: () => files,
  });
  return new OpenTheme(renderer, source, locale, files);
}

export function openFile(theme: string, options: ThemeOptions): Promise<Theme> {
  return open(findGtkrc(theme, process.cwd()), undefined, options);
}

export function openText(text: string, file: string, options: ThemeOptions): Promise<Theme> {
  return open(resolve(file), text, options);
}
