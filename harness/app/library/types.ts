import type { Diagnostic, Position } from "../../base/diagnostics/diagnostic.ts";
import type { Direction } from "../../base/geometry/direction.ts";
import type { Scene } from "../../model/scene.ts";
import type { State } from "../../model/state.ts";

/** Relative paths start from the current folder. */
export interface ThemeOptions {
  /** Which part of a theme to read. The default is its gtkrc, or else its style sheet. */
  readonly toolkit?: "gtk2" | "gtk3";
  /** In GTK 3: `.gresource` files, or libraries that hold one, for `resource://` addresses. */
  readonly resources?: readonly string[];
  /** An application's or a user's gtkrc files, read over the theme. */
  readonly rc?: readonly string[];
  /** A key theme's gtkrc or installed name. */
  readonly keyTheme?: string;
  /** An icon theme's folder or installed name. */
  readonly iconTheme?: string;
  /** Such as `ja_JP`: each file's variant for it is read too. */
  readonly locale?: string;
  /** Also reads GTK's default files, or those of `GTK2_RC_FILES`. */
  readonly defaultFiles?: boolean;
  readonly dialect?: "gtk1" | "gtk2";
  /** Font files, beside the bundled DejaVu. */
  readonly fonts?: readonly string[];
  /** Folders that the theme may read from, beside the current folder, its own, and the standard ones. */
  readonly allow?: readonly string[];
}

/** A widget as gtkrc patterns see it. */
export interface WidgetPaths {
  /** The classes from the window down: `GtkWindow.GtkVBox.GtkButton`. */
  readonly classPath: string;
  /** The same, with names where widgets have them. The default is `classPath`. */
  readonly path?: string;
  /** An application's classes, each with its parent. */
  readonly classes?: Readonly<Record<string, string>>;
}

/** Colours are `#rrrrggggbbbb`. */
export interface WidgetStyle {
  readonly fg: Readonly<Record<State, string>>;
  readonly bg: Readonly<Record<State, string>>;
  readonly text: Readonly<Record<State, string>>;
  readonly base: Readonly<Record<State, string>>;
  readonly xthickness: number;
  readonly ythickness: number;
  readonly font: string;
  /** Undefined for GTK's built-in engine. */
  readonly engine: string | undefined;
  /** Every style property, defaults included. A border is left, right, top, bottom. */
  readonly properties: Readonly<Record<string, number | boolean | string | readonly number[] | null>>;
}

/** Each longhand of a GTK 3 node, as GTK prints its computed value. An initial value has no `at`. */
export type NodeStyle = Readonly<Record<string, { readonly value: string; readonly at: Position | undefined }>>;

export interface KeyBinding {
  /** Each signal's name and then its arguments, in the order emitted. */
  readonly signals: readonly (readonly [name: string, ...args: (string | number | boolean | null)[]])[];
  /** The set that settled the key, if any has it. GTK's own are named after their class. */
  readonly set: string | undefined;
  /** Undefined for GTK's own bindings. */
  readonly at: Position | undefined;
}

export interface IconRequest {
  /** The defaults are `ltr`, `normal` and `gtk-button`. */
  readonly direction?: Direction;
  readonly state?: State;
  readonly size?: string;
}

/** The entry of a `stock` line that GTK picks. It has either a file or a name in the icon theme. */
export interface IconChoice {
  readonly file: string | undefined;
  readonly iconName: string | undefined;
  readonly at: Position;
}

export interface RenderOptions {
  readonly direction?: Direction;
  /** In GTK 2. The default is 96. */
  readonly dpi?: number;
  /** In GTK 3: the window does not have the focus. */
  readonly backdrop?: boolean;
  /** In GTK 3: pixels of the picture in a CSS pixel. */
  readonly scale?: number;
}

export interface Picture<Data> {
  readonly data: Data;
  readonly width: number;
  readonly height: number;
  /** The theme's, and those of this picture. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * A scene is one made with `scene`, or the path of a TypeScript or GtkBuilder file. The members from `styleByPaths` to
 * `findPixmap` are GTK 2's and `styleOfNode` is GTK 3's: with a theme for the other, they throw an `InputError`.
 */
export interface Theme {
  /** Syntax errors and warnings. After an error, the theme holds what GTK would have kept. */
  readonly diagnostics: readonly Diagnostic[];
  styleByPaths(widget: WidgetPaths): WidgetStyle;
  /** The style of the widget with this id. */
  styleOf(scene: Scene | string, id: string): Promise<WidgetStyle>;
  /** What a key such as `<Control>a` does on a widget that has the focus. */
  lookUpKey(widget: WidgetPaths, key: string): KeyBinding;
  /** Undefined when the theme has no entry that fits. */
  lookUpIcon(widget: WidgetPaths, stockId: string, request?: IconRequest): IconChoice | undefined;
  /** The absolute path of an image in `pixmap_path` or beside the gtkrc. */
  findPixmap(name: string): string | undefined;
  /** The style of the node at a path, such as `window button:hover`, or in a scene, of the widget with this id or the first match. */
  styleOfNode(selector: string, scene?: Scene | string): Promise<NodeStyle>;
  /** Reads the theme again if a file that it used, or looked for, has changed. Returns whether it did. */
  reload(): boolean;
  renderSvg(scene: Scene | string, options?: RenderOptions): Promise<Picture<string>>;
  /** Starts a browser on first use. Call `close` when done. */
  renderPng(scene: Scene | string, options?: RenderOptions): Promise<Picture<Uint8Array>>;
  /** Ends the browser, if one was started. */
  close(): Promise<void>;
}
