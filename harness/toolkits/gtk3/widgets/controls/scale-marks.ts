import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import type { ScaleMark } from "../../../common/widgets/scale-marks.ts";
import { StyleNode } from "../../css/node.ts";
import { drawLine, drawText, type PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { along, largestOf, type Orientation, totalOf } from "../measure.ts";
import type { Widget } from "../widget.ts";
import { nodeText, textExtent } from "./node-text.ts";

/** The least distance between a mark and the next mark or tick. */
const GAP = 4;

type Scale = Widget & { readonly orientation: Orientation };

/** `top` is also the left of a vertical scale. */
export type MarkSide = "top" | "bottom";

/** A tick with its caption, if it has one. */
class Mark extends CssBox {
  readonly value: number;
  /** Where the tick stands along the scale. */
  stop = 0;
  readonly #scale: Scale;
  readonly #tick: CssBox;
  readonly #label: CssBox | undefined;

  constructor(scale: Scale, parent: StyleNode, side: MarkSide, { value, caption }: ScaleMark) {
    const { context } = scale;
    super(context, new StyleNode("mark", [], parent));
    this.value = value;
    this.#scale = scale;
    this.#tick = new CssBox(context, new StyleNode("indicator", [], this.node), {
      draw: (target, area) => this.#drawTick(target, area),
    });
    if (caption.text !== "") {
      const node = new StyleNode("label");
      this.node.insert(node, side === "top" ? 1 : 0);
      // GTK puts the node's attributes in the place of the markup's.
      const layout = () => nodeText(scale, node, { text: caption.text });
      this.#label = new CssBox(context, node, {
        measure: (orientation) => textExtent(layout(), orientation),
        draw: (target, { x, y }) => drawText(target, context.styles.of(node), layout(), x, y),
      });
    }
    const parts = [this.#tick, this.#label].filter((part) => part !== undefined);
    this.content = {
      measure: (orientation) => totalOf(parts.map((part) => part.measure(orientation))),
      place: (area) => this.#place(area, side),
      draw: (target) => {
        for (const part of parts) part.draw(target);
      },
    };
  }

  #place(area: Rect, side: MarkSide): void {
    const { orientation } = this.#scale;
    const room = along(orientation, area);
    const least = rect(0, 0, this.#tick.measure("horizontal").minimum, this.#tick.measure("vertical").minimum);
    const { width, height } = along(orientation, least);
    const rest = room.height - height;
    this.#tick.allocate(
      along(orientation, rect(this.stop - half(width), room.y + (side === "top" ? rest : 0), width, height)),
    );
    this.#label?.allocate(along(orientation, { ...room, y: room.y + (side === "top" ? 0 : height), height: rest }));
  }

  #drawTick(target: PaintTarget, area: Rect): void {
    const { orientation } = this.#scale;
    const { x, y, width, height } = along(orientation, area);
    const end = (down: number): Rect => along(orientation, rect(x + half(width), y + down, 0, 0));
    drawLine(target, this.#tick.style, end(0), end(height));
  }
}

/** The marks on one side of a scale. */
export class Marks extends CssBox {
  readonly #scale: Scale;
  readonly #marks: readonly Mark[];

  /** `stopFor` gives the place of a value along the scale. */
  constructor(scale: Scale, side: MarkSide, marks: readonly ScaleMark[], stopFor: (value: number) => number) {
    super(scale.context, new StyleNode("marks", [side]));
    this.#scale = scale;
    this.#marks = marks.map((mark) => new Mark(scale, this.node, side, mark));
    for (const { node } of [this, ...this.#marks]) node.state = scale.state;
    this.content = {
      measure: (orientation) => {
        const sizes = this.#marks.map((mark) => mark.measure(orientation));
        return orientation === scale.orientation ? totalOf(sizes) : largestOf(sizes);
      },
      place: (area) => {
        for (const mark of this.#marks) mark.stop = stopFor(mark.value);
        this.#place(along(scale.orientation, area));
      },
      draw: (target) => {
        for (const mark of this.#marks) mark.draw(target);
      },
    };
  }

  /** A mark is centred on its tick, but keeps clear of the mark before it and, above all, of the next tick. */
  #place(room: Rect): void {
    const { orientation, allocation } = this.#scale;
    const whole = along(orientation, allocation);
    let free = whole.x;
    for (const [index, mark] of this.#marks.entries()) {
      const width = mark.measure(orientation).minimum;
      const limit = (this.#marks[index + 1]?.stop ?? whole.x + whole.width) - GAP;
      const x = Math.max(0, Math.min(Math.max(mark.stop - half(width), free), limit - width));
      mark.allocate(along(orientation, { ...room, x, width }));
      free = x + width + GAP;
    }
  }
}
