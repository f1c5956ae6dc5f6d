// What themeshot hands to the report's page. Both sides import this file, so it imports nothing of Node's.
import type { Results } from "../runner/results/results.ts";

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

export interface PageData {
  readonly results: Results;
  readonly live?: Live | undefined;
}

export interface AcceptRequest {
  readonly run: string;
  readonly shots: readonly string[];
}
