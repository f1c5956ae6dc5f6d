import type { Files } from "../../../base/files/files.ts";
import type { Variant } from "../../../model/render.ts";
import { IconTheme } from "../../common/icons/icon-theme.ts";
import { EngineSet } from "../engines/registry.ts";
import type { LoadOptions } from "../rc/loader.ts";
import type { Gtk2Source } from "../source.ts";
import { loadTheme, type Theme } from "../style/theme.ts";

/** A theme with all that its shots share. */
export interface OpenedTheme {
  readonly theme: Theme;
  readonly engines: EngineSet;
  readonly files: Files;
  readonly iconTheme: IconTheme | undefined;
}

interface OpenOptions extends Pick<LoadOptions, "inline" | "recover">, Pick<Variant, "locale" | "qtrc"> {
  /** An icon theme's absolute path or installed name. */
  readonly iconTheme?: string | undefined;
}

export function openTheme(source: Gtk2Source, files: Files, { qtrc, iconTheme, ...options }: OpenOptions): OpenedTheme {
  const engines = new EngineSet(files, qtrc);
  const environment = source.defaultFiles ? process.env : undefined;
  const engineNames = options.recover ? engines.names : undefined;
  return {
    theme: loadTheme({ ...source, ...options, environment, files, engines: engines.find, engineNames }),
    engines,
    files,
    iconTheme: iconTheme === undefined ? undefined : new IconTheme(iconTheme, files),
  };
}
