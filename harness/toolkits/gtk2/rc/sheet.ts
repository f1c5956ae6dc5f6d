import type { Color } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Origin } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { TypedValue } from "../style/value-spec.ts";
import type { RawValue } from "./raw-value.ts";
import { type RcStyle, Table } from "./rc-style.ts";

/** From the weakest to the strongest. */
export const PRIORITIES = ["lowest", "gtk", "application", "theme", "rc", "highest"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** From the strongest to the weakest. */
export const PATTERN_TYPES = ["widget", "widget_class", "class"] as const;
export type PatternType = (typeof PATTERN_TYPES)[number];

/** A line that attaches a style or a binding set to the widgets that match a pattern. */
export interface PatternRule {
  readonly type: PatternType;
  readonly pattern: string;
  readonly priority: Priority;
  /** Greater for a line that GTK reads later. */
  readonly order: number;
  /** The name of the style or the binding set. */
  readonly target: string;
  readonly origin: Origin;
}

/** One image for a stock icon. What it does not name is a wildcard. */
export interface StockSource {
  /** An absolute path. */
  readonly file?: string | undefined;
  readonly iconName?: string | undefined;
  readonly direction?: Direction | undefined;
  readonly state?: State | undefined;
  /** As written. GTK takes a name that no one has registered for a wildcard. */
  readonly size?: string | undefined;
  readonly origin: Origin;
}

export type SignalArgument =
  | { readonly kind: "int" | "float"; readonly value: number }
  | { readonly kind: "string" | "word"; readonly value: string };

export interface BoundSignal {
  readonly name: string;
  readonly args: readonly SignalArgument[];
  readonly at: Position;
}

/** A later entry for the same key replaces an earlier one. */
export interface BindingEntry {
  readonly kind: "bind" | "unbind";
  readonly accelerator: string;
  readonly signals: readonly BoundSignal[];
  readonly origin: Origin;
}

/** `Class::name = value` in a style, or a setting, which has no `owner`. */
export interface Assignment {
  readonly owner: string | undefined;
  readonly name: string;
  readonly value: RawValue;
  readonly origin: Origin;
}

/** Everything that a run of gtkrc files declares. */
export class Sheet {
  readonly styles = new Map<string, RcStyle>();
  readonly styleRules: PatternRule[] = [];
  readonly bindingSets = new Map<string, BindingEntry[]>();
  readonly bindingRules: PatternRule[] = [];
  readonly settings = new Table<TypedValue>();
  /** By engine, the options that hold whichever style they stand in. */
  readonly engineGlobals = new Map<string, Table<unknown>>();
  /** The colours of every `gtk-color-scheme` so far. */
  readonly scheme: Table<Color>;
  /** Every declaration in the order read, also those that a later one replaces. */
  readonly declarations: Origin[] = [];
  /** The same for properties and settings, also those that GTK does not know. */
  readonly assignments: Assignment[] = [];
  /** The options that their engine accepts and ignores. They are not among the `declarations`. */
  readonly retiredOptions: Origin[] = [];
  /** The styles that another one names as its parent. */
  readonly parents = new Set<string>();
  pixmapPath: readonly string[] = [];

  constructor(scheme: Table<Color> = new Table()) {
    this.scheme = scheme;
  }

  /** The styles' tables of stock icons. One that several styles share is listed once. */
  get stockTables(): Table<readonly StockSource[]>[] {
    return [...new Set([...this.styles.values()].flatMap(({ stocks }) => [...stocks]))];
  }

  /** Adds to `declarations`. */
  note(origin: Origin): Origin {
    this.declarations.push(origin);
    return origin;
  }
}
