import { InputError } from "../../../../base/diagnostics/diagnostic.ts";
import { clamp } from "../../../../base/geometry/numbers.ts";
import { intersect, isEmpty, outsetBy, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import { ORIENTATIONS, type Orientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { type Adjustment, adjustmentOf } from "../scrollable.ts";
import { Widget } from "../widget.ts";
import { bodySize, RangeLayout, type RangeMetrics, STEPPERS, type Stepper } from "./range-layout.ts";

export type RangePart = "slider" | Stepper;

/** What scrollbars and scales each decide for themselves. */
export type RangeShape = Pick<RangeMetrics, "shortestSlider" | "fixedSlider" | "margin">;

/** A slider in a trough: the base of scrollbars and scales. */
export abstract class Range extends Widget {
  #adjustment: Adjustment | undefined;
  #hovered: RangePart | undefined;
  #held = false;

  protected abstract readonly parts: readonly RangePart[];
  protected abstract get shape(): RangeShape;
  protected abstract get sliderDetail(): string;

  get adjustment(): Adjustment {
    this.#adjustment ??= adjustmentOf(this, "adjustment");
    return this.#adjustment;
  }

  set adjustment(adjustment: Adjustment) {
    this.#adjustment = adjustment;
  }

  /** Some details follow the class even when the `orientation` property overrules it. */
  protected get ofVerticalClass(): boolean {
    return this.isA("GtkVScrollbar") || this.isA("GtkVScale");
  }

  get orientation(): Orientation {
    return this.props.choice("orientation", ORIENTATIONS, this.ofVerticalClass ? "vertical" : "horizontal");
  }

  protected get vertical(): boolean {
    return this.orientation === "vertical";
  }

  protected get inverted(): boolean {
    return this.props.flag("inverted", false);
  }

  /** Whether the lowest value is on the right or at the bottom. */
  protected get reversed(): boolean {
    return this.inverted;
  }

  protected get steppers(): readonly Stepper[] {
    return [];
  }

  override get facts(): WidgetFacts {
    const { lower, upper, value, pageSize } = this.adjustment;
    const has = (index: 0 | 1 | 2 | 3): boolean => this.steppers.includes(STEPPERS[index]);
    const steppers = [has(0), has(1), has(2), has(3)] as const;
    const showsFillLevel = this.props.flag("show-fill-level", false);
    return {
      orientation: this.orientation,
      range: { lower, upper, value, pageSize, inverted: this.inverted, steppers, showsFillLevel },
    };
  }

  /** The fill level, kept to the values that the slider can reach. */
  get #fillLevel(): number {
    const { lower, upper, pageSize } = this.adjustment;
    return clamp(this.props.double("fill-level", Number.MAX_VALUE), lower, upper - pageSize);
  }

  override finish(): void {
    const { props } = this;
    // A limit that is lifted only after the fill level is set has already moved the value.
    const liftedLate = props.names.indexOf("restrict-to-fill-level") > props.names.indexOf("fill-level");
    if (!props.has("fill-level") || !(liftedLate || props.flag("restrict-to-fill-level", true))) return;
    const { lower, value } = this.adjustment;
    this.adjustment.value = Math.max(lower, Math.min(value, this.#fillLevel));
  }

  override hover(part = "slider"): void {
    this.#hovered = this.parts.find((known) => known === part);
    if (this.#hovered) return;
    const message = `${this.type}: "part" is ${JSON.stringify(part)}, but must be one of ${this.parts.join(", ")}`;
    throw new InputError(message, this.props.position(""));
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    else {
      this.hover(part);
      this.#held = true;
    }
  }

  protected isHeld(part: RangePart): boolean {
    return this.#held && this.#hovered === part;
  }

  /** The state of a part that is not drawn pushed in. */
  protected restingState(part: RangePart): State {
    if (!this.isSensitive) return "insensitive";
    return this.#hovered === part && !this.style.settings.flag("gtk-touchscreen-mode") ? "prelight" : "normal";
  }

  get #metrics(): RangeMetrics {
    const { style, steppers } = this;
    const stepperSpacing = style.number("stepper-spacing");
    return {
      vertical: this.vertical,
      reversed: this.reversed,
      focus: this.canFocus ? this.focusExtent : 0,
      troughBorder: style.number("trough-border"),
      sliderWidth: style.number("slider-width"),
      steppers,
      stepperSize: steppers.length > 0 ? style.number("stepper-size") : 0,
      stepperSpacing,
      troughUnderSteppers: stepperSpacing === 0 && style.flag("trough-under-steppers"),
      ...this.shape,
    };
  }

  protected override measure(): Size {
    const metrics = this.#metrics;
    const body = bodySize(metrics);
    const { width, height } = outsetBy(rect(0, 0, body.width, body.height), metrics.margin);
    return { width, height };
  }

  override paint(painter: Painter): void {
    const layout = new RangeLayout(this.#metrics, this.adjustment, this.allocation);
    this.#paintTrough(clippedTo(painter, layout.body), layout);
    this.#paintSlider(painter, layout.slider());
    this.paintFittings(painter, layout);
  }

  /** What goes over the trough and the slider: steppers, or marks and the value. */
  protected abstract paintFittings(painter: Painter, layout: RangeLayout): void;

  #paintTrough(painter: Painter, layout: RangeLayout): void {
    if (isEmpty(painter.area)) return;
    const state = this.isSensitive ? "active" : "insensitive";
    if (this.style.flag("trough-side-details")) {
      const [first, second] = layout.troughHalves;
      painter.box(this.reversed ? "trough-upper" : "trough-lower", state, "in", first);
      painter.box(this.reversed ? "trough-lower" : "trough-upper", state, "in", second);
    } else painter.box("trough", state, "in", layout.trough);

    const { lower, upper, pageSize } = this.adjustment;
    if (this.props.flag("show-fill-level", false) && upper - pageSize !== lower) {
      // GTK has the two details the wrong way round.
      const detail = this.#fillLevel < upper - pageSize ? "trough-fill-level-full" : "trough-fill-level";
      painter.box(detail, state, "out", layout.fill(this.#fillLevel));
    }
    if (this.hasFocus) painter.focus("trough", this.state, layout.body);
  }

  #paintSlider(painter: Painter, box: Rect): void {
    const pushed = this.isHeld("slider") && this.isSensitive && this.style.flag("activate-slider");
    clippedTo(painter, box).call({
      function: "slider",
      detail: this.sliderDetail,
      state: pushed ? "active" : this.restingState("slider"),
      shadow: pushed ? "in" : "out",
      orientation: this.orientation,
      rect: box,
    });
  }
}

/** Each part of a range is clipped to its own rectangle. */
export function clippedTo(painter: Painter, box: Rect): Painter {
  return painter.withArea(intersect(painter.area, box));
}
