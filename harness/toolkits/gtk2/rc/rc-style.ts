import type { Color } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { sum } from "../../../base/geometry/numbers.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import type { Declared, Origin, Sourced } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { OwnShades } from "./engine-syntax.ts";
import type { RawValue } from "./raw-value.ts";
import type { StockSource } from "./sheet.ts";

export const COLOR_ROLES = ["fg", "bg", "text", "base"] as const;
export type ColorRole = (typeof COLOR_ROLES)[number];

export type Thickness = "xthickness" | "ythickness";

/** `bg[NORMAL]`. */
export function stateKey(name: ColorRole | "bg_pixmap", state: State): string {
  return `${name}[${state.toUpperCase()}]`;
}

/** Values by name, each of which remembers the ones it replaced. */
export class Table<T> extends Map<string, Declared<T>> {
  declare(key: string, { value, origin }: Sourced<T>): void {
    this.set(key, { value, origin, replaces: this.get(key) });
  }

  declareAll(from: Table<T>): void {
    for (const [key, entry] of from) {
      if (this.has(key)) this.declare(key, entry);
      else this.set(key, entry);
    }
  }
}

export interface EngineBlock {
  /** Empty for the built-in engine. */
  readonly name: string;
  readonly origin: Origin;
  readonly ownShades?: OwnShades | undefined;
  readonly options: Table<unknown>;
  /** Shared by all blocks of this engine. */
  readonly globals: Table<unknown>;
  /** The entries of repeatable options. */
  readonly lists: Map<string, Sourced<unknown>[]>;
}

/** What the `style` statements of one name add up to. */
export class RcStyle {
  readonly name: string;
  /** Where it is first declared. */
  readonly at: Position | undefined;
  /** The latest `= "parent"` that found its style. */
  parent: Origin | undefined;
  colors = new Table<Color>();
  thickness = new Table<number>();
  /** An absolute path, `<parent>` or `<none>`. */
  pixmaps = new Table<string>();
  font: Declared<FontDescription> | undefined;
  /** By `Class::name`. */
  readonly properties = new Table<RawValue>();
  engine: EngineBlock | undefined;
  /** The statements for an engine that themeshot does not draw. */
  readonly skipped = new Table<string>();
  /** Its own table first. The others are its parents' and stay shared with them, so that later additions show. */
  symbolic = new Set<Table<Color>>();
  stocks = new Set<Table<readonly StockSource[]>>();

  constructor(name: string, at?: Position) {
    this.name = name;
    this.at = at;
  }

  /** How many entries it takes to copy. */
  get bulk(): number {
    const tables = [this.colors, this.pixmaps, this.properties, this.symbolic, this.stocks];
    const lists = [...(this.engine?.lists.values() ?? [])];
    return sum([...tables.map(({ size }) => size), ...lists.map(({ length }) => length)]);
  }

  /** Takes what `parent` has now. Colours, thickness and pixmaps are replaced outright; an engine is not inherited. */
  inherit(parent: RcStyle): void {
    this.#copyValues(parent);
    shareTables(this.symbolic, parent.symbolic);
    shareTables(this.stocks, parent.stocks);
  }

  /** GTK frees each property before it copies it from the parent, which is fatal when the two are one. */
  inheritFromItself(origin: Origin): void {
    for (const key of this.properties.keys()) {
      this.properties.declare(key, { value: { kind: "wiped", written: origin.text }, origin });
    }
  }

  /** The style that an engine block turns this one into. It takes over the symbolic colours and the icons. */
  handOver(engine: EngineBlock): RcStyle {
    const next = new RcStyle(this.name, this.at);
    next.#copyValues(this);
    next.parent = this.parent;
    next.engine = engine;
    [next.symbolic, this.symbolic] = [this.symbolic, next.symbolic];
    [next.stocks, this.stocks] = [this.stocks, next.stocks];
    return next;
  }

  #copyValues(from: RcStyle): void {
    this.colors = new Table(from.colors);
    this.thickness = new Table(from.thickness);
    this.pixmaps = new Table(from.pixmaps);
    this.font = from.font ?? this.font;
    this.properties.declareAll(from.properties);
  }
}

/** The table that a style's own declarations go to. */
export function ownTable<T>(tables: Set<Table<T>>): Table<T> {
  const [own = new Table<T>()] = tables;
  tables.add(own);
  return own;
}

function shareTables<T>(into: Set<Table<T>>, from: Set<Table<T>>): void {
  if (from.size > 0) ownTable(into);
  for (const table of from) into.add(table);
}
