import type { Color } from "../../../../base/color/color.ts";
import { formatFixed } from "../../../../base/geometry/decimals.ts";
import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { atLeast, type Rect, rect, type Size } from "../../../../base/geometry/rect.ts";
import { PANGO_SCALE, toPixels } from "../../../../graphics/text/types.ts";
import type { State } from "../../../../model/state.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { type Adjustment, adjustmentOf } from "../scrollable.ts";
import { Entry } from "./entry.ts";

type Step = "up" | "down";

const NARROWEST_TEXT = 30;
const NARROWEST_ARROW = 6;
const MOST_DIGITS = 20;
const NEGLIGIBLE = 1e-10;

/** How many characters a number takes. */
function lengthOf(value: number, digits: number): number {
  const whole = Math.abs(value) > 1 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 1;
  return whole + digits + (digits > 0 ? 1 : 0) + (value < 0 ? 1 : 0);
}

export class SpinButton extends Entry {
  #hovered: string | undefined;
  #pressed: string | undefined;

  override hover(part?: string): void {
    super.hover(part);
    this.#hovered = part;
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    this.#pressed = part;
  }

  get #adjustment(): Adjustment {
    const adjustment = adjustmentOf(this, "adjustment");
    const { value, lower, upper } = adjustment;
    return { ...adjustment, value: clamp(this.props.double("value", value), lower, upper) };
  }

  get #digits(): number {
    return clamp(this.props.int("digits", 0), 0, MOST_DIGITS);
  }

  /** The arrows grow with the font's size, whether that counts points or pixels. */
  get #panelWidth(): number {
    const arrow = Math.max(toPixels(this.style.font.size ?? 0), NARROWEST_ARROW);
    return arrow - (arrow % 2) + 2 * this.style.xthickness;
  }

  protected override get text(): string {
    return formatFixed(this.#adjustment.value, this.#digits);
  }

  /** Unlike an entry, it keeps the background that it was first shown with. */
  protected override get windowColor(): Color {
    return this.style.base(this.isSensitive ? "normal" : "insensitive");
  }

  protected override get field(): Rect {
    const { x, y, width, height } = super.field;
    return rect(this.isRtl ? x + this.#panelWidth : x, y, width - this.#panelWidth, height);
  }

  protected override measure(): Size {
    const { width, height } = super.measure();
    if (this.props.int("width-chars", -1) >= 0) return { width: width + this.#panelWidth, height };
    const { lower, upper, stepIncrement } = this.#adjustment;
    const length = (value: number): number => lengthOf(value, this.#digits);
    const characters = Math.min(Math.max(length(lower), length(upper)), Math.max(10, length(1e9 * stepIncrement)));
    const digitWidth = Math.ceil(this.context.typesetter.metrics(this.style.font).digitWidth / PANGO_SCALE);
    return { width: this.widthAround(Math.max(NARROWEST_TEXT, characters * digitWidth)) + this.#panelWidth, height };
  }

  protected override paintWindow(painter: Painter): void {
    const { liftedField: field, window, style } = this;
    const seam = rect(
      this.isRtl ? field.x - style.xthickness : field.x + field.width,
      field.y,
      style.xthickness,
      field.height,
    );
    painter.flatBox("entry_bg", this.state, "none", seam);
    super.paintWindow(painter);
    const x = this.isRtl ? window.x : window.x + window.width - this.#panelWidth;
    const panel = atLeast(
      rect(x, window.y, this.#panelWidth, Math.min(this.requisition.height, this.allocation.height)),
      1,
    );
    painter.inWindow(panel, "normal", (inside) => {
      const shadow = style.choice<Shadow>("shadow-type");
      if (shadow !== "none" && this.hasFrame) inside.box("spinbutton", this.hintedState("normal"), shadow, panel);
      this.#paintStep(inside, "up");
      this.#paintStep(inside, "down");
    });
  }

  #isAtLimit(step: Step): boolean {
    const { value, lower, upper, stepIncrement } = this.#adjustment;
    const raises = (step === "up") === stepIncrement > 0;
    return !this.props.flag("wrap", false) && (raises ? upper - value : value - lower) <= NEGLIGIBLE;
  }

  #stateOf(step: Step): State {
    if (!this.isSensitive || this.#isAtLimit(step)) return "insensitive";
    if (this.#pressed === step) return "active";
    return this.#hovered === step && this.#pressed === undefined ? "prelight" : this.state;
  }

  #paintStep(painter: Painter, step: Step): void {
    const { x, y, width } = painter.window;
    const { height } = this.requisition;
    const state = this.#stateOf(step);
    const shadow = state === "active" && this.#pressed === step ? "in" : "out";
    const box = step === "up" ? rect(x, y, width, half(height)) : rect(x, y + half(height), width, half(height + 1));
    painter.box(`spinbutton_${step}`, state, shadow, box);
    const room = rect(x + (this.isRtl ? 2 : 1), step === "up" ? y + 2 : box.y, width - 3, box.height - 2);
    const base = half(room.width) | 1;
    const depth = half(base + 1);
    painter.arrow(
      "spinbutton",
      state,
      shadow,
      step,
      rect(room.x + half(room.width - base), room.y + half(room.height - depth), base, depth),
    );
  }
}
