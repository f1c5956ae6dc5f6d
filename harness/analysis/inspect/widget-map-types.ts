// The report's page reads this file too, so it imports nothing of Node's.

/** A page opened from disk may load scripts but not JSON, so a widget map is a script that calls this function. */
export const MAP_CALLBACK = "themeshotWidgets";
export const MAP_ENDING = ".widgets.js";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export interface MappedValue {
  readonly key: string;
  readonly text: string;
  /** Indexes of lines: its declaration, the symbolic colours behind that, and its rule. None for GTK's default. */
  readonly lines: readonly number[];
}

export interface MappedWidget {
  readonly type: string;
  readonly path: string;
  readonly classPath: string;
  readonly state: string;
  readonly rect: readonly [x: number, y: number, width: number, height: number];
  /** Indexes of values. */
  readonly values: readonly number[];
}

/** What lies where in a shot's picture. Parents come before their children. */
export interface WidgetMap {
  readonly version: 1;
  readonly widgets: readonly MappedWidget[];
  readonly values: readonly MappedValue[];
  readonly lines: readonly SourceLine[];
}
