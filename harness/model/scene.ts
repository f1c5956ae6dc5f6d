import { basename, extname } from "node:path";
import type { Direction } from "../base/geometry/direction.ts";
import type { Size } from "../base/geometry/rect.ts";
import type { Interaction, ObjectSpec } from "./object-spec.ts";

/** How far a shot may stray from its baseline and still pass. Without one, every pixel must be equal. */
export interface Tolerance {
  /** How different two colours must be to count, from 0 to 1. */
  readonly threshold?: number;
  /** How many pixels may differ. */
  readonly pixels?: number;
}

export interface SceneOptions {
  /** The files that a theme must have for a run to take this scene. The default is its toolkit's. */
  readonly needs?: readonly ("gtkrc" | "xresources" | "css")[];
  /** One shot is taken in each. The default is left to right alone. */
  readonly directions?: readonly Direction[];
  /** Keys to press, by widget id. The shot shows what each is bound to. */
  readonly keys?: Readonly<Record<string, readonly string[]>>;
  /** gtkrc text that applies on top of the theme, as an application's own does. */
  readonly rc?: string;
  /** An application's classes, each with its parent: `{ GimpDock: "GtkVBox" }`. */
  readonly classes?: Readonly<Record<string, string>>;
  /** An application's icon sizes, by name. */
  readonly iconSizes?: Readonly<Record<string, Size>>;
  /** States by widget id. */
  readonly states?: Readonly<Record<string, Interaction>>;
  /** The id of the window or menu to show, when there are several. */
  readonly root?: string | undefined;
  /** The page to show, counted from 0, by notebook id. */
  readonly pages?: Readonly<Record<string, number>>;
  readonly tolerance?: Tolerance;
  /** In GTK 3: shows the window as it is while another one is active. */
  readonly backdrop?: boolean;
  /** In GTK 3: pixels of the picture in a CSS pixel. */
  readonly scale?: number;
}

/** What a scene that adapts to the theme is told about it. */
export interface ThemeFacts {
  /** The stock ids that the theme has icons for, sorted. */
  readonly stockIds: readonly string[];
  /** The names of all icon sizes, GTK's own first. */
  readonly iconSizes: readonly string[];
}

/** Widgets to take a picture of. Make one with `scene` or `builderScene`. */
export interface Scene {
  readonly kind: "themeshot.scene";
  /** The top-level objects, or the path of the GtkBuilder file that holds them. */
  readonly content: ((theme: ThemeFacts) => readonly ObjectSpec[]) | string;
  readonly options: SceneOptions;
}

/** A scene with the place that it came from. */
export interface LoadedScene {
  readonly name: string;
  /** An absolute path. The scene's relative paths start from its folder. */
  readonly file: string;
  readonly objects: (theme: ThemeFacts) => readonly ObjectSpec[];
  readonly options: SceneOptions;
  /** Set for a GtkBuilder file, with the major version of GTK that it asks for, if it does. */
  readonly builder?: { readonly version: number | undefined };
  /** Set for a sheet of specimens, which has no objects: the specimens' texts, sorted. Any may be from an untrusted file. */
  readonly specimens?: readonly string[];
}

export function sceneName(file: string): string {
  return basename(file, extname(file));
}
