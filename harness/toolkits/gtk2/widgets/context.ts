import type { Color } from "../../../base/color/color.ts";
import type { Position, Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../graphics/images/bitmap.ts";
import type { FontDescription, Typesetter } from "../../../graphics/text/types.ts";
import type { ObjectSpec } from "../../../model/object-spec.ts";
import type { State } from "../../../model/state.ts";
import type { SceneObjects } from "../../common/widgets/objects.ts";
import type { PaintedWidget } from "../paint/painted-widget.ts";
import type { Classes } from "../style/classes.ts";
import type { Style } from "../style/style.ts";
import type { Widget } from "./widget.ts";

export type WidgetClass<T extends Widget = Widget> = new (context: WidgetContext, spec: ObjectSpec) => T;
export type WidgetTable = Readonly<Record<string, WidgetClass>>;

type StateColors = Partial<Record<State, Color>>;

/** What a program sets on a widget over the theme, with `gtk_widget_modify_*`. */
export interface Modifications {
  readonly fg?: StateColors;
  readonly bg?: StateColors;
  readonly text?: StateColors;
  readonly base?: StateColors;
  readonly font?: FontDescription;
  readonly xthickness?: number;
  readonly ythickness?: number;
}

/** Pictures for a widget. `state` is the widget's own unless given. */
export interface Icons {
  /** Pixels for a size's name (`gtk-menu`), nickname, C name or number. */
  size(widget: PaintedWidget, size: string): Size;
  stock(widget: PaintedWidget, id: string, size: string, state?: State): Bitmap;
  /** From the icon theme, untouched by state. Unless `exact`, it may come in a size near the one asked for. */
  named(widget: PaintedWidget, name: string, pixels: number, exact?: boolean): Bitmap;
  /** An image file that the scene names, untouched by state. */
  file(widget: PaintedWidget, name: string, from?: Position): Bitmap;
  /** Dimmed or brightened by the widget's engine. */
  inState(widget: PaintedWidget, icon: Bitmap, state?: State): Bitmap;
}

/** A program whose own widgets stand among GTK's, and draw themselves. */
export interface Application {
  /** Its classes, each with its parent. */
  readonly classes: Readonly<Record<string, string>>;
  /** Makes a widget of `type`, which is one of `classes`. */
  create(type: string, context: WidgetContext, spec: ObjectSpec): Widget;
}

/** What the widgets of one shot share. */
export interface WidgetContext {
  readonly direction: Direction;
  readonly dpi: number;
  readonly classes: Classes;
  readonly objects: SceneObjects<Widget>;
  readonly typesetter: Typesetter;
  readonly icons: Icons;
  readonly application?: Application | undefined;
  readonly report: Report;
  style(subject: { path: string; classPath: string; type: string; overrides?: Modifications | undefined }): Style;
}

/** Some widgets size themselves by the screen. Ours is always this one. */
export const SCREEN: Size = { width: 2000, height: 1600 };
