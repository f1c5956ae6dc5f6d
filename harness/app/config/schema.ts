import {
  between,
  either,
  FLAG,
  listOf,
  matching,
  oneOf,
  recordOf,
  type Shape,
  settingsOf,
  TEXT,
  wholeFrom,
} from "../../base/shape.ts";
import { DIRECTION, SCALE, TOLERANCE } from "../../model/shapes.ts";
import type { Config, ThemeConfig, VariantConfig } from "./config.ts";

const TEXTS = either(TEXT, listOf(TEXT));

export const LEAST_DPI = 24;
export const MOST_DPI = 960;
export const DPI: Shape = between(LEAST_DPI, MOST_DPI);

const THEME_OPTIONS = {
  rc: TEXTS,
  keyTheme: TEXT,
  dialect: oneOf("gtk1", "gtk2"),
  defaultFiles: FLAG,
  xresources: TEXT,
  programName: TEXT,
  xrm: TEXTS,
  resources: TEXTS,
};

const THEME = settingsOf<ThemeConfig>(
  { path: TEXT, name: matching(/^[^./\\\p{Cc}][^/\\\p{Cc}]*$/u, "a name that a folder can have"), ...THEME_OPTIONS },
  ["path"],
);

const VARIANT = settingsOf<VariantConfig>({
  direction: DIRECTION,
  dpi: DPI,
  locale: matching(/^[\w.@-]+$/, 'a locale such as "ja_JP"'),
  qtrc: TEXT,
  backdrop: FLAG,
  scale: SCALE,
});

export const CONFIG: Shape = settingsOf<Config>({
  build: TEXT,
  themes: either(TEXT, listOf(either(TEXT, THEME))),
  scenes: TEXTS,
  gallery: FLAG,
  specimens: FLAG,
  variants: recordOf(/^[\w-]+$/, 'letters, digits, "-" and "_"', VARIANT),
  baselines: TEXT,
  out: TEXT,
  filter: TEXTS,
  fonts: listOf(TEXT),
  iconTheme: TEXT,
  tolerance: TOLERANCE,
  allow: listOf(TEXT),
  browser: TEXT,
  noSandbox: FLAG,
  workers: wholeFrom(1),
  cache: FLAG,
  lint: recordOf(/^[a-z][a-z\d-]*$/, 'small letters, digits and "-"', oneOf("off", "warning", "error")),
  ...THEME_OPTIONS,
});
