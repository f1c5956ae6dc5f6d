import type { Linter } from "../../model/lint.ts";
import { LINTER as GTK2_LINTER } from "../gtk2/lint/linter.ts";
import type { Gtk2Shot } from "../gtk2/render/types.ts";
import { lintResources } from "./lint.ts";
import { loadResources } from "./load.ts";
import { resourceSource } from "./source.ts";

export const LINTER: Linter<Gtk2Shot> = {
  checkFiles(theme, setup) {
    const resources = loadResources({ recover: true, ...resourceSource(theme, setup) });
    return [...resources.diagnostics, ...lintResources(resources)];
  },

  // These judge the GTK widgets around Emacs's own.
  drawingChecks: (theme) => GTK2_LINTER.drawingChecks(theme).filter((check) => check.shot),
};
