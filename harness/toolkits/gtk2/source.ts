import type { Files } from "../../base/files/files.ts";
import { type Access, guardedFiles } from "../../model/access.ts";
import type { ThemeSource } from "../../model/theme-source.ts";
import { defaultRcFiles } from "./rc/default-files.ts";
import type { Dialect } from "./rc/host.ts";

/** What GTK 2's part of a theme is called. */
export const GTKRC = "gtkrc";

/** The files that make up a GTK 2 theme. Paths are absolute. */
export interface Gtk2Source {
  /** Without one, widgets have GTK's defaults. */
  readonly gtkrc?: string | undefined;
  /** An application's or a user's files, read over the theme. */
  readonly rc?: readonly string[] | undefined;
  /** A key theme's gtkrc or installed name. */
  readonly keyTheme?: string | undefined;
  readonly dialect?: Dialect | undefined;
  /** Also reads GTK's default files and `GTK2_RC_FILES`, which makes the result depend on the machine. */
  readonly defaultFiles?: boolean | undefined;
}

export function gtk2Source(theme: ThemeSource): Gtk2Source {
  const { file, layers, options, dependsOnMachine } = theme[GTKRC] ?? {};
  return { gtkrc: file, rc: layers?.rc, keyTheme: layers?.keyTheme?.[0], defaultFiles: dependsOnMachine, ...options };
}

/** The guarded reader for a theme's files, and for those that its shots name. */
export function filesFor({ gtkrc, rc, keyTheme, defaultFiles }: Gtk2Source, { allow = [], ...access }: Access): Files {
  const defaults = defaultFiles ? defaultRcFiles(process.env).flatMap((file) => [file, `${file}.mine`]) : [];
  const named = [gtkrc, rc, keyTheme].flatMap((files) => files ?? []);
  return guardedFiles(named, { ...access, allow: [...allow, ...defaults] });
}
