import { Budget } from "../../../base/files/budget.ts";
import type { Finding, Linter } from "../../../model/lint.ts";
import { hasPart } from "../../../model/theme-source.ts";
import { openTheme } from "../render/open-theme.ts";
import type { Gtk2Shot } from "../render/types.ts";
import { filesFor, GTKRC, gtk2Source } from "../source.ts";
import { DRAWING_CHECKS, SOURCE_CHECKS } from "./checks.ts";

export const LINTER: Linter<Gtk2Shot> = {
  async checkFiles(theme, setup, { locale }) {
    const source = gtk2Source(theme);
    const opened = openTheme(source, filesFor(source, setup), { locale, iconTheme: setup.iconTheme, recover: true });
    const budget = new Budget();
    const found: (readonly Finding[])[] = [];
    for (const check of SOURCE_CHECKS) found.push(await check({ budget, ...opened }));
    return found.flat();
  },

  drawingChecks: (theme) => (hasPart(theme, GTKRC) ? DRAWING_CHECKS : []),
};
