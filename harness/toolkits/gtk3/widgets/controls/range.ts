import { half } from "../../../../base/geometry/numbers.ts";
import { type Border, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { IconBox } from "../icon-box.ts";
import { along, bothSides, grown, largestOf, type Measure, type Orientation } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Row, type RowItem } from "../row.ts";
import { type Adjustment, adjustmentOf } from "../scrollable.ts";
import { Widget } from "../widget.ts";
import { placeContents, sliderAt } from "./range-geometry.ts";

/** A slider in a trough: what scales and scrollbars share. */
export abstract class Range extends Widget {
  protected readonly contents = new CssBox(
    this.context,
    new StyleNode("contents", [], this.node),
    new Row(() => ({ orientation: this.orientation, items: this.row })),
  );
  protected readonly trough: CssBox = new CssBox(this.context, new StyleNode("trough", [], this.contents.node), {
    measure: (orientation) => largestOf([this.slider, ...this.bars].map((part) => part.measure(orientation))),
    place: () => this.placeInTrough(),
    draw: (target) => {
      for (const bar of this.bars) bar.draw(target);
    },
    outlined: () => this.hasFocus,
  });
  protected readonly slider = new IconBox(this, new StyleNode("slider", [], this.trough.node));
  /** The widget's own CSS box. A scale draws its marks under it and its value over it. */
  protected readonly frame = new CssBox(this.context, this.node, {
    measure: (orientation) => grown(this.contents.measure(orientation), bothSides(this.surround, orientation)),
    place: (area) => this.#placeContents(area),
    draw: (target) => {
      this.contents.draw(target);
      this.slider.draw(target);
    },
  });
  #adjustment: Adjustment | undefined;
  #pointer: { readonly part: string; readonly states: number } | undefined;

  get orientation(): Orientation {
    return orientationOf(this);
  }

  get adjustment(): Adjustment {
    this.#adjustment ??= adjustmentOf(this, "adjustment");
    return this.#adjustment;
  }

  set adjustment(adjustment: Adjustment) {
    this.#adjustment = adjustment;
  }

  override hover(part = "slider"): void {
    super.hover();
    this.#pointer = { part, states: STATE.hover };
  }

  /** With no part, only the widget's own state is set, as a program might. */
  override press(part?: string): void {
    if (part === undefined) super.press();
    else {
      super.hover();
      this.#pointer = { part, states: STATE.hover | STATE.active };
    }
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  /** Whether the lowest value is at the right or the bottom. */
  protected get isInverted(): boolean {
    return this.props.flag("inverted", false);
  }

  /** The trough with the parts before and after it. */
  protected get row(): RowItem[] {
    return [{ part: this.trough, expand: true, align: "center" }];
  }

  /** What is drawn inside the trough, lowest first. */
  protected get bars(): CssBox[] {
    return [];
  }

  /** The space that is kept free around the contents. */
  protected get surround(): Border {
    return NO_BORDER;
  }

  protected get showsPage(): boolean {
    return false;
  }

  /** The states of one of the range's parts, of which only that under the pointer is hovered. */
  protected stateOf(part: string): number {
    const pointed = this.#pointer?.part === part && this.isSensitive ? this.#pointer.states : 0;
    return (this.state & ~(STATE.hover | STATE.active)) | pointed;
  }

  protected override updateNodes(): void {
    showOrientation(this.node, this.orientation);
    this.node.setClass("dragging", this.isSensitive && ((this.#pointer?.states ?? 0) & STATE.active) !== 0);
    this.contents.node.state = this.changedState && this.stateOf("contents");
    this.trough.node.state = this.stateOf("trough");
    this.slider.node.state = this.stateOf("slider");
  }

  /** The slider's margin box for a value, turned to run from left to right. */
  protected sliderFor(value: number): Rect {
    const { orientation, slider, adjustment } = this;
    const least = rect(0, 0, slider.measure("horizontal").minimum, slider.measure("vertical").minimum);
    const track = {
      trough: along(orientation, this.trough.contentBox),
      slider: along(orientation, least),
      overhangs: this.isA("GtkScale"),
      showsPage: this.showsPage,
      inverted: this.isInverted,
      adjustment,
    };
    return sliderAt(track, value);
  }

  protected middleFor(value: number): number {
    const { x, width } = this.sliderFor(value);
    return x + half(width);
  }

  protected placeInTrough(): void {
    this.slider.allocate(along(this.orientation, this.sliderFor(this.adjustment.value)));
  }

  protected override measureContent(orientation: Orientation): Measure {
    return this.frame.measure(orientation);
  }

  protected override placeContent(area: Rect): void {
    this.frame.allocate(area);
  }

  protected override drawContent(target: PaintTarget): void {
    this.frame.draw(target);
  }

  #placeContents(area: Rect): void {
    const { contents, surround } = this;
    const isLevel = this.orientation === "horizontal";
    const across = placeContents(
      area.width,
      contents.measure("horizontal").minimum,
      surround.left,
      surround.right,
      isLevel,
    );
    const down = placeContents(
      area.height,
      contents.measure("vertical").minimum,
      surround.top,
      surround.bottom,
      !isLevel,
    );
    contents.allocate(rect(area.x + across.offset, area.y + down.offset, across.size, down.size));
  }
}
