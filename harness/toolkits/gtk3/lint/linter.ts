import type { DrawingCheck, Finding, FoundSoon, Linter } from "../../../model/lint.ts";
import { hasPart } from "../../../model/theme-source.ts";
import type { Gtk3Shot } from "../render/types.ts";
import { CSS, filesFor, gtk3Source } from "../source.ts";
import { type CssTheme, loadTheme } from "../theme/theme.ts";
import { undefinedColors } from "./rules/colors.ts";
import { imageFaults } from "./rules/images.ts";
import { invisibleSeparators } from "./rules/invisible-separator.ts";
import { lowContrast } from "./rules/low-contrast.ts";
import { misspeltSelectors } from "./rules/misspelt-selector.ts";
import { negativeSizes } from "./rules/negative-size.ts";
import { oldSelectors } from "./rules/old-selector.ts";
import { sameStates } from "./rules/same-state.ts";
import { stylePropertyFaults } from "./rules/style-properties.ts";

const SOURCE_CHECKS: readonly ((theme: CssTheme) => FoundSoon)[] = [
  ({ diagnostics }) => diagnostics,
  undefinedColors,
  stylePropertyFaults,
  misspeltSelectors,
  oldSelectors,
  imageFaults,
];

const DRAWING_CHECKS: readonly DrawingCheck<Gtk3Shot>[] = [
  { rule: "negative-size", needsBrowser: false, shot: negativeSizes },
  { rule: "low-contrast", needsBrowser: true, shot: lowContrast },
  { rule: "invisible-separator", needsBrowser: true, shot: invisibleSeparators },
  { rule: "same-state", needsBrowser: true, theme: sameStates },
];

export const LINTER: Linter<Gtk3Shot> = {
  async checkFiles(theme, setup) {
    if (!hasPart(theme, CSS)) return [];
    const source = gtk3Source(theme);
    const loaded = loadTheme(source, filesFor(source, setup));
    const found: (readonly Finding[])[] = [];
    for (const check of SOURCE_CHECKS) found.push(await check(loaded));
    return found.flat();
  },

  drawingChecks: (theme) => (hasPart(theme, CSS) ? DRAWING_CHECKS : []),
};
