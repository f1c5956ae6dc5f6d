import type { Direction } from "../../../base/geometry/direction.ts";
import type { Rect } from "../../../base/geometry/rect.ts";
import type { State } from "../../../model/state.ts";
import type { Style } from "../style/style.ts";
import type { Orientation, ProgressOrientation, Relief, Shadow, Side } from "./enums.ts";

export interface RangeFacts {
  readonly lower: number;
  readonly upper: number;
  readonly value: number;
  readonly pageSize: number;
  readonly inverted: boolean;
  /** Whether it has the backward, secondary forward, secondary backward and forward stepper, in that order. */
  readonly steppers: readonly [boolean, boolean, boolean, boolean];
  readonly showsFillLevel: boolean;
}

export interface ProgressFacts {
  readonly orientation: ProgressOrientation;
  readonly fraction: number;
  readonly pulsing: boolean;
}

export interface NotebookFacts {
  readonly tabSide: Side;
  readonly showTabs: boolean;
  readonly showBorder: boolean;
  readonly current: number;
  readonly pages: readonly {
    readonly tabLabel: PaintedWidget | undefined;
    readonly expand: boolean;
    readonly packEnd: boolean;
  }[];
}

/** The properties of particular classes that engines ask about. A widget gives those that its class has. */
export interface WidgetFacts {
  /** Boxes, ranges, panes, separators and toolbars. */
  readonly orientation?: Orientation;
  /** Buttons. */
  readonly relief?: Relief;
  /** Toggle buttons and check menu items. */
  readonly active?: boolean;
  readonly inconsistent?: boolean;
  /** Frames, scrolled windows, viewports and handle boxes. */
  readonly shadow?: Shadow;
  /** Entries and combo boxes. */
  readonly hasFrame?: boolean;
  /** Combo boxes. */
  readonly hasEntry?: boolean;
  readonly appearsAsList?: boolean;
  /** Handle boxes. */
  readonly handleSide?: Side;
  readonly range?: RangeFacts;
  readonly progress?: ProgressFacts;
  readonly notebook?: NotebookFacts;
  /** A tree view's visible columns, in the model's order. */
  readonly columns?: readonly { readonly header: PaintedWidget; readonly resizable: boolean }[];
}

/** What an engine may know of the widget that it draws for. */
export interface PaintedWidget {
  /** Its class, such as `GtkButton`. */
  readonly type: string;
  /** The name that `widget` patterns see, if it was given one. */
  readonly name: string | undefined;
  isA(type: string): boolean;
  readonly parent: PaintedWidget | undefined;
  /** Internal children included. */
  readonly children: readonly PaintedWidget[];
  /** In the picture's coordinates. */
  readonly allocation: Rect;
  readonly borderWidth: number;
  readonly hasWindow: boolean;
  /** Its own flag; it may still be unmapped. */
  readonly visible: boolean;
  readonly isMapped: boolean;
  readonly state: State;
  readonly direction: Direction;
  readonly hasFocus: boolean;
  readonly canDefault: boolean;
  readonly hasDefault: boolean;
  readonly style: Style;
  readonly facts: WidgetFacts;
}
