import { half } from "../../../../base/geometry/numbers.ts";
import { NO_BORDER, type Rect, rect, translate } from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import type { Arrow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { scaleArrow } from "./arrow.ts";
import { clippedTo, Range, type RangePart, type RangeShape } from "./range.ts";
import { isLeading, type RangeLayout, STEPPERS, type Stepper } from "./range-layout.ts";

const SENSITIVITIES = ["auto", "on", "off"] as const;

function pointsForward(stepper: Stepper): boolean {
  return stepper === "forward" || stepper === "secondary-forward";
}

export class Scrollbar extends Range {
  protected readonly parts: readonly RangePart[] = ["slider", ...STEPPERS];

  protected get sliderDetail(): string {
    return "slider";
  }

  protected override get steppers(): readonly Stepper[] {
    return STEPPERS.filter((stepper) => this.style.flag(`has-${stepper}-stepper`));
  }

  protected get shape(): RangeShape {
    const { style } = this;
    return {
      shortestSlider: style.number("min-slider-length"),
      fixedSlider: style.flag("fixed-slider-length"),
      margin: NO_BORDER,
    };
  }

  protected paintFittings(painter: Painter, layout: RangeLayout): void {
    for (const stepper of this.steppers) this.#paintStepper(painter, stepper, layout.stepper(stepper));
  }

  #paintStepper(painter: Painter, stepper: Stepper, box: Rect): void {
    const works = this.isSensitive && this.#canStep(stepper);
    const pushed = works && this.isHeld(stepper);
    const resting: State = works ? this.restingState(stepper) : "insensitive";
    const [state, shadow] = pushed ? (["active", "in"] as const) : ([resting, "out"] as const);
    const [detail, inside] = [this.#detail(stepper), clippedTo(painter, box)];
    inside.box(detail, state, shadow, box);
    inside.arrow(detail, state, shadow, this.#arrow(stepper), this.#arrowBox(box, pushed));
  }

  #canStep(stepper: Stepper): boolean {
    const raises = pointsForward(stepper) !== this.inverted;
    const setting = this.props.choice(`${raises ? "upper" : "lower"}-stepper-sensitivity`, SENSITIVITIES, "auto");
    if (setting !== "auto") return setting === "on";
    const { lower, upper, value, pageSize } = this.adjustment;
    return raises ? value < upper - pageSize : value > lower;
  }

  #detail(stepper: Stepper): string {
    const detail = this.ofVerticalClass ? "vscrollbar" : "hscrollbar";
    if (!this.style.flag("stepper-position-details")) return detail;
    const [outermost, suffix] = isLeading(stepper) ? [this.steppers[0], "start"] : [this.steppers.at(-1), "end"];
    return `${detail}_${stepper === outermost ? suffix : "middle"}`;
  }

  #arrow(stepper: Stepper): Arrow {
    if (this.vertical) return pointsForward(stepper) ? "down" : "up";
    return pointsForward(stepper) ? "right" : "left";
  }

  #arrowBox(box: Rect, pushed: boolean): Rect {
    const { style } = this;
    const scaling = style.number("arrow-scaling");
    const [width, height] = [scaleArrow(box.width, scaling), scaleArrow(box.height, scaling)];
    const centred = rect(box.x + half(box.width - width), box.y + half(box.height - height), width, height);
    if (!pushed) return centred;
    return translate(centred, style.number("arrow-displacement-x"), style.number("arrow-displacement-y"));
  }
}
