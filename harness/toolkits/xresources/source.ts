import type { Files } from "../../base/files/files.ts";
import { type Access, guardedFiles } from "../../model/access.ts";
import type { ThemeSource } from "../../model/theme-source.ts";

/** What this toolkit's part of a theme is called. */
export const XRESOURCES = "xresources";

/** A theme's X resources. */
export interface ResourceSource {
  /** The absolute path of the resource file. */
  readonly xresources?: string | undefined;
  /** What Emacs's `-name` gives. The default is `emacs`. */
  readonly programName?: string | undefined;
  /** What Emacs's `-xrm` gives: lines that are read after the file. */
  readonly xrm?: readonly string[] | undefined;
}

/** A theme's resource file and options, with the guarded reader for the file and its includes. */
export function resourceSource(theme: ThemeSource, access: Access): ResourceSource & { readonly files: Files } {
  const { file, options } = theme[XRESOURCES] ?? {};
  return { xresources: file, files: guardedFiles(file === undefined ? [] : [file], access), ...options };
}
