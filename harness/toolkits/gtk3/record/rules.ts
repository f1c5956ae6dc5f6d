/** GTK 3's own lint rules. Loading a theme reports those down to `css-web-only` itself. */
export const SHEET_RULES = {
  "css-unknown-property": "A property that GTK 3 does not have",
  "css-unknown-pseudo-class": "A pseudo-class that GTK 3 does not have",
  "css-invalid-color": "A word that is no colour",
  "css-import-cycle": "A style sheet that imports itself",
  "css-unsupported": "An engine, or a function that works only on Windows",
  "css-deprecated": "CSS that GTK 3 still takes, with a warning",
  "css-ignored-value": "A declaration that GTK 3 drops without a word",
  "bad-settings": "A line that makes GTK 3 ignore the whole settings.ini",
  "css-web-only": "CSS of the web, of GTK 4 or of Sass that GTK 3 lacks",
  "css-unknown-node": "A misspelt name of one of GTK's nodes",
  "css-unknown-class": "A misspelt class of GTK's",
  "css-unknown-state": "A state with letters after it, which never matches",
  "css-old-selector": "A selector from before GTK 3.20 that no longer matches",
  "css-scaled-image": "An image for scale 2 that is not used, or has the wrong size",
} as const;
