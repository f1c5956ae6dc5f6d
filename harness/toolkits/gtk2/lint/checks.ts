import type { DrawingCheck, FoundSoon } from "../../../model/lint.ts";
import type { Gtk2Shot } from "../render/types.ts";
import type { Source } from "./check.ts";
import { classSpellings } from "./rules/class-spelling.ts";
import { hiddenImageRules } from "./rules/hidden-image-rule.ts";
import { imageFaults } from "./rules/images.ts";
import { invisibleSeparators } from "./rules/invisible-separator.ts";
import { lowContrast } from "./rules/low-contrast.ts";
import { missingIcons } from "./rules/missing-icon.ts";
import { negativeSizes } from "./rules/negative-size.ts";
import { sameStates } from "./rules/same-state.ts";
import { signalFaults } from "./rules/signals.ts";
import { unknownClasses } from "./rules/unknown-class.ts";
import { unknownModifiers } from "./rules/unknown-modifier.ts";
import { unknownProperties } from "./rules/unknown-property.ts";
import { unreadFiles } from "./rules/unread-file.ts";
import { unusedStyles } from "./rules/unused-style.ts";

/** These read the theme's files. */
export const SOURCE_CHECKS: readonly ((source: Source) => FoundSoon)[] = [
  ({ theme }) => theme.diagnostics,
  unusedStyles,
  unreadFiles,
  unknownClasses,
  classSpellings,
  unknownProperties,
  imageFaults,
  hiddenImageRules,
  missingIcons,
  unknownModifiers,
  signalFaults,
];

export const DRAWING_CHECKS: readonly DrawingCheck<Gtk2Shot>[] = [
  { rule: "negative-size", needsBrowser: false, shot: negativeSizes },
  { rule: "low-contrast", needsBrowser: true, shot: lowContrast },
  { rule: "invisible-separator", needsBrowser: true, shot: invisibleSeparators },
  { rule: "same-state", needsBrowser: true, theme: sameStates },
];
