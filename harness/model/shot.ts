import type { Diagnostic, Position } from "../base/diagnostics/diagnostic.ts";
import type { Rect, Size } from "../base/geometry/rect.ts";
import type { Declarations } from "./declarations.ts";
import type { Entry } from "./entry.ts";
import type { Origin, Read } from "./origin.ts";
import type { SourceMap } from "./source-map.ts";

/** What tells whether a theme has loaded at all. */
export interface ThemeContents {
  /** Its main file. */
  readonly file: string;
  /** Whether any of its lines applies to any widget, in a scene or not. */
  readonly stylesAnything: boolean;
  /** If none does: a style that was written all the same. */
  readonly unapplied?: Position | undefined;
  /** One line for each file that is not found. */
  readonly missingIncludes: readonly Position[];
  readonly missingImages: readonly Position[];
  /** The images that are found, each once. */
  readonly images: readonly string[];
}

/** A theme whose files have been read. */
export interface LoadedTheme {
  /** Faults in its files. */
  readonly diagnostics: readonly Diagnostic[];
  /** The text files that were read, the main one first. */
  readonly sources: readonly string[];
  readonly declarations: Declarations;
  /** A theme that has none is taken to have loaded. */
  contents?(): ThemeContents | undefined;
}

/** A fact about the theme that no single line states, such as which of two styles wins. */
export interface ImpliedEntry {
  readonly entry: Entry;
  /** The line to show for it. */
  readonly origin: Origin | undefined;
}

/** An edit to a theme that is known for certain, in the terms of a snapshot. */
export interface ThemeEdit {
  readonly kind: "changed" | "added" | "removed" | "reordered" | "image";
  /** Today's, or the old one where it is gone. */
  readonly entry: Entry;
  readonly before: Entry | undefined;
  /** Today's line, unless it is gone. */
  readonly origin?: Origin | undefined;
  /** For a line that is gone: the nearest place that is known, and its entry if the snapshot words that otherwise. */
  readonly near?: Position | undefined;
  readonly stored?: Entry | undefined;
}

/** One thing in a picture that the theme styles: a widget, or a part of one. */
export interface ShotElement {
  readonly type: string;
  /** Its place in the tree, by names and by classes. */
  readonly path: string;
  readonly classPath: string;
  readonly state: string;
  /** In the picture's coordinates. */
  readonly rect: Rect;
  /** For a part that has its whole widget as `rect`: where it is pointed at. It is empty if it has no place of its own. */
  readonly ownRect?: Rect | undefined;
  /** One that is not shown can still take room. */
  readonly isShown: boolean;
  /** Whether it only lists its reads as text, as a row on a sheet of values does. */
  readonly isListing?: boolean;
  /** The values that its layout and painting used. */
  readonly reads: readonly Read[];
  /** The snapshot sections of the styles that apply to it. */
  sections(): readonly string[];
  /** What a snapshot notes for it: the declarations behind its reads, and whatever brought them to it. */
  dependencies(): Iterable<Origin | ImpliedEntry | undefined>;
}

/** One scene drawn with one theme, and the record of what it read. All that comes after a toolkit sees only this. */
export interface Shot extends Size {
  readonly svg: string;
  /** The theme's, and this shot's own. */
  readonly diagnostics: readonly Diagnostic[];
  readonly theme: LoadedTheme;
  /** Every path that was looked at, found or not. */
  readonly inputs: ReadonlySet<string>;
  /** For a sheet of specimens, the entries from which it can be drawn again. The runner adds them. */
  readonly recipe?: readonly Entry[];
  /** Parents first. They are made on the first call, since a shot that passes needs none. */
  elements(): readonly ShotElement[];
  /** Only a shot whose snapshot holds the whole theme has this. The edits with a line of their own come first. */
  editsSince?: ((old: readonly Entry[]) => readonly ThemeEdit[]) | undefined;
  /** What `render --json` writes, in the toolkit's own terms. */
  describe(): object;
}

/** A shot, with the project's folder that its paths are shown from. */
export interface ProjectShot {
  readonly shot: Shot;
  readonly root: string;
  /** Without one, the files that the theme read are their own sources. */
  readonly sourceMap?: SourceMap | undefined;
}
