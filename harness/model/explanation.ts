import type { Direction } from "../base/geometry/direction.ts";
import type { Emission } from "./emission.ts";
import type { State } from "./state.ts";

// These are also the shape of `explain --json`. docs/explain.md describes them.

/** A declaration in a file. */
export interface Line {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly property: string;
  readonly text: string;
  readonly style?: string | undefined;
  /** The symbolic colours that it reads. */
  readonly uses?: readonly Line[] | undefined;
  /** The pattern line that brings it to the widget. */
  readonly rule?: Line | undefined;
}

export interface Loser extends Line {
  readonly reason: string;
}

/** The line that won, if any did, and those that lost. */
export interface Verdict {
  readonly winner: Line | null;
  readonly losers: readonly Loser[];
  /** What stands in for a winner, or what is wrong with it. */
  readonly note?: string | undefined;
}

export interface ValueExplanation extends Verdict {
  readonly name: string;
  readonly value: string;
  /** For a widget in a scene: whether its layout or paint read the value. */
  readonly used?: boolean | undefined;
}

export interface KeyExplanation extends Verdict {
  readonly key: string;
  readonly signals: readonly Emission[];
  /** The binding set that settles the key. */
  readonly set: string | null;
}

export interface IconExplanation extends Verdict {
  readonly id: string;
  readonly direction: Direction;
  readonly state: State;
  readonly size: string;
  /** The file, or `@name` for an icon of the icon theme. */
  readonly image: string | null;
}

export interface AppliedStyle {
  readonly style: string;
  readonly priority: string;
  readonly rule: Line;
}

export interface Explanation {
  readonly version: 1;
  readonly widget: { readonly type: string; readonly path: string; readonly classPath: string };
  /** Strongest first. */
  readonly styles: readonly AppliedStyle[];
  readonly values: readonly ValueExplanation[];
  readonly keys: readonly KeyExplanation[];
  readonly icons: readonly IconExplanation[];
}

export interface ResourceExplanation extends Verdict {
  readonly resource: string;
  readonly class: string;
  readonly value: string | null;
}
