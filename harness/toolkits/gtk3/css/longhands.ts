import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { parseBackgroundSize, tryBackgroundRepeat } from "./properties/background.ts";
import * as border from "./properties/border.ts";
import { parseColor } from "./properties/color.ts";
import * as font from "./properties/font.ts";
import { parseIconSource, parseImage } from "./properties/image.ts";
import { parsePalette } from "./properties/palette.ts";
import { parsePosition } from "./properties/position.ts";
import { numberOf } from "./properties/quantity.ts";
import { parseBoxShadows, parseTextShadows } from "./properties/shadow.ts";
import { DIRECTIONS, FILL_MODES, parseIterations, tryEasing, tryName } from "./properties/timing.ts";
import { parseTransform } from "./properties/transform.ts";
import { CORNERS, SIDES } from "./sides.ts";
import {
  constant,
  keyword,
  listOf,
  type Parse,
  quoted,
  required,
  type SheetReader,
  type Specified,
} from "./specified.ts";
import { AREAS, BLEND_MODES, BORDER_STYLES, FONT_STRETCHES, type Longhand, type Values } from "./values.ts";

export interface Definition<T = unknown> {
  readonly parse: Parse<T>;
  /** The initial value as CSS. Without one, it is undefined. */
  readonly initial?: string;
  readonly inherited?: boolean;
  /** Whether `@keyframes` cannot set it. */
  readonly fixed?: boolean;
}

export const TEXT_LINES = ["none", "underline", "line-through"] as const;
export const TEXT_LINE_STYLES = ["solid", "double", "wavy"] as const;

function each<Part extends string, Name extends string, T>(
  parts: readonly Part[],
  nameFor: (part: Part) => Name,
  definition: Definition<T>,
): Record<Name, Definition<T>> {
  return Object.fromEntries(parts.map((part) => [nameFor(part), definition])) as Record<Name, Definition<T>>;
}

function parseEngine(reader: SheetReader): Specified {
  if (reader.accept("none")) return constant("none");
  const name = reader.identifier() ?? reader.expected("none");
  reader.fail(`there is no engine "${name}"; GTK 3 no longer uses engines`, undefined, "css-unsupported");
}

function parseBindingSet(reader: SheetReader): Specified {
  const start = reader.offset;
  const name = reader.identifier() ?? reader.expected("the name of a @binding-set");
  const { bindingSets } = reader.context;
  if (name.toLowerCase() === "none") return constant("none");
  if (bindingSets.has(name)) return constant(quoted(name));
  reader.fail(`no @binding-set "${name}" comes before this line${didYouMean(name, bindingSets)}`, start);
}

const inherited = true;
const fixed = true;
const CURRENT = { parse: parseColor, initial: "currentColor" };
const LINE_STYLE = { parse: keyword(BORDER_STYLES), initial: "none", fixed };
const LINE_WIDTH = { parse: border.parseLineWidth, initial: "0" };
const CORNER = { parse: border.parseCorner, initial: "0" };
const MINIMUM = { parse: numberOf({ length: true, positive: true }), initial: "0" };
const TEXT_SHADOW = { parse: parseTextShadows, initial: "none", inherited };

/** The longhands that can show in a still picture. */
const VISIBLE: { readonly [Name in Longhand]: Definition<Values[Name]> } = {
  color: { parse: parseColor, initial: "white", inherited },
  opacity: { parse: numberOf({ number: true }), initial: "1" },
  "min-width": MINIMUM,
  "min-height": MINIMUM,
  ...each(SIDES, (side) => `margin-${side}` as const, { parse: numberOf(border.MARGIN), initial: "0" }),
  ...each(SIDES, (side) => `padding-${side}` as const, { parse: numberOf(border.PADDING), initial: "0" }),

  "-gtk-dpi": { parse: numberOf({ number: true }), initial: "96", inherited },
  "font-size": { parse: font.parseFontSize, initial: "medium", inherited },
  "font-family": { parse: font.parseFontFamily, initial: "Sans", inherited, fixed },
  "font-style": { parse: keyword(font.FONT_STYLES), initial: "normal", inherited, fixed },
  "font-variant": { parse: keyword(font.FONT_VARIANTS), initial: "normal", inherited, fixed },
  "font-weight": { parse: required(font.tryFontWeight, "normal, bold, or 100 to 900"), initial: "normal", inherited },
  "font-stretch": { parse: keyword(FONT_STRETCHES), initial: "normal", inherited, fixed },
  "font-feature-settings": { parse: (reader) => font.stringValue(reader.string()), initial: '""', inherited },
  "letter-spacing": { parse: numberOf({ length: true }), initial: "0", inherited },
  "text-decoration-line": { parse: keyword(TEXT_LINES), initial: "none", fixed },
  "text-decoration-color": CURRENT,
  "text-decoration-style": { parse: keyword(TEXT_LINE_STYLES), initial: "solid", fixed },
  "text-shadow": TEXT_SHADOW,
  "caret-color": { ...CURRENT, inherited },
  "-gtk-secondary-caret-color": { ...CURRENT, inherited },

  "box-shadow": { parse: parseBoxShadows, initial: "none" },
  "background-color": { parse: parseColor, initial: "transparent" },
  "background-image": { parse: listOf(parseImage), initial: "none" },
  "background-clip": { parse: listOf(keyword(AREAS)), initial: "border-box", fixed },
  "background-origin": { parse: listOf(keyword(AREAS)), initial: "padding-box", fixed },
  "background-size": { parse: listOf(parseBackgroundSize), initial: "auto" },
  "background-position": { parse: listOf(parsePosition), initial: "left top" },
  "background-repeat": { parse: listOf(required(tryBackgroundRepeat, "a way to repeat")), initial: "repeat", fixed },
  "background-blend-mode": { parse: listOf(keyword(BLEND_MODES)), initial: "normal", fixed },

  ...each(SIDES, (side) => `border-${side}-style` as const, LINE_STYLE),
  ...each(SIDES, (side) => `border-${side}-width` as const, LINE_WIDTH),
  ...each(SIDES, (side) => `border-${side}-color` as const, CURRENT),
  ...each(CORNERS, (corner) => `border-${corner}-radius` as const, CORNER),
  "border-image-source": { parse: parseImage, initial: "none" },
  "border-image-repeat": { parse: required(border.tryImageRepeat, "a way to repeat"), initial: "stretch", fixed },
  "border-image-slice": { parse: border.parseImageSlice, initial: "100%", fixed },
  "border-image-width": { parse: border.parseImageWidth, initial: "1", fixed },

  "outline-style": LINE_STYLE,
  "outline-width": LINE_WIDTH,
  "outline-offset": { parse: numberOf(border.MARGIN), initial: "0" },
  "outline-color": CURRENT,
  ...each(CORNERS, (corner) => `-gtk-outline-${corner}-radius` as const, CORNER),

  "-gtk-icon-theme": { parse: (reader) => constant(reader.string(), "initial"), inherited, fixed },
  "-gtk-icon-palette": { parse: parsePalette, initial: "default", inherited },
  "-gtk-icon-source": { parse: parseIconSource, initial: "builtin" },
  "-gtk-icon-shadow": TEXT_SHADOW,
  "-gtk-icon-style": { parse: keyword(["requested", "regular", "symbolic"]), initial: "requested", inherited, fixed },
  "-gtk-icon-transform": { parse: parseTransform, initial: "none" },
  "-gtk-icon-effect": { parse: keyword(["none", "highlight", "dim"]), initial: "none", inherited, fixed },
};

const TIMES = { parse: listOf(numberOf({ time: true })), initial: "0", fixed };
const EASINGS = { parse: listOf(required(tryEasing, "a timing function")), initial: "ease", fixed };
const parseNames = listOf(required(tryName, "a name"));

/** Those that cannot. */
export const INVISIBLE: Readonly<Record<string, Definition>> = {
  "transition-property": { parse: parseNames, initial: "all", fixed },
  "transition-duration": TIMES,
  "transition-timing-function": EASINGS,
  "transition-delay": TIMES,
  "animation-name": { parse: parseNames, initial: "none", fixed },
  "animation-duration": TIMES,
  "animation-timing-function": EASINGS,
  "animation-iteration-count": { parse: listOf(parseIterations), initial: "1", fixed },
  "animation-direction": { parse: listOf(keyword(DIRECTIONS)), initial: "normal", fixed },
  "animation-play-state": { parse: listOf(keyword(["running", "paused"])), initial: "running", fixed },
  "animation-delay": TIMES,
  "animation-fill-mode": { parse: listOf(keyword(FILL_MODES)), initial: "none", fixed },
  engine: { parse: parseEngine, initial: "none", fixed },
  "-gtk-key-bindings": { parse: listOf(parseBindingSet), initial: "none", fixed },
};

export const LONGHANDS: ReadonlyMap<string, Definition> = new Map(
  Object.entries<Definition>({ ...VISIBLE, ...INVISIBLE }),
);

const INDEXES: ReadonlyMap<string, number> = new Map([...LONGHANDS.keys()].map((name, index) => [name, index]));

/** Its place in `LONGHANDS`. A style keeps its values by these, in a fifth of the memory that a `Map` would take. */
export function indexOfLonghand(name: string): number {
  return INDEXES.get(name) as number;
}
