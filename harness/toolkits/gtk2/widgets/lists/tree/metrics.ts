import type { ScrollingView } from "../scrolling-view.ts";

const GRID_LINES = ["none", "horizontal", "vertical", "both"] as const;
/** Added to `expander-size`. */
const EXPANDER_PADDING = 4;

/** The lengths that a tree view takes from its style and its properties. */
export class Metrics {
  readonly #view: ScrollingView;

  constructor(view: ScrollingView) {
    this.#view = view;
  }

  get columnGap(): number {
    return this.#view.style.number("horizontal-separator");
  }

  get rowGap(): number {
    return this.#view.style.number("vertical-separator");
  }

  /** The room for one expander, which is also the least height of a row. */
  get expanderSlot(): number {
    return this.#view.style.number("expander-size") + EXPANDER_PADDING;
  }

  get showsExpanders(): boolean {
    return this.#view.model?.isTree === true && this.#view.props.flag("show-expanders", true);
  }

  indent(depth: number): number {
    const perLevel = this.#view.props.int("level-indentation", 0);
    return (depth - 1) * perLevel + (this.showsExpanders ? depth * this.expanderSlot : 0);
  }

  /** The width of the grid lines that run this way; 0 when there are none. */
  gridLine(way: "horizontal" | "vertical"): number {
    const lines = this.#view.props.choice("enable-grid-lines", GRID_LINES, "none");
    return lines === way || lines === "both" ? this.#view.style.number("grid-line-width") : 0;
  }
}
