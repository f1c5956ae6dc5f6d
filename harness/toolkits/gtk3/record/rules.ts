/** The lint rules that loading a GTK 3 theme reports, besides the common ones. */
export const SHEET_RULES = {
  "css-unknown-property": "A property that GTK 3 does not have",
  "css-unknown-pseudo-class": "A pseudo-class that GTK 3 does not have",
  "css-invalid-color": "A word that is no colour",
  "css-import-cycle": "A style sheet that imports itself",
  "css-unsupported": "An engine, or a function that works only on Windows",
  "css-deprecated": "CSS that GTK 3 still takes, with a warning",
  "css-ignored-value": "A declaration that GTK 3 drops without a word",
  "bad-settings": "A line that makes GTK 3 ignore the whole settings.ini",
} as const;
