import type { Color } from "../../../../base/color/color.ts";
import { parseColor } from "../../../../base/color/parse.ts";
import { InputError, type Position } from "../../../../base/diagnostics/diagnostic.ts";
import { type FontDescription, PANGO_SCALE } from "../../../../graphics/text/types.ts";
import type { Sourced } from "../../../../model/origin.ts";

/** The colours of one of Qt's colour groups, in the order that a qtrc lists them. Link colours may follow. */
const ROLES = [
  "foreground",
  "button",
  "light",
  "midlight",
  "dark",
  "mid",
  "text",
  "bright-text",
  "button-text",
  "base",
  "background",
  "shadow",
  "highlight",
  "highlighted-text",
] as const;

export type Role = (typeof ROLES)[number];
export type ColorGroup = Readonly<Record<Role, Sourced<Color>>>;

export interface QtSettings {
  readonly active: ColorGroup;
  readonly disabled: ColorGroup;
  readonly font: Sourced<FontDescription>;
}

interface Entry {
  readonly value: string;
  readonly at: Position | undefined;
}

const DEFAULTS: Record<"active" | "disabled" | "font", string> = {
  active:
    "#000000 #dddfe4 #ffffff #ffffff #555555 #c7c7c7 #000000 #ffffff #000000 #ffffff #efefef #000000 #678db2 #ffffff",
  disabled:
    "#808080 #dddfe4 #ffffff #ffffff #555555 #c7c7c7 #808080 #ffffff #808080 #ffffff #efefef #000000 #567594 #ffffff",
  font: "Sans,10",
};

/** Qt's weights, from the heaviest, with Pango's. */
const WEIGHTS = [
  [87, 900],
  [75, 700],
  [63, 600],
  [50, 400],
] as const;
const LIGHT_WEIGHT = 300;
const LARGEST_FONT = 1000;

/** Keys are `section/name`, in lower case. Qt 4 keeps the same values under `[Qt]`, so that section counts as none. */
function entriesOf(text: string, file: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let section = "";
  text.split("\n").forEach((raw, index) => {
    const line = raw.trim();
    const equals = line.indexOf("=");
    if (line.startsWith("[")) section = /^\[(general|qt)\]$/i.test(line) ? "" : `${line.slice(1, -1)}/`;
    else if (equals > 0) {
      const key = (section + line.slice(0, equals).trim()).replace("\\", "/").toLowerCase();
      const value = line
        .slice(equals + 1)
        .trim()
        .replace(/^"(.*)"$/, "$1");
      entries.set(key, { value, at: { file, line: index + 1, column: 1 } });
    }
  });
  return entries;
}

function readGroup(name: string, { value, at }: Entry): ColorGroup {
  const items = value.split(/\^e|[\s,]+/).filter(Boolean);
  const colors = ROLES.map((role, index) => {
    const text = items[index];
    if (text === undefined)
      throw new InputError(`the ${name} palette has ${index} colours; it needs ${ROLES.length}`, at);
    const color = parseColor(text);
    if (!color)
      throw new InputError(`the ${role} colour of the ${name} palette is "${text}"; it must be like #rrggbb`, at);
    return [role, { value: color, origin: at && { at, property: `${name} ${role}`, text } }];
  });
  return Object.fromEntries(colors) as ColorGroup;
}

/** `family,points,pixels,hint,weight,italic`, of which Qt sets one size to -1. */
function readFont({ value, at }: Entry): Sourced<FontDescription> {
  const [family = "", ...rest] = value.split(",");
  const [points = -1, pixels = -1, , weight = 50, italic = 0] = rest.map(Number);
  const size = points > 0 ? points : pixels;
  if (!family || !(size > 0 && size <= LARGEST_FONT)) {
    throw new InputError(
      `font is "${value}"; it must start with a family and a size of at most ${LARGEST_FONT}, as in "Sans,10"`,
      at,
    );
  }
  const font: FontDescription = {
    family,
    size: Math.round(size * PANGO_SCALE),
    absolute: !(points > 0),
    weight: WEIGHTS.find(([least]) => weight >= least)?.[1] ?? LIGHT_WEIGHT,
    style: italic ? "italic" : "normal",
  };
  return { value: font, origin: at && { at, property: "font", text: value } };
}

function builtIn(name: keyof typeof DEFAULTS): Entry {
  return { value: DEFAULTS[name], at: undefined };
}

function settingsFrom(entries: ReadonlyMap<string, Entry>): QtSettings {
  const active = entries.get("palette/active");
  return {
    active: readGroup("active", active ?? builtIn("active")),
    disabled: readGroup("disabled", entries.get("palette/disabled") ?? active ?? builtIn("disabled")),
    font: readFont(entries.get("font") ?? builtIn("font")),
  };
}

export const DEFAULT_QT_SETTINGS: QtSettings = settingsFrom(new Map());

export function parseQtrc(text: string, file: string): QtSettings {
  const entries = entriesOf(text, file);
  if (!entries.has("palette/active") && !entries.has("font")) {
    const message = "this is not a qtrc: it has neither `active` under [Palette] nor `font` under [General]";
    throw new InputError(message, { file, line: 1, column: 1 });
  }
  return settingsFrom(entries);
}
