import type { Color } from "../../../base/color/color.ts";
import { shadeColor } from "../../../base/color/shade.ts";
import { half } from "../../../base/geometry/numbers.ts";
import type { Border, Size } from "../../../base/geometry/rect.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import type { Read, Sourced } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { EngineOption } from "../rc/engine-syntax.ts";
import type { Dialect } from "../rc/host.ts";
import type { StockSource } from "../rc/sheet.ts";
import type { Resolved } from "./cascade.ts";
import { checkFont, checkMeasure } from "./measures.ts";
import type { ResolvedStyle } from "./resolved-style.ts";
import type { NamedValues, Style } from "./style.ts";
import type { TypedValue } from "./value-spec.ts";

const LIGHT = 1.3;
const DARK = 0.7;

function halfway(a: Color, b: Color): Color {
  return { red: half(a.red + b.red), green: half(a.green + b.green), blue: half(a.blue + b.blue) };
}

function sourced<T>({ value, read }: Resolved<T | undefined>): Sourced<T> | undefined {
  return value === undefined ? undefined : { value, origin: read.origin, rule: read.rule };
}

/** The tables of GTK's properties fix each name's type, so the caller's choice of method is taken on trust. */
export class TypedValues implements NamedValues {
  readonly #get: (name: string) => TypedValue;

  constructor(get: (name: string) => TypedValue) {
    this.#get = get;
  }

  number(name: string): number {
    return this.#get(name) as number;
  }

  flag(name: string): boolean {
    return this.#get(name) as boolean;
  }

  choice<T extends string>(name: string): T {
    return this.#get(name) as T;
  }

  string(name: string): string | undefined {
    return this.#get(name) as string | undefined;
  }

  border(name: string): Border | undefined {
    return this.#get(name) as Border | undefined;
  }

  color(name: string): Color | undefined {
    return this.#get(name) as Color | undefined;
  }

  size(name: string): Size | undefined {
    return this.#get(name) as Size | undefined;
  }
}

/** One widget's view of a shared `ResolvedStyle`, which notes each value that it hands out. */
export class RecordingStyle extends TypedValues implements Style {
  readonly resolved: ResolvedStyle;
  readonly reads = new Map<string, Read>();
  readonly settings: NamedValues = new TypedValues((name) => this.#use(this.resolved.settings.get(name)));

  constructor(resolved: ResolvedStyle) {
    super((name) => this.#use(checkMeasure(resolved.property(name))));
    this.resolved = resolved;
  }

  fg(state: State): Color {
    return this.#use(this.resolved.color("fg", state));
  }

  bg(state: State): Color {
    return this.#use(this.resolved.color("bg", state));
  }

  text(state: State): Color {
    return this.#use(this.resolved.color("text", state));
  }

  base(state: State): Color {
    return this.#use(this.resolved.color("base", state));
  }

  light(state: State): Color {
    return this.resolved.ownShades?.light(this.bg(state)) ?? shadeColor(this.bg(state), LIGHT);
  }

  dark(state: State): Color {
    return this.resolved.ownShades?.dark(this.bg(state)) ?? shadeColor(this.bg(state), DARK);
  }

  mid(state: State): Color {
    return halfway(this.light(state), this.dark(state));
  }

  textAa(state: State): Color {
    return halfway(this.text(state), this.base(state));
  }

  get xthickness(): number {
    return this.#use(checkMeasure(this.resolved.thickness("xthickness")));
  }

  get ythickness(): number {
    return this.#use(checkMeasure(this.resolved.thickness("ythickness")));
  }

  get font(): FontDescription {
    const { value, parts } = checkFont(this.resolved.font);
    for (const part of parts) this.#use(part);
    return value;
  }

  bgPixmap(state: State): Sourced<string> | undefined {
    if (this.resolved.ownShades) return undefined;
    const pixmap = this.resolved.bgPixmap(state);
    this.#use(pixmap);
    return sourced(pixmap);
  }

  symbolicColor(name: string): Color | undefined {
    return this.#use(this.resolved.symbolicColor(name));
  }

  asClass(type: string): NamedValues {
    return new TypedValues((name) => this.#use(checkMeasure(this.resolved.property(name, type))));
  }

  get dialect(): Dialect {
    return this.resolved.dialect;
  }

  get engine(): string | undefined {
    return this.#use(this.resolved.engine);
  }

  option<T>(option: EngineOption<T>): T | undefined {
    return this.#use(this.resolved.option(option.aliasOf ?? option.name)) as T | undefined;
  }

  optionList<T>(option: EngineOption<T>): readonly Sourced<T>[] {
    return this.resolved.optionList(option);
  }

  stock(id: string): Sourced<readonly StockSource[]> | undefined {
    return sourced(this.resolved.stock(id));
  }

  record(read: Read): void {
    const { key, text, origin, file } = read;
    const style = read.rule ? undefined : origin?.style;
    this.reads.set(key, style === undefined ? read : { key, text, origin, rule: this.resolved.ruleFor(style), file });
  }

  #use<T>({ value, read }: Resolved<T>): T {
    this.reads.set(read.key, read);
    return value;
  }
}
