import type { Rect } from "../../../base/geometry/rect.ts";
import type { TextLayout } from "../../../graphics/text/types.ts";
import type { State } from "../../../model/state.ts";
import type { Arrow, Edge, ExpanderStyle, Orientation, Shadow, Side } from "./enums.ts";

interface Basics {
  readonly detail: string | undefined;
  readonly state: State;
  /** In the picture's coordinates. A width or height of -1 stands for that of the window drawn in. */
  readonly rect: Rect;
  /** The clip that GTK passes along with the call, if it passes one. */
  readonly area?: Rect | undefined;
}

interface Shadowed extends Basics {
  readonly shadow: Shadow;
}

interface Gapped extends Shadowed {
  readonly gapSide: Side;
  /** From the start of that side. */
  readonly gapStart: number;
  readonly gapWidth: number;
}

/** What a widget can ask of an engine: one entry for each `gtk_paint_*` function. */
export interface PaintArguments {
  box: Shadowed;
  flat_box: Shadowed;
  shadow: Shadowed;
  check: Shadowed;
  option: Shadowed;
  tab: Shadowed;
  diamond: Shadowed;
  box_gap: Gapped;
  shadow_gap: Gapped;
  extension: Shadowed & { readonly gapSide: Side };
  slider: Shadowed & { readonly orientation: Orientation };
  handle: Shadowed & { readonly orientation: Orientation };
  arrow: Shadowed & { readonly arrow: Arrow; readonly fill: boolean };
  /** From `rect.x` to `rect.x + rect.width`, both included; the height is 0. */
  hline: Basics;
  /** From `rect.y` to `rect.y + rect.height`, both included; the width is 0. */
  vline: Basics;
  focus: Basics;
  /** `rect` is the centre, with no size. */
  expander: Basics & { readonly expander: ExpanderStyle };
  resize_grip: Basics & { readonly edge: Edge };
  spinner: Basics & { readonly step: number };
  /** `rect` is the layout's origin, with no size. `useText` picks the `text` colour over `fg`. */
  layout: Basics & { readonly layout: TextLayout; readonly useText: boolean };
}

export type PaintFunction = keyof PaintArguments;

export type PaintCall<F extends PaintFunction = PaintFunction> = {
  [Name in F]: { readonly function: Name } & PaintArguments[Name];
}[F];
