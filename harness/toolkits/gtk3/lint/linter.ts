import type { Linter } from "../../../model/lint.ts";
import { hasPart } from "../../../model/theme-source.ts";
import type { Gtk3Shot } from "../render/types.ts";
import { CSS, filesFor, gtk3Source } from "../source.ts";
import { loadTheme } from "../theme/theme.ts";

export const LINTER: Linter<Gtk3Shot> = {
  checkFiles(theme, setup) {
    if (!hasPart(theme, CSS)) return [];
    const source = gtk3Source(theme);
    return loadTheme(source, filesFor(source, setup)).diagnostics;
  },

  drawingChecks: () => [],
};
