// What a declaration means, in words that do not depend on its spelling or on any other rule.
import { remember } from "../../../base/cache/remember.ts";
import { type Rgba, rgba } from "../../../base/color/color.ts";
import { initialOf } from "../css/computed-style.ts";
import { type Definition, LONGHANDS } from "../css/longhands.ts";
import type { NamedColors } from "../css/named-colors.ts";
import { type ColorExpression, formatRgba, readColor } from "../css/properties/color.ts";
import type { WidgetDeclaration } from "../css/sheet.ts";
import type { Setting } from "../css/shorthands.ts";
import { type Scope, SheetReader } from "../css/specified.ts";
import type { Longhand } from "../css/values.ts";
import type { BlockDeclaration } from "../record/catalog.ts";

/** Stand-ins for what a value takes from the node or its parent. They are odd, so that no factor on them is lost. */
const CURRENT = rgba(0.23, 0.59, 0.41, 0.43);
const STAND_INS: Readonly<Record<string, unknown>> = {
  color: CURRENT,
  "font-size": 13.37,
  "font-weight": 400,
  "-gtk-dpi": 97,
  "-gtk-icon-palette": new Map(),
};
/** GTK's own text for these leaves out a palette or the name of an icon theme. */
const PARTLY_PRINTED = /"kind":"recolor"|^"/;
const FILE_ADDRESS = /-gtk-recolor\(url\(file:.*?\)\)/g;

/** Leaves out the files' names. */
function printed(value: unknown): string {
  const plain = (key: string, part: unknown): unknown => (key === "file" ? "" : part instanceof Map ? [...part] : part);
  return JSON.stringify(value, plain) ?? "";
}

function wholeColor(text: string): ColorExpression | undefined {
  const reader = new SheetReader({ locate: () => "", bindingSets: new Set() }, text, "", () => {});
  const color = reader.attempt(readColor);
  return reader.next === "" ? color : undefined;
}

export class Meanings {
  readonly #colors: NamedColors;
  readonly #describeImage: (file: string) => string;
  /** Declarations that are spelt alike share their settings. */
  readonly #known = new Map<object, ReadonlyMap<string, string>>();

  constructor(colors: NamedColors, describeImage: (file: string) => string = () => "") {
    this.#colors = colors;
    this.#describeImage = describeImage;
  }

  /** By longhand, style property or key. */
  of(declaration: BlockDeclaration): ReadonlyMap<string, string> {
    if (!("longhands" in declaration))
      return remember(this.#known, declaration, () => new Map([[declaration.property, this.#ofOther(declaration)]]));
    const { longhands, settings, files } = declaration;
    const meaningOf = (name: string, index: number): [string, string] => {
      const text = this.#ofSetting(name as Longhand, settings[index] ?? "initial");
      // The text has a `url()` for each file, also for those that only another scale asks for.
      return [name, text.includes("url(") ? [text, ...files.map(this.#describeImage)].join(" ").trim() : text];
    };
    return remember(this.#known, settings, () => new Map(longhands.map(meaningOf)));
  }

  /** The values of a shorthand's longhands, written once if they are all alike. */
  inWords(declaration: BlockDeclaration): string {
    const values = [...this.of(declaration).values()];
    return (new Set(values).size === 1 ? values.slice(0, 1) : values).join(" / ");
  }

  ofColor(expression: ColorExpression): string {
    const from = new Set<string>();
    return [formatRgba(this.#resolve(expression, from)), ...from].join(" ");
  }

  #resolve(expression: ColorExpression, from: Set<string>): Rgba {
    const current = (): Rgba => {
      from.add("(from color)");
      return CURRENT;
    };
    const color = this.#colors.resolve(expression, current);
    if (!color) from.add("(not defined)");
    return color ?? CURRENT;
  }

  /** Only the application knows the type of its own style property, so that is its text unless it is a colour. */
  #ofOther({ parsed, value }: WidgetDeclaration): string {
    const color = typeof parsed === "object" || parsed === undefined ? wholeColor(value.text) : undefined;
    if (color) return this.ofColor(color);
    return typeof parsed === "object" ? Object.values(parsed ?? {}).join(" ") : String(parsed ?? value.text);
  }

  #ofSetting(longhand: Longhand, setting: Setting): string {
    const definition = LONGHANDS.get(longhand) as Definition;
    if (setting === "inherit" || (setting === "unset" && definition.inherited)) return "inherit";
    const from = new Set<string>();
    const ask = (name: string): never => {
      if (!name.endsWith("-style")) from.add(`(from ${name})`);
      return (STAND_INS[name] ?? "solid") as never;
    };
    const scope: Scope = {
      longhand,
      scale: 1,
      own: ask,
      parent: ask,
      defaultFontSize: () => 12.71,
      color: (expression) => this.#resolve(expression, from),
      useFile: () => {},
    };
    const { value, text } = (typeof setting === "function" ? setting : initialOf(definition))(scope);
    const rest = text.includes("url(") || longhand === "-gtk-icon-theme" ? printed(value) : "";
    return [
      text.replace(FILE_ADDRESS, "-gtk-recolor(url())"),
      ...(PARTLY_PRINTED.test(rest) ? [rest] : []),
      ...from,
    ].join(" ");
  }
}
