// What themeshot hands to the report's page. Both sides import this file, so it imports nothing of Node's.
import type { Results } from "../runner/results/results.ts";

/** The id of the element that holds the `PageData` as JSON. */
export const DATA_ID = "data";
/** A page opened from disk may load scripts but not JSON, so a widget map is a script that calls this function. */
export const MAP_CALLBACK = "themeshotWidgets";
export const MAP_ENDING = ".widgets.js";

/** What only a page that `review` or `watch` serves has. */
interface Live {
  /** Names the results on show, so that nobody accepts a picture that they have not seen. */
  readonly run: string;
  readonly accepted: readonly string[];
  /** Why the last run of `watch` gave no results. */
  readonly problem?: string | undefined;
}

export interface PageData {
  readonly results: Results;
  readonly live?: Live | undefined;
}

export interface AcceptRequest {
  readonly run: string;
  readonly shots: readonly string[];
}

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
