import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../base/diagnostics/suggest.ts";

/** Every rule, with what it finds. The loader and the image decoders report many of them themselves. */
export const RULES = {
  "syntax-error": "Text that the grammar does not allow",
  "curly-quotes": "Curly quotes in place of straight ones",
  "decimal-comma": "A number with a decimal comma",
  "gtk3-css": "GTK 3 CSS in a gtkrc",
  "file-encoding": "A byte-order mark, UTF-16 or old Mac line ends",
  "binary-file": "A binary file in place of a gtkrc",
  "bad-input": "A file or a scene that cannot be used, or input past a limit",
  "ignored-statement": "A statement that GTK 2 ignores",

  "undefined-style": "A style that is not declared above",
  "undefined-binding": "A binding set that is not declared above",
  "undefined-color": "A symbolic colour that is not declared above",
  "invalid-color": "A string that is no colour",
  "quoted-color": "A symbolic colour in quotes",
  "invalid-font": "A GTK 1 font that is no X font name",
  "own-parent": "A style that is its own parent",
  "unused-style": "A style that is never attached",
  "unknown-class": "A misspelt GTK class",

  "missing-include": "An include that is not found",
  "missing-image": "An image that is not found",
  "missing-icon": "An icon that the icon theme lacks",
  "missing-theme": "A theme that a setting names and that is not found",
  "replaced-theme": "A setting that replaces the theme",
  "path-case": "A path in the wrong letter case",
  "corrupt-image": "An image file that cannot be decoded",
  "unknown-image-format": "A file that is no image",
  "git-lfs-pointer": "A Git LFS pointer in place of an image",
  "image-too-large": "An image past the size limit",
  "unsupported-svg": "An SVG image that is drawn without one of its parts",

  "unknown-property": "A misspelt style property or setting",
  "misplaced-property": "A style property set on a class that does not have it",
  "property-type": "A value of a type that GTK cannot convert",
  "property-range": "A value out of range",

  "unknown-engine": "An engine that themeshot does not draw",
  "unknown-engine-option": "An option that the engine does not have",
  "retired-engine-option": "An option that the engine no longer heeds",
  "unknown-image-function": "An image rule for a function that does not exist",
  "image-without-file": "An image rule with a border and no image",
  "image-border": "Borders that do not fit their image",
  "hidden-image-rule": "An image rule that an earlier one hides",

  "unknown-key": "A key that does not exist",
  "unknown-modifier": "A modifier that does not exist",
  "unknown-signal": "A signal that a key cannot be bound to",
  "signal-arguments": "Wrong arguments for a signal",

  directive: "An #error, a #warning or an unknown directive in a resource file",
  "unknown-resource": "A misspelt resource of Emacs's",
  "invalid-resource": "A resource whose value Emacs cannot use",

  "negative-size": "A part of a widget that is drawn with a negative size",
  "low-contrast": "Text that can hardly be told from what is behind it",
  "same-state": "A focused, checked or disabled widget that looks like a plain one",
  "invisible-separator": "A separator that cannot be seen",
} as const;

export type RuleName = keyof typeof RULES;

function isRule(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}

/** Refuses a name that the config gives and that is no rule's. */
export function checkRuleNames(names: readonly string[]): void {
  const wrong = names.find((name) => !isRule(name));
  if (wrong === undefined) return;
  const rules = Object.keys(RULES);
  const advice = didYouMean(wrong, rules) || `; there are: ${rules.join(", ")}`;
  throw new InputError(`the config's "lint" names "${wrong}", and there is no such rule${advice}`);
}
