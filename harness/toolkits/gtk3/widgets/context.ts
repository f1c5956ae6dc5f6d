import type { Report } from "../../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import type { Size } from "../../../base/geometry/rect.ts";
import type { Typesetter } from "../../../graphics/text/types.ts";
import type { ObjectSpec } from "../../../model/object-spec.ts";
import type { ClassTree } from "../../common/widgets/class-tree.ts";
import type { SceneObjects } from "../../common/widgets/objects.ts";
import type { Styles } from "../css/style.ts";
import type { IconFinder } from "../icons/finder.ts";
import type { Widget } from "./widget.ts";

export type WidgetClass<T extends Widget = Widget> = new (context: WidgetContext, spec: ObjectSpec) => T;
export type WidgetTable = Readonly<Record<string, WidgetClass>>;

/** GtkSettings, as far as the theme's settings.ini gives them. `fallback` is GTK's default. */
export interface Settings {
  flag(name: string, fallback: boolean): boolean;
  string(name: string, fallback: string): string;
}

/** What the widgets of one shot share. */
export interface WidgetContext {
  readonly direction: Direction;
  /** Device pixels in a CSS pixel. */
  readonly scale: number;
  /** In CSS pixels. Windows grow no larger by themselves. */
  readonly screen: Size;
  /** Where the scene's relative paths start. */
  readonly folder: string;
  readonly classes: ClassTree;
  readonly objects: SceneObjects<Widget>;
  readonly styles: Styles;
  readonly settings: Settings;
  readonly icons: IconFinder;
  readonly report: Report;
  /** The typesetter for a resolution, which a theme can change with `-gtk-dpi`. */
  typesetter(dpi: number): Typesetter;
  /** The class that draws a GTK class. */
  classFor(spec: Pick<ObjectSpec, "type" | "at">): WidgetClass;
}
