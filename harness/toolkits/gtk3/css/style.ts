import type { Rgba } from "../../../base/color/color.ts";
import type { Border } from "../../../base/geometry/rect.ts";
import type { Origin, Read } from "../../../model/origin.ts";
import type { StyleNode } from "./node.ts";
import type { Longhand, Values } from "./values.ts";

/** A node's computed style. Each value that it hands out is noted for blame, so read only what is needed. */
export interface Style {
  readonly node: StyleNode;
  get<Name extends Longhand>(name: Name): Values[Name];
  /** The declaration behind a value, as the place for a diagnostic. Initial values have none. */
  originOf(name: Longhand): Origin | undefined;
  /** Whether a rule sets the longhand on this very node. */
  isSet(name: Longhand): boolean;
  /** A colour of `@define-color`. */
  namedColor(name: string): Rgba | undefined;
  /** Notes something else that the picture depends on, such as the file of an icon. */
  record(read: Read): void;
  readonly widget: WidgetProperties;
}

/**
 * Widgets' style properties, named by the class that defines them: `GtkDialog-content-area-border`.
 * Where the theme sets none, they give GTK's default.
 */
export interface WidgetProperties {
  number(name: string): number;
  flag(name: string): boolean;
  /** An enumeration's short name, such as `etched-in`. */
  choice<T extends string>(name: string): T;
  string(name: string): string | undefined;
  border(name: string): Border | undefined;
  color(name: string): Rgba | undefined;
}

/** A longhand that a rule sets on a node, with its computed value as GTK prints it. */
export interface PrintedValue {
  readonly value: string;
  /** The file's name without its folder. */
  readonly file: string;
  readonly line: number;
}

/** The styles of one shot. */
export interface Styles {
  /** Cheap to ask again. The answer holds until a node changes, so do not keep it longer. */
  of(node: StyleNode): Style;
  /** What was read from the node and its saved copies, each key once. */
  readsOf(node: StyleNode): Read[];
  /** The origins of the selectors that have matched the node or its saved copies. */
  selectorsOf(node: StyleNode): Origin[];
  /** Notes the styles that a tree has when its window has opened, before any state is given. */
  markOpened(root: StyleNode): void;
  /** Whether any of these longhands has another value than when the window opened. It counts as no read. */
  hasChanged(node: StyleNode, longhands: RegExp): boolean;
  /** A node's `style` in `render --json`. GTK first styled the node without `lateClasses`. It counts as no read. */
  print(node: StyleNode, lateClasses?: readonly string[]): Record<string, PrintedValue>;
}
