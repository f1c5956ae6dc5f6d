import { LIMITS } from "../../../../base/files/limits.ts";
import { formatFixed } from "../../../../base/geometry/decimals.ts";
import type { Properties } from "../../../common/builder/properties.ts";
import type { Adjustment } from "../scrollable.ts";

const BAR_STYLES = ["continuous", "discrete"] as const;

export type Reading = Pick<Adjustment, "lower" | "upper" | "value">;

const UNSET: Reading = { lower: 0, upper: 100, value: 0 };

/** What a progress bar shows. Its properties undo one another, so they are applied in the order written. */
export class ProgressStatus {
  pulsing = false;
  showsText = false;
  discrete = false;
  blocks = 10;
  /** GTK counts the lit blocks only when the value changes. */
  litBlocks = 0;
  #range = UNSET;
  #text: string | undefined;

  constructor(props: Properties, adjustment: () => Adjustment) {
    for (const name of props.names) {
      if (name === "activity-mode") this.pulsing = props.flag(name, false);
      else if (name === "show-text") this.showsText = props.flag(name, false);
      else if (name === "bar-style") this.discrete = props.choice(name, BAR_STYLES, "continuous") === "discrete";
      else if (name === "discrete-blocks") this.blocks = blockCount(props, name, this.blocks);
      else if (name === "adjustment") this.#moveTo(adjustment());
      else if (name === "fraction") this.#setFraction(props);
      else if (name === "text") {
        this.#text = props.string(name);
        this.showsText = this.#text !== "";
      }
    }
  }

  get fraction(): number {
    const { lower, upper, value } = this.#range;
    return lower < upper && value >= lower && value <= upper ? (value - lower) / (upper - lower) : 0;
  }

  /** Given a text and no value, GTK moves the activity block once before the bar has a size. */
  get pulsesEarly(): boolean {
    return this.showsText && this.#text !== undefined && this.#range === UNSET;
  }

  /** The text when this much is done. */
  text(fraction: number): string {
    return this.#text ?? `${formatFixed(100 * fraction, 0)} %`;
  }

  #setFraction(props: Properties): void {
    const given = props.double("fraction", 0);
    const fraction = given < 0 || given > 1 ? props.ignore("fraction", "from 0 to 1", 0) : given;
    const { lower, upper } = this.#range;
    this.pulsing = false;
    this.#moveTo({ lower, upper, value: lower + fraction * (upper - lower) });
  }

  #moveTo(range: Reading): void {
    this.#range = range;
    if (this.discrete) this.litBlocks = Math.trunc(this.fraction * this.blocks);
  }
}

export function blockCount(props: Properties, name: string, fallback: number): number {
  const count = props.int(name, fallback);
  return count >= 2 && count <= LIMITS.divisions ? count : props.refuse(name, `from 2 to ${LIMITS.divisions}`);
}
