import { InputError } from "../../base/diagnostics/diagnostic.ts";
import type { Files } from "../../base/files/files.ts";
import { isInside } from "../../base/files/paths.ts";
import { type Access, guardedFiles } from "../../model/access.ts";
import type { ThemeSource } from "../../model/theme-source.ts";

/** What GTK 3's part of a theme is called. */
export const CSS = "css";

/** The files that make up a GTK 3 theme. Paths are absolute. */
export interface Gtk3Source {
  readonly css: string;
  /** Resource bundles, or libraries that hold one, for `resource://` addresses. */
  readonly resources?: readonly string[] | undefined;
  /** Whether the settings.ini beside the style sheet counts. */
  readonly followsSettings?: boolean | undefined;
}

export function gtk3Source(theme: ThemeSource): Gtk3Source {
  const { file, layers, options } = theme[CSS] ?? {};
  if (file === undefined) throw new InputError("this is a scene for GTK 3, and the theme has no gtk-3.0/gtk.css");
  return { css: file, resources: layers?.resources, ...options };
}

/** The guarded reader for a theme's files, and for those that its shots name. A bundle does not open up its folder. */
export function filesFor({ css, resources = [] }: Gtk3Source, access: Access): Files {
  const outside = resources.filter((path) => !isInside(path, access.root));
  return guardedFiles([css], { ...access, allow: [...(access.allow ?? []), ...outside] });
}
