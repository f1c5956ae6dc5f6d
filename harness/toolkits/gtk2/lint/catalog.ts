/** GTK 2's own lint rules, with what each finds. The gtkrc loader reports many of them itself. */
export const RULES = {
  "curly-quotes": "Curly quotes in place of straight ones",
  "decimal-comma": "A number with a decimal comma",
  "gtk3-css": "GTK 3 CSS in a gtkrc",
  "binary-file": "A binary file in place of a gtkrc",
  "ignored-statement": "A statement that GTK 2 ignores",

  "undefined-style": "A style that is not declared above",
  "undefined-binding": "A binding set that is not declared above",
  "invalid-color": "A string that is no colour",
  "quoted-color": "A symbolic colour in quotes",
  "invalid-font": "A GTK 1 font that is no X font name",
  "own-parent": "A style that is its own parent",
  "unused-style": "A style that is never attached",
  "unknown-class": "A misspelt GTK class, or an application's that is spelt in two ways",
  "unread-file": "A gtkrc beside the theme's that nothing reads",

  "missing-theme": "A theme that a setting names and that is not found",
  "replaced-theme": "A setting that replaces the theme",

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
} as const;
