import { half } from "../../../../base/geometry/numbers.ts";
import { padded, type Rect, rect, type Size, translate, transpose } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { toPixels } from "../../../../graphics/text/types.ts";
import { ORIENTATIONS, type Orientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import { RULER_METRICS, type RulerRange, roundOffset, rulerTicks } from "./ruler-ticks.ts";

const DEPTH = 14;
const DIGITS = "012456789";

export class Ruler extends Widget {
  override get hasWindow(): boolean {
    return true;
  }

  override get facts(): WidgetFacts {
    return { orientation: this.#orientation };
  }

  get #orientation(): Orientation {
    return this.props.choice("orientation", ORIENTATIONS, this.isA("GtkVRuler") ? "vertical" : "horizontal");
  }

  get #isVertical(): boolean {
    return this.#orientation === "vertical";
  }

  get #detail(): string {
    return this.#isVertical ? "vruler" : "hruler";
  }

  get #range(): RulerRange {
    const { props } = this;
    const metric = props.choice("metric", RULER_METRICS, "pixels");
    return {
      lower: props.double("lower", 0),
      upper: props.double("upper", 0),
      maxSize: props.double("max-size", 0),
      metric,
    };
  }

  /** The size and the thickness of the frame, as if the ruler were horizontal. */
  get #frame(): Size & { along: number; across: number } {
    const { xthickness, ythickness } = this.style;
    if (this.#isVertical) return { ...transpose(this.allocation), along: ythickness, across: xthickness };
    return { ...this.allocation, along: xthickness, across: ythickness };
  }

  #toPicture(box: Rect): Rect {
    return translate(this.#isVertical ? transpose(box) : box, this.allocation.x, this.allocation.y);
  }

  protected override measure(): Size {
    const inner = this.#isVertical ? { width: DEPTH, height: 1 } : { width: 1, height: DEPTH };
    return padded(inner, this.style.xthickness, this.style.ythickness);
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.allocation, "active", (inside) => {
      inside.offscreen(this.allocation, (pixmap) => {
        pixmap.box(this.#detail, "normal", "out", this.allocation);
        if (this.#range.lower !== this.#range.upper) this.#paintScale(pixmap);
      });
      this.#paintMarker(inside);
    });
  }

  #paintScale(painter: Painter): void {
    const { width, height, along, across } = this.#frame;
    const depth = height - 2 * this.style.ythickness;
    const digits = this.layoutText({ text: DIGITS }).ink;
    const ticks = rulerTicks(this.#range, width, depth, toPixels(digits.height) + 2);
    for (const { offset, label } of ticks) if (label) this.#paintLabel(painter, label, offset + 2, digits);
    const lines = ticks.map(({ offset, length }) => rect(offset, depth + across - length, 1, length));
    const path = [rect(along, depth + across, width - 2 * along, 1), ...lines].reduce(
      (all, line) => all.rect(this.#toPicture(line)),
      new Path(),
    );
    const color = this.style.fg(this.state);
    painter.draw((canvas) => canvas.fill(path, color));
  }

  /** A vertical ruler stacks its digits. */
  #paintLabel(painter: Painter, text: string, offset: number, digits: Rect): void {
    const { allocation, style } = this;
    const paint = (part: string, x: number, y: number): void =>
      painter.layout(this.#detail, this.state, this.layoutText({ text: part }), {
        x: allocation.x + x,
        y: allocation.y + y,
      });
    if (!this.#isVertical) paint(text, offset, style.ythickness + toPixels(this.layoutText({ text }).ink.y - digits.y));
    else
      for (const [index, digit] of [...text].entries())
        paint(digit, style.xthickness + 1, offset + (toPixels(digits.height) + 2) * index + toPixels(-digits.y));
  }

  /** A triangle that points at `position`. */
  #paintMarker(painter: Painter): void {
    const { width, height, along, across } = this.#frame;
    const { lower, upper } = this.#range;
    const depth = height - 2 * across;
    const base = (half(depth) + 2) | 1;
    const tall = half(base) + 1;
    if (base <= 0) return;
    const offset =
      lower === upper ? 0 : roundOffset((this.props.double("position", 0) - lower) * (width / (upper - lower)));
    const x = offset + half(along - base) - 1;
    const y = half(depth + tall) + across;
    const corners = [rect(x, y, 0, 0), rect(x + base / 2, y + tall, 0, 0), rect(x + base, y, 0, 0)];
    const path = Path.polyline(corners.map((corner) => this.#toPicture(corner)).map((at) => [at.x, at.y]));
    const color = this.style.fg(this.state);
    painter.draw((canvas) => canvas.fill(path, color));
  }
}
