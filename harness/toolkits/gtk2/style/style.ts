import type { Color } from "../../../base/color/color.ts";
import type { Border, Size } from "../../../base/geometry/rect.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import type { Read, Sourced } from "../../../model/origin.ts";
import type { State } from "../../../model/state.ts";
import type { EngineOption } from "../rc/engine-syntax.ts";
import type { Dialect } from "../rc/host.ts";
import type { StockSource } from "../rc/sheet.ts";
import type { ResolvedStyle } from "./resolved-style.ts";

/** Typed values by their GTK name, with hyphens. Asking for a name that does not exist is a programming error. */
export interface NamedValues {
  number(name: string): number;
  flag(name: string): boolean;
  /** An enumeration's nickname. */
  choice<T extends string>(name: string): T;
  string(name: string): string | undefined;
  border(name: string): Border | undefined;
  color(name: string): Color | undefined;
  /** A GtkRequisition, such as an option menu's `indicator-size`. */
  size(name: string): Size | undefined;
}

/**
 * One widget's resolved style. The `NamedValues` methods give its style properties, with GTK's defaults.
 * Each access is added to `reads`, so ask for a value only where the result depends on it.
 */
export interface Style extends NamedValues {
  fg(state: State): Color;
  bg(state: State): Color;
  text(state: State): Color;
  base(state: State): Color;
  /** Shades of `bg`. */
  light(state: State): Color;
  dark(state: State): Color;
  mid(state: State): Color;
  /** Halfway between `text` and `base`. */
  textAa(state: State): Color;
  readonly xthickness: number;
  readonly ythickness: number;
  readonly font: FontDescription;
  /** The absolute path of the background image, `<parent>`, or undefined for a plain colour. */
  bgPixmap(state: State): Sourced<string> | undefined;
  symbolicColor(name: string): Color | undefined;

  /** This style's properties as a widget of another of GTK's classes would get them. */
  asClass(type: string): NamedValues;

  /** GtkSettings, such as `gtk-button-images`. */
  readonly settings: NamedValues;

  /** Not recorded. */
  readonly dialect: Dialect;
  /** The name of the engine that draws; undefined for the built-in one. */
  readonly engine: string | undefined;
  /** The engine option after merging, or undefined when no block sets it. */
  option<T>(option: EngineOption<T>): T | undefined;
  /** Each entry of a repeatable option, in the order that GTK searches them. Not recorded: `record` the one used. */
  optionList<T>(option: EngineOption<T>): readonly Sourced<T>[];

  /** The sources that the theme gives for a stock icon. Not recorded: `record` the one used. */
  stock(id: string): Sourced<readonly StockSource[]> | undefined;

  /** The same values with their origins, shared between widgets. Looking at them records nothing. */
  readonly resolved: ResolvedStyle;

  /** Notes a dependency that the methods above cannot see, such as the image rule that matched. */
  record(read: Read): void;
  readonly reads: ReadonlyMap<string, Read>;
}
