import { half, largest } from "../../../../base/geometry/numbers.ts";
import { type Point, type Rect, type Size, transpose } from "../../../../base/geometry/rect.ts";
import type { TextLayout } from "../../../../graphics/text/types.ts";
import type { State } from "../../../../model/state.ts";
import { readMarks } from "../../../common/widgets/scale-marks.ts";
import type { Side } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import type { Widget } from "../widget.ts";
import type { RangeLayout } from "./range-layout.ts";

/** The least distance between a caption and the next caption or tick. */
const CAPTION_GAP = 4;

interface Mark {
  readonly value: number;
  readonly side: Side;
  readonly caption: TextLayout;
}

/** The ticks and captions beside a scale. The near ones are above it or on its left, and all others are far. */
export class ScaleMarks {
  readonly #scale: Widget;
  readonly #vertical: boolean;
  readonly #marks: readonly Mark[];

  constructor(scale: Widget, vertical: boolean, inverted: boolean) {
    this.#scale = scale;
    this.#vertical = vertical;
    this.#marks = readMarks(scale)
      .map((mark) => ({ ...mark, caption: scale.layoutText(mark.caption) }))
      .sort((a, b) => (inverted ? b.value - a.value : a.value - b.value));
  }

  #turn(box: Rect): Rect {
    return this.#vertical ? transpose(box) : box;
  }

  #sideOf(near: boolean): Side {
    if (this.#vertical) return near ? "left" : "right";
    return near ? "top" : "bottom";
  }

  #isNear({ side }: Mark): boolean {
    return side === this.#sideOf(true);
  }

  /** How many marks one side has, and their largest caption, with its width along the scale. */
  #census(near: boolean): Size & { readonly count: number } {
    const boxes = this.#marks
      .filter((mark) => this.#isNear(mark) === near)
      .map(({ caption }) => this.#turn(caption.pixels));
    return {
      count: boxes.length,
      width: largest(boxes.map(({ width }) => width)),
      height: largest(boxes.map(({ height }) => height)),
    };
  }

  get #tickLength(): number {
    return half(this.#scale.style.number("slider-width"));
  }

  /** The room that the marks take on one side of the scale. */
  margin(side: Side): number {
    const near = side === this.#sideOf(true);
    const { count, height } = this.#census(near);
    if (count === 0 || side !== this.#sideOf(near)) return 0;
    return height + this.#scale.style.number("value-spacing") + this.#tickLength;
  }

  /** The length that the captions need in a row. */
  length(sliderLength: number): number {
    const [near, far] = [this.#census(true), this.#census(false)];
    const row = ({ count, width }: typeof near, pitch = width): number =>
      (count - 1) * pitch + Math.max(width, sliderLength);
    // In a vertical scale, GTK allows each far caption the whole length of the near row.
    return Math.max(row(near), row(far, this.#vertical ? row(near) : far.width));
  }

  paint(painter: Painter, layout: RangeLayout, state: State): void {
    const [room, body] = [this.#turn(this.#scale.allocation), this.#turn(layout.body)];
    const firstFree = { near: room.x, far: room.x };
    this.#marks.forEach((mark, index) => {
      const near = this.#isNear(mark);
      const row = near ? "near" : "far";
      const at = layout.sliderCentre(mark.value);
      const foot = near ? body.y : body.y + body.height;
      const tip = foot + (near ? -this.#tickLength : this.#tickLength);
      if (this.#vertical) painter.hline("range-mark", state, foot, tip, at);
      else painter.vline("scale-mark", state, foot, tip, at);

      const { width, height } = this.#turn(mark.caption.pixels);
      const next = this.#marks.find(({ side }, later) => later > index && side === this.#sideOf(near));
      const limit = (next ? layout.sliderCentre(next.value) : room.x + room.width) - CAPTION_GAP;
      const along = Math.max(room.x, Math.min(Math.max(at - half(width), firstFree[row]), limit - width));
      firstFree[row] = along + width + CAPTION_GAP;
      const spacing = this.#scale.style.number("value-spacing");
      const across = near ? tip - spacing - height : tip + spacing;
      const origin: Point = this.#vertical ? { x: across, y: along } : { x: along, y: across };
      painter.layout("scale-mark", state, mark.caption, origin);
    });
  }
}
