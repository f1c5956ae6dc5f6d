import { formatFixed } from "../../../../base/geometry/decimals.ts";
import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { PANGO_SCALE } from "../../../../graphics/text/types.ts";
import { StyleNode } from "../../css/node.ts";
import { drawText } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { largestOf, type Orientation, POSITIONS } from "../measure.ts";
import { nodeText, textExtent } from "./node-text.ts";
import type { Range } from "./range.ts";

const MOST_DIGITS = 64;
/** What C prints for a negative number of digits. */
const USUAL_DIGITS = 6;
const TEXT_ALIGNS = { left: "right", right: "left", top: "center", bottom: "center" } as const;

/** The number that a scale shows. It is as large as the lowest or the highest would be. */
export class ScaleValue extends CssBox {
  readonly side: (typeof POSITIONS)[number];
  readonly #scale: Range;

  constructor(scale: Range) {
    super(scale.context, new StyleNode("value"));
    this.#scale = scale;
    this.side = scale.props.choice("value-pos", POSITIONS, "top");
    this.node.setClass(this.isBefore ? "top" : "bottom");
    this.content = {
      measure: (orientation) => {
        const ends = [scale.adjustment.lower, scale.adjustment.upper];
        return largestOf(
          ends.map((end) => textExtent(nodeText(scale, this.node, { text: this.#format(end) }), orientation)),
        );
      },
      draw: (target, { x, y }) => {
        const text = this.#format(scale.adjustment.value);
        const width = this.measure("horizontal").minimum * PANGO_SCALE;
        drawText(target, this.style, nodeText(scale, this.node, { text, width, align: TEXT_ALIGNS[this.side] }), x, y);
      },
    };
  }

  get isBefore(): boolean {
    return this.side === "top" || this.side === "left";
  }

  /** The axis along which it takes room from the scale. */
  get axis(): Orientation {
    return this.side === "left" || this.side === "right" ? "horizontal" : "vertical";
  }

  /** At one side of `whole`. Beside the trough it follows the slider, and at an end of it it is centred. */
  placeAround(whole: Rect, slider: Rect): void {
    const [width, height] = [this.measure("horizontal").minimum, this.measure("vertical").minimum];
    const guide = this.axis === this.#scale.orientation ? undefined : slider;
    const start = (axis: Orientation, from: "x" | "y", side: "width" | "height", size: number): number => {
      const last = whole[from] + whole[side] - size;
      if (axis === this.axis) return this.isBefore ? whole[from] : last;
      if (!guide) return whole[from] + half(whole[side] - size);
      return clamp(guide[from] + half(guide[side] - size), whole[from], last);
    };
    this.allocate(
      rect(start("horizontal", "x", "width", width), start("vertical", "y", "height", height), width, height),
    );
  }

  #format(value: number): string {
    const digits = Math.min(this.#scale.props.int("digits", 1), MOST_DIGITS);
    return formatFixed(value, digits < 0 ? USUAL_DIGITS : digits).replace(/^-(?=[0.]+$)/, "");
  }
}
