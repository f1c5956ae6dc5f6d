import { remember } from "../../../base/cache/remember.ts";
import { type Color, formatColorShort } from "../../../base/color/color.ts";
import type { Files } from "../../../base/files/files.ts";
import { hashOf } from "../../../base/files/hash.ts";
import type { Origin, Sourced } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { EngineOption, OwnShades } from "../rc/engine-syntax.ts";
import type { Dialect } from "../rc/host.ts";
import { type ColorRole, type RcStyle, stateKey, type Table, type Thickness } from "../rc/rc-style.ts";
import type { StockSource } from "../rc/sheet.ts";
import { type Candidate, candidatesIn, type Layer, type Resolved, resolved } from "./cascade.ts";
import { convertValue, formatValue } from "./convert.ts";
import { DEFAULT_COLORS, DEFAULT_THICKNESS } from "./defaults.ts";
import { type ResolvedFont, resolveFont } from "./font.ts";
import { findProperty, GTK_CLASSES } from "./properties.ts";
import type { Settings } from "./settings.ts";
import type { TypedValue } from "./value-spec.ts";

/** What all styles of a theme have in common. */
export interface Surroundings {
  readonly settings: Settings;
  readonly files: Files;
  readonly dialect: Dialect;
}

/** What the styles that match one class of widget come to. Each value is worked out once, when it is first asked for. */
export class ResolvedStyle {
  /** Strongest first. */
  readonly layers: readonly Layer[];
  /** The widget's class, then its parents. */
  readonly ancestry: readonly string[];
  readonly settings: Settings;
  readonly dialect: Dialect;
  /** The strongest style with an engine block decides; undefined is the built-in engine. */
  readonly engine: Resolved<string | undefined>;
  readonly ownShades: OwnShades | undefined;
  readonly #files: Files;
  readonly #colors: Record<ColorRole, Partial<Record<State, Resolved<Color>>>> = { fg: {}, bg: {}, text: {}, base: {} };
  readonly #thickness: Partial<Record<Thickness, Resolved<number>>> = {};
  readonly #pixmaps: Partial<Record<State, Resolved<string | undefined>>> = {};
  readonly #properties = new Map<string, Resolved<TypedValue>>();
  readonly #options = new Map<string, Resolved<unknown>>();
  readonly #lists = new Map<string, readonly Sourced<unknown>[]>();
  #font: ResolvedFont | undefined;

  constructor(layers: readonly Layer[], ancestry: readonly string[], { settings, files, dialect }: Surroundings) {
    this.layers = layers;
    this.ancestry = ancestry;
    this.settings = settings;
    this.dialect = dialect;
    this.#files = files;
    const engines = candidatesIn(layers, ({ engine }) => engine && { value: engine.name, origin: engine.origin });
    const name = engines[0]?.declared.value || undefined;
    this.engine = resolved("engine", name, name ?? "built-in", engines);
    this.ownShades = engines[0]?.layer?.style.engine?.ownShades;
  }

  color(role: ColorRole, state: State): Resolved<Color> {
    const colors = this.#colors[role];
    colors[state] ??= this.#strongest(
      stateKey(role, state),
      (style) => style.colors,
      DEFAULT_COLORS[role][state],
      formatColorShort,
    );
    return colors[state];
  }

  thickness(key: Thickness): Resolved<number> {
    this.#thickness[key] ??= this.#strongest(key, (style) => style.thickness, DEFAULT_THICKNESS, String);
    return this.#thickness[key];
  }

  get font(): ResolvedFont {
    this.#font ??= resolveFont(this.layers, this.settings);
    return this.#font;
  }

  /** An absolute path, `<parent>`, or undefined for none. */
  bgPixmap(state: State): Resolved<string | undefined> {
    this.#pixmaps[state] ??= this.#resolvePixmap(state);
    return this.#pixmaps[state];
  }

  /** The nearest class that any style names decides, before any priority does. A value that does not fit gives the default. */
  property(name: string, asClass?: string): Resolved<TypedValue> {
    const key = asClass === undefined ? name : `${asClass}::${name}`;
    return remember(this.#properties, key, () => {
      const ancestry = asClass === undefined ? this.ancestry : GTK_CLASSES.ancestry(asClass);
      const property = findProperty(ancestry, name);
      if (!property) throw new Error(`${ancestry[0]} has no style property ${name}`);
      const candidates = property.owners.flatMap((owner) =>
        candidatesIn(this.layers, (style) => style.properties.get(`${owner}::${name}`)),
      );
      const result = candidates[0] && convertValue(candidates[0].declared.value, property.spec);
      const value = result && "value" in result ? result.value : property.spec.initial;
      const problem = result && "message" in result ? result.message : undefined;
      return { problem, ...resolved(key, value, formatValue(value), candidates) };
    });
  }

  symbolicColor(name: string): Resolved<Color | undefined> {
    const candidates = this.#shared(name, (style) => style.symbolic);
    const value = candidates[0]?.declared.value;
    return resolved(`@${name}`, value, formatValue(value), candidates);
  }

  stock(id: string): Resolved<readonly StockSource[] | undefined> {
    const candidates = this.#shared(id, (style) => style.stocks);
    const declared = candidates[0]?.declared;
    return resolved(`stock[${JSON.stringify(id)}]`, declared?.value, declared?.origin?.text ?? "unset", candidates);
  }

  /** The pattern line that attaches the style of that name. */
  ruleFor(style: string): Origin | undefined {
    return this.layers.find((layer) => layer.style.name === style)?.match?.rule.origin;
  }

  /** Only blocks of the engine that draws count. */
  option(name: string): Resolved<unknown> {
    return remember(this.#options, name, () => {
      const candidates = candidatesIn(this.#engineLayers(), (style) => style.engine?.options.get(name));
      const global = this.engine.candidates[0]?.layer?.style.engine?.globals.get(name);
      if (global) candidates.push({ declared: global });
      const declared = candidates[0]?.declared;
      return resolved(`${this.engine.value}.${name}`, declared?.value, declared?.origin?.text ?? "unset", candidates);
    });
  }

  optionList<T>({ name }: EngineOption<T>): readonly Sourced<T>[] {
    const collect = (): Sourced<unknown>[] =>
      this.#engineLayers().flatMap(({ style, match }) =>
        (style.engine?.lists.get(name) ?? []).map(({ value, origin }) => ({ value, origin, rule: match?.rule.origin })),
      );
    return remember(this.#lists, name, collect) as readonly Sourced<T>[];
  }

  #engineLayers(): Layer[] {
    return this.layers.filter(({ style }) => style.engine?.name === this.engine.value);
  }

  #strongest<T>(
    key: string,
    tableOf: (style: RcStyle) => Table<T>,
    initial: T,
    format: (value: T) => string,
  ): Resolved<T> {
    const candidates = candidatesIn(this.layers, (style) => tableOf(style).get(key));
    const value = candidates[0]?.declared.value ?? initial;
    return resolved(key, value, format(value), candidates);
  }

  /** For tables that styles share with their parents, each of which counts once. */
  #shared<T>(key: string, tablesOf: (style: RcStyle) => Iterable<Table<T>>): Candidate<T>[] {
    const found = new Map<Table<T>, Candidate<T>>();
    for (const layer of this.layers) {
      for (const table of tablesOf(layer.style)) {
        const declared = table.get(key);
        if (declared && !found.has(table)) found.set(table, { declared, layer });
      }
    }
    return [...found.values()];
  }

  #resolvePixmap(state: State): Resolved<string | undefined> {
    const found = this.#strongest(stateKey("bg_pixmap", state), (style) => style.pixmaps, "<none>", String);
    if (found.value === "<none>") return { ...found, value: undefined };
    if (found.value === "<parent>") return found;
    const { origin } = found.read;
    const hash = hashOf(this.#files.read(found.value, origin?.at) ?? "");
    return { ...found, read: { ...found.read, text: `${origin?.text} ${hash.slice(0, 12)}`, file: found.value } };
  }
}
