import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../../base/files/limits.ts";
import { div, largest } from "../../../../base/geometry/numbers.ts";
import { enclose, intersect, isEmpty, outsetBy, type Rect } from "../../../../base/geometry/rect.ts";
import { tagsIn } from "../../../../model/object-spec.ts";
import { Properties } from "../../../common/builder/properties.ts";
import { StyleNode } from "../../css/node.ts";
import { outlineExtents, type PaintTarget, shadowExtents } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { along, exactly, type Measure, type Orientation } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Widget } from "../widget.ts";
import { isSetBefore } from "../written-order.ts";
import { fromStart } from "./range-geometry.ts";

const USUAL_OFFSETS = { low: 0.25, high: 0.75, full: 1 };

/** GTK styles a level bar's own node but never draws it: the trough takes all the room. */
export class LevelBar extends Widget {
  readonly #trough = new CssBox(this.context, new StyleNode("trough", [], this.node), {
    measure: (orientation) =>
      exactly(this.#blockSize(orientation) * (orientation === this.#orientation ? this.#steps : 1)),
    place: (area) => this.#placeBlocks(along(this.#orientation, area)),
    draw: (target) => {
      for (const block of this.#drawn) block.draw(target);
    },
  });
  /** From the left or the top. A continuous bar has a filled and an empty one. */
  #blocks: CssBox[] = [];
  #drawn: CssBox[] = [];

  override finish(): void {
    const { lowest, value } = this.#levels;
    const count = this.#isDiscrete ? this.#steps : 2;
    if (count > LIMITS.divisions) {
      throw new InputError(
        `${this.type} has ${count} blocks; the limit is ${LIMITS.divisions}`,
        this.props.position("max-value"),
      );
    }
    const filled = this.#isDiscrete ? Math.round(value) - Math.round(lowest) : 1;
    const level = this.#level;
    this.#blocks = Array.from({ length: count }, (_, index) => {
      const isFilled = (this.#hasInvertedClasses ? count - 1 - index : index) < filled;
      return new CssBox(
        this.context,
        new StyleNode("block", isFilled ? ["filled", ...level] : ["empty"], this.#trough.node),
      );
    });
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override updateNodes(): void {
    showOrientation(this.node, this.#orientation);
    this.node.setClass(this.#isDiscrete ? "discrete" : "continuous");
    for (const { node } of [this.#trough, ...this.#blocks]) node.state = this.state;
  }

  protected override measureContent(orientation: Orientation): Measure {
    return this.#trough.measure(orientation);
  }

  protected override placeContent(area: Rect): void {
    this.#trough.allocate(area);
  }

  /** Beyond the trough, the blocks of a continuous bar show only where both reach, and others not at all. */
  protected override drawContent(target: PaintTarget, area: Rect): void {
    const reach = ({ borderBox, style }: CssBox): Rect =>
      enclose([outsetBy(borderBox, shadowExtents(style)), outlineExtents(style, borderBox) ?? borderBox]);
    const shared = this.#isDiscrete ? [] : [this.#drawn.map(reach).reduce(intersect)];
    const clip = enclose([area, reach(this.#trough), ...shared.filter((box) => !isEmpty(box))]);
    target.canvas.clip(clip, () => this.#trough.draw(target));
  }

  get #orientation(): Orientation {
    return orientationOf(this);
  }

  get #isDiscrete(): boolean {
    return this.props.choice("mode", ["continuous", "discrete"], "continuous") === "discrete";
  }

  get #isInverted(): boolean {
    return this.props.flag("inverted", false) !== (this.isRtl && this.#orientation === "horizontal");
  }

  /** The blocks get their classes whenever a level is set, and until `orientation` is, the bar is horizontal. */
  get #hasInvertedClasses(): boolean {
    const { props } = this;
    const moments = ["value", "min-value", "max-value", "mode", "inverted"];
    const isKnown =
      moments.some((moment) => isSetBefore(props, "orientation", moment)) || tagsIn(this.tags, "offsets").length > 0;
    return isKnown ? this.#isInverted : props.flag("inverted", false) !== this.isRtl;
  }

  /** A bound moves the value only if it is set after it. */
  get #levels(): { lowest: number; highest: number; value: number } {
    const { props } = this;
    const [lowest, highest] = [props.double("min-value", 0), props.double("max-value", 1)];
    let value = 0;
    for (const name of props.names) {
      if (name === "value") value = props.double(name, 0);
      else if (name === "min-value") value = Math.max(value, lowest);
      else if (name === "max-value" && highest !== 1) value = Math.min(value, highest);
    }
    return { lowest, highest, value };
  }

  get #steps(): number {
    const { lowest, highest } = this.#levels;
    return this.#isDiscrete ? Math.max(1, Math.round(highest) - Math.round(lowest)) : 1;
  }

  /** The name of the lowest offset that the value does not pass, if there is one. */
  get #level(): string[] {
    const { lowest, highest, value } = this.#levels;
    const offsets = new Map(Object.entries(USUAL_OFFSETS).map(([name, at]) => [name, Math.min(at, highest)]));
    for (const { attributes, at } of tagsIn(this.tags, "offsets")) {
      const offset = new Properties("offset", { values: attributes }, at).double("value", 0);
      if (attributes.name && offset >= lowest && offset <= highest) offsets.set(attributes.name, offset);
    }
    const above = [...offsets].filter(([, offset]) => value <= offset).reverse();
    return above
      .sort((a, b) => a[1] - b[1])
      .slice(0, 1)
      .map(([name]) => name);
  }

  #blockSize(orientation: Orientation): number {
    return largest(this.#blocks.map((block) => block.measure(orientation).minimum));
  }

  #placeBlocks(line: Rect): void {
    const orientation = this.#orientation;
    if (this.#isDiscrete) {
      const width = Math.max(this.#blockSize(orientation), div(line.width, this.#steps));
      for (const [index, block] of this.#blocks.entries()) {
        block.allocate(along(orientation, { ...line, x: line.x + index * width, width }));
      }
      this.#drawn = this.#blocks;
      return;
    }
    const [filled, empty] = this.#isInverted ? this.#blocks.toReversed() : this.#blocks;
    if (!filled || !empty) return;
    const { lowest, highest, value } = this.#levels;
    const share = highest === lowest ? 0 : (value - lowest) / (highest - lowest);
    const length = Math.max(Math.floor(line.width * share), filled.measure(orientation).minimum);
    empty.allocate(along(orientation, line));
    filled.allocate(along(orientation, fromStart(line, length, this.#isInverted)));
    this.#drawn = value === 0 ? [empty] : [empty, filled];
  }
}
