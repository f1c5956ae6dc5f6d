// What themeshot hands to the report's page. Both sides import this file, so it imports nothing of Node's.
import type { WidgetMap } from "../analysis/inspect/widget-map-types.ts";
import type { PictureKind, Results } from "../runner/results/results.ts";

/** The id of the element that holds the `PageData` as JSON. */
export const DATA_ID = "data";

/** What only a page that `review` or `watch` serves has. */
interface Live {
  /** Names the results on show, so that nobody accepts a picture that they have not seen. */
  readonly run: string;
  readonly accepted: readonly string[];
  /** Why the last run of `watch` gave no results. */
  readonly problem?: string | undefined;
}

export interface EmbeddedShot {
  /** Indexes into `Embedded.pictures`. */
  readonly pictures: Readonly<Partial<Record<PictureKind, number>>>;
  readonly map?: WidgetMap | undefined;
}

/** What only report.html has, in place of the files beside index.html. */
export interface Embedded {
  /** Of the whole run: the page's results hold no shot that passed. */
  readonly totals: string;
  /** `data:` addresses, each once. */
  readonly pictures: readonly string[];
  /** By the shot's name. */
  readonly shots: Readonly<Record<string, EmbeddedShot>>;
  /** Says what had no room. */
  readonly omission?: string | undefined;
}

export interface PageData {
  readonly results: Results;
  readonly live?: Live | undefined;
  readonly embedded?: Embedded | undefined;
}

/** The id of the element that shows where scripts may not run. The script removes it. */
export const FALLBACK_ID = "fallback";

export interface AcceptRequest {
  readonly run: string;
  readonly shots: readonly string[];
}
