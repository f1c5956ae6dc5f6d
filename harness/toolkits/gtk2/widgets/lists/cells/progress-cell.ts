import { div } from "../../../../../base/geometry/numbers.ts";
import { inset, type Point, padded, type Rect, rect, type Size, transpose } from "../../../../../base/geometry/rect.ts";
import { PROGRESS_ORIENTATIONS } from "../../../paint/enums.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace } from "./cell.ts";

/** The pulse that means "finished". */
const LAST_PULSE = 2 ** 31 - 1;
/** The block of a pulsing bar crosses in this many steps, each a fifteenth of the length. */
const STEPS = 12;

interface Stretch {
  readonly start: number;
  readonly length: number;
}

function percentLabel(value: number): string {
  return `${value} %`;
}

export class ProgressCell extends Cell {
  get #value(): number {
    const value = this.props.int("value", 0);
    return value >= 0 && value <= 100 ? value : this.props.refuse("value", "from 0 to 100");
  }

  get #pulse(): number {
    return this.props.int("pulse", -1);
  }

  /** GTK makes the label when one of these properties is set, so a cell with none of them has no label. */
  get #label(): string | undefined {
    const hasPercent = this.#pulse < 0 && (this.props.has("value") || this.props.has("pulse"));
    return this.props.string("text") ?? (hasPercent ? percentLabel(this.#value) : undefined);
  }

  protected override measure(): Size {
    const full = this.view.layoutText({ text: percentLabel(100) }).pixels;
    const own = this.view.layoutText({ text: this.#label ?? "" }).pixels;
    const size = { width: Math.max(full.width, own.width), height: Math.min(full.height, own.height) };
    return padded(size, this.xpad, this.ypad);
  }

  protected override align(area: Rect): Rect {
    return area;
  }

  #bar(room: number, backwards: boolean): Stretch {
    const pulse = this.#pulse;
    if (pulse > 0 && pulse < LAST_PULSE) {
      const phase = (pulse + (backwards ? STEPS : 0)) % (2 * STEPS);
      return { start: div(room * Math.min(phase, 2 * STEPS - phase), 15), length: Math.max(2, div(room, 5)) };
    }
    const length = pulse < 0 ? div(room * this.#value, 100) : Math.sign(pulse) * room;
    return { start: backwards ? room - length : 0, length };
  }

  /** The bar, then the parts of the trough on either side of it that are not empty. */
  #pieces(trough: Rect): [bar: Rect, ...rest: Rect[]] {
    const orientation = this.props.choice("orientation", PROGRESS_ORIENTATIONS, "left-to-right");
    const isLevel = orientation === "left-to-right" || orientation === "right-to-left";
    const backwards = isLevel ? (orientation === "right-to-left") !== this.view.isRtl : orientation === "bottom-to-top";
    const turn = isLevel ? (box: Rect): Rect => box : transpose;
    const { x, y, width, height } = turn(trough);
    const piece = ({ start, length }: Stretch): Rect => turn(rect(x + start, y, length, height));
    const bar = this.#bar(width, backwards);
    const end = bar.start + bar.length;
    const sides = [
      { start: 0, length: bar.start },
      { start: end, length: width - end },
    ];
    return [piece(bar), ...sides.filter(({ length }) => length > 0).map(piece)];
  }

  #labelOrigin(trough: Rect, text: Size): Point {
    const { style, isRtl } = this.view;
    const { x, y, width, height } = inset(trough, style.xthickness, style.ythickness);
    const xalign = this.fraction("text-xalign");
    return {
      x: Math.floor(x + Math.fround((isRtl ? Math.fround(1 - xalign) : xalign) * (width - text.width))),
      y: Math.floor(y + Math.fround(this.fraction("text-yalign") * (height - text.height))),
    };
  }

  protected override paintContent(painter: Painter, { area }: CellPlace): void {
    const trough = inset(area, this.xpad, this.ypad);
    const [bar, ...rest] = this.#pieces(trough);
    painter.unclipped.box(undefined, "normal", "in", trough);
    painter.call({ function: "box", detail: "bar", state: "selected", shadow: "out", rect: bar, area: bar });
    const text = this.#label;
    if (text === undefined) return;
    const layout = this.view.layoutText({ text });
    const { x, y } = this.#labelOrigin(trough, layout.pixels);
    const label = {
      function: "layout",
      detail: "progressbar",
      layout,
      useText: false,
      rect: rect(x, y, 0, 0),
    } as const;
    painter.call({ ...label, state: "selected", area: bar });
    for (const area of rest) painter.call({ ...label, state: "normal", area });
  }
}
