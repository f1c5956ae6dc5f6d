import { formatFixed } from "../../../../base/geometry/decimals.ts";
import { clamp, half, largest } from "../../../../base/geometry/numbers.ts";
import type { Point, Size } from "../../../../base/geometry/rect.ts";
import type { TextLayout } from "../../../../graphics/text/types.ts";
import { SIDES, type Side } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { Range, type RangePart, type RangeShape } from "./range.ts";
import type { RangeLayout } from "./range-layout.ts";
import { ScaleMarks } from "./scale-marks.ts";

/** Keeps a minus sign on the left in right-to-left text. */
const LEFT_TO_RIGHT_MARK = "\u200e";
const MOST_DIGITS = 64;
/** What C's `printf` gives for a negative precision. */
const UNROUNDED_DIGITS = 6;

export class Scale extends Range {
  protected readonly parts: readonly RangePart[] = ["slider"];
  #readMarks: ScaleMarks | undefined;

  protected override get focusable(): boolean {
    return true;
  }

  protected get sliderDetail(): string {
    return this.ofVerticalClass ? "vscale" : "hscale";
  }

  protected override get reversed(): boolean {
    return this.inverted !== (this.isRtl && !this.vertical);
  }

  get #marks(): ScaleMarks {
    this.#readMarks ??= new ScaleMarks(this, this.vertical, this.inverted);
    return this.#readMarks;
  }

  get #valueSide(): Side | undefined {
    return this.props.flag("draw-value", true) ? this.props.choice("value-pos", SIDES, "top") : undefined;
  }

  #valueText(value: number): TextLayout {
    const digits = Math.min(this.props.int("digits", 1), MOST_DIGITS);
    return this.layoutText({ text: LEFT_TO_RIGHT_MARK + formatFixed(value, digits < 0 ? UNROUNDED_DIGITS : digits) });
  }

  #margin(side: Side): number {
    const marks = this.#marks.margin(side);
    if (side !== this.#valueSide) return marks;
    const { lower, upper } = this.adjustment;
    const axis = side === "left" || side === "right" ? "width" : "height";
    const extent = largest([lower, upper].map((value) => this.#valueText(value).pixels[axis]));
    return marks + extent + this.style.number("value-spacing");
  }

  protected get shape(): RangeShape {
    return {
      shortestSlider: this.style.number("slider-length"),
      fixedSlider: true,
      margin: {
        left: this.#margin("left"),
        right: this.#margin("right"),
        top: this.#margin("top"),
        bottom: this.#margin("bottom"),
      },
    };
  }

  protected override measure(): Size {
    const size = super.measure();
    const axis = this.vertical ? "height" : "width";
    return { ...size, [axis]: Math.max(size[axis], this.#marks.length(this.style.number("slider-length"))) };
  }

  protected paintFittings(painter: Painter, layout: RangeLayout): void {
    const state = this.isSensitive ? "normal" : "insensitive";
    this.#marks.paint(painter.unclipped, layout, state);
    const side = this.#valueSide;
    if (!side) return;
    const text = this.#valueText(this.adjustment.value);
    const origin = this.#valueOrigin(layout, side, text.pixels);
    painter.unclipped.layout(this.vertical ? "vscale" : "hscale", state, text, origin);
  }

  /** Beside the scale, the value follows the slider. At one of its ends, it is centred. */
  #valueOrigin(layout: RangeLayout, side: Side, text: Size): Point {
    const { body } = layout;
    const [slider, room, spacing] = [layout.slider(), this.allocation, this.style.number("value-spacing")];
    const centred = (start: "x" | "y", axis: keyof Size): number => {
      if (this.vertical !== (start === "y")) return body[start] + half(body[axis] - text[axis]);
      const wanted = slider[start] + half(slider[axis] - text[axis]);
      return clamp(wanted, room[start], room[start] + room[axis] - text[axis]);
    };
    if (side === "left") return { x: body.x - spacing - text.width, y: centred("y", "height") };
    if (side === "right") return { x: body.x + body.width + spacing, y: centred("y", "height") };
    const y = side === "top" ? body.y - spacing - text.height : body.y + body.height + spacing;
    return { x: centred("x", "width"), y };
  }
}
