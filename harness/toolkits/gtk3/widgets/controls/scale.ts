import { clamp } from "../../../../base/geometry/numbers.ts";
import { type Border, NO_BORDER, type Rect } from "../../../../base/geometry/rect.ts";
import { readMarks } from "../../../common/widgets/scale-marks.ts";
import { StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { addBorders, along, largestOf, type Measure, type Orientation, opposite } from "../measure.ts";
import { isSetBefore } from "../written-order.ts";
import { Range } from "./range.ts";
import { fromStart, shareOf } from "./range-geometry.ts";
import { type MarkSide, Marks } from "./scale-marks.ts";
import { ScaleValue } from "./scale-value.ts";

const SIDES_OF_MARKS = {
  horizontal: { top: "top", bottom: "bottom" },
  vertical: { top: "left", bottom: "right" },
} as const;

export class Scale extends Range {
  #highlight: CssBox | undefined;
  #fill: CssBox | undefined;
  #value: ScaleValue | undefined;
  readonly #marks = new Map<MarkSide, Marks>();

  override finish(): void {
    const { props, adjustment } = this;
    if (props.flag("has-origin", true)) this.#highlight = this.#createBar("highlight");
    if (props.flag("show-fill-level", false)) this.#fill = this.#createBar("fill", "show-fill-level");
    if (props.flag("draw-value", true)) {
      this.#value = new ScaleValue(this);
      this.node.insert(this.#value.node, 0);
    }
    const restricts =
      props.flag("restrict-to-fill-level", true) || isSetBefore(props, "fill-level", "restrict-to-fill-level");
    if (restricts && isSetBefore(props, "adjustment", "fill-level")) {
      adjustment.value = Math.min(adjustment.value, Math.max(adjustment.lower, this.#fillLevel));
    }
    this.slider.node.visible = adjustment.upper !== adjustment.lower;
    this.#createMarks("top");
    this.#createMarks("bottom");
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override get isInverted(): boolean {
    return super.isInverted !== (this.isRtl && this.orientation === "horizontal");
  }

  protected override get bars(): CssBox[] {
    const { lower, upper, pageSize } = this.adjustment;
    return [upper - pageSize === lower ? undefined : this.#fill, this.#highlight].filter((bar) => bar !== undefined);
  }

  protected override get surround(): Border {
    const sides = SIDES_OF_MARKS[this.orientation];
    const across = opposite(this.orientation);
    const borders = [...this.#marks].map(([side, marks]) => ({
      ...NO_BORDER,
      [sides[side]]: marks.measure(across).minimum,
    }));
    const value = this.#value;
    return addBorders(
      ...borders,
      value ? { ...NO_BORDER, [value.side]: value.measure(value.axis).minimum } : NO_BORDER,
    );
  }

  protected override updateNodes(): void {
    super.updateNodes();
    for (const bar of [this.#fill, this.#highlight]) if (bar) bar.node.state = this.trough.node.state;
  }

  protected override placeInTrough(): void {
    super.placeInTrough();
    const { orientation, adjustment, isInverted } = this;
    const trough = along(orientation, this.trough.contentBox);
    const place = (bar: CssBox, length: number): void =>
      bar.allocate(along(orientation, fromStart(trough, length, isInverted)));
    if (this.#fill) place(this.#fill, Math.trunc(trough.width * clamp(shareOf(adjustment, this.#fillLevel), 0, 1)));
    if (!this.#highlight) return;
    const reached = this.middleFor(adjustment.value) - trough.x;
    place(
      this.#highlight,
      Math.max(isInverted ? trough.width - reached : reached, this.#highlight.measure(orientation).minimum),
    );
  }

  protected override measureContent(orientation: Orientation): Measure {
    const marks = orientation === this.orientation ? [...this.#marks.values()] : [];
    const value = this.#value && this.#value.axis !== orientation ? [this.#value] : [];
    return largestOf([
      super.measureContent(orientation),
      ...[...marks, ...value].map((each) => each.measure(orientation)),
    ]);
  }

  protected override placeContent(area: Rect): void {
    super.placeContent(area);
    const { orientation } = this;
    const contents = along(orientation, this.contents.marginBox);
    for (const [side, marks] of this.#marks) {
      const height = marks.measure(opposite(orientation)).minimum;
      marks.allocate(
        along(orientation, { ...contents, y: contents.y + (side === "top" ? -height : contents.height), height }),
      );
    }
    this.#value?.placeAround(area, this.slider.borderBox);
  }

  protected override drawContent(target: PaintTarget): void {
    for (const marks of this.#marks.values()) marks.draw(target);
    super.drawContent(target);
    this.#value?.draw(target);
  }

  get #fillLevel(): number {
    return this.props.double("fill-level", Number.MAX_VALUE);
  }

  /**
   * A bar gets its class when it is made, by the property `madeBy` or else with the scale, and again when `inverted`
   * is set. Until `orientation` is set, a scale is horizontal.
   */
  #createBar(name: string, madeBy?: string): CssBox {
    const { props } = this;
    const isInverted = props.flag("inverted", false);
    const moments = [madeBy, isInverted ? "inverted" : undefined].filter((moment) => moment !== undefined);
    const isKnown = moments.some((moment) => !props.has("orientation") || isSetBefore(props, "orientation", moment));
    const backwards = isKnown ? this.isInverted : isInverted !== this.isRtl;
    return new CssBox(this.context, new StyleNode(name, [backwards ? "bottom" : "top"], this.trough.node));
  }

  #createMarks(side: MarkSide): void {
    const order = this.props.flag("inverted", false) ? -1 : 1;
    const own = readMarks(this).filter((mark) => (mark.side === "top" || mark.side === "left") === (side === "top"));
    if (own.length === 0) return;
    own.sort((a, b) => order * (a.value - b.value));
    const marks = new Marks(this, side, own, (value) => this.middleFor(value));
    this.#marks.set(side, marks);
    this.addClass(side === "top" ? "marks-before" : "marks-after");
    // The value's node is the first, wherever it is drawn, and marks on its side go between it and the trough.
    const value = this.#value;
    const beside = value?.isBefore === (side === "top") ? this.node.children.indexOf(value.node) : undefined;
    this.node.insert(marks.node, side === "top" ? (beside ?? -1) + 1 : beside);
  }
}
