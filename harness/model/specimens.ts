// A specimen is a small picture that a toolkit makes from the theme itself, for a rule or a declaration that no scene
// uses. The toolkit decides what to show and draws it. The runner keeps each specimen as one line of text in the
// baseline's snapshot, so that it can still be drawn once its rule is gone. docs/specimens.md tells the whole story.
import type { Origin } from "./origin.ts";

/** What a run must know of a toolkit's specimens before it loads the renderer. */
export interface SpecimenSupport {
  /** Starts the names of its sheets' shots, as in `specimens-xfce`. No toolkit's may start with another's. */
  readonly prefix: string;
  /** See `runner/plan/kinds.ts`. */
  readonly kind: string;
  /** The version of its specimens' texts. A baseline's are drawn again only if they have this one. */
  readonly format: number;
  /** Goes up when the same texts are drawn in another way. `test` leaves sheets of an earlier edition out until `update`. */
  readonly edition?: number;
}

/** Every theme has this sheet, however empty, so that its baselines always show that specimens are recorded. */
export const VALUES_SHEET = "values";

export interface Specimen {
  /** All that the toolkit needs to draw it with any theme. It must not change with a line's place or value. */
  readonly text: string;
  /** The line that it is there to show. When the specimen is new, so is this line. */
  readonly shows: Pick<Origin, "at" | "property" | "text" | "style">;
  /** Whether that line is a rule, which brings other specimens with it. */
  readonly isForRule: boolean;
}

/** Specimens by the sheet that they share, whose name has only small letters, digits and hyphens. */
export type SpecimenSheets = Readonly<Record<string, readonly Specimen[]>>;

export interface FoundSpecimens {
  readonly sheets: SpecimenSheets;
  /** Every path that was looked at, found or not. */
  readonly inputs: Iterable<string>;
}

/** Whether any scene uses a line of the theme. */
export type IsUsed = (origin: Origin) => boolean;
