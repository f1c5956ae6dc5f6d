import { formatFixed } from "../../../../base/geometry/decimals.ts";
import { clamp, largest } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { momentOf } from "../../../common/builder/order.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { styleSpans } from "../font.ts";
import type { Measure, Orientation } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Row } from "../row.ts";
import { type Adjustment, adjustmentOf } from "../scrollable.ts";
import { orderNodes } from "../widget-tree.ts";
import { Entry } from "./entry.ts";
import { imageBox } from "./image-box.ts";

type Step = "up" | "down";

const NARROWEST_TEXT = 30;
/** No more room is kept than this number needs. */
const WIDEST_VALUE = 1e7;
const MOST_DIGITS = 20;
const NEGLIGIBLE = 1e-10;

export class SpinButton extends Entry {
  readonly #entry = new CssBox(this.context, new StyleNode("entry"), this.field);
  readonly #buttons = {
    up: this.#button("up", "list-add-symbolic"),
    down: this.#button("down", "list-remove-symbolic"),
  };
  readonly #row = new Row(() => ({
    orientation: orientationOf(this),
    items: this.#parts.map((part) => ({ part, expand: part === this.#entry })),
  }));
  #pressedPart: string | undefined;

  /** A `value` that is written before the adjustment is lost. */
  override finish(): void {
    super.finish();
    if (momentOf(this, "value") <= momentOf(this, "adjustment")) return;
    const adjustment = this.#adjustment;
    const { lower, upper, pageSize } = adjustment;
    adjustment.value = Math.max(lower, Math.min(this.props.double("value", 0), upper - pageSize));
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.setState(STATE.hover);
    this.#pressedPart = part;
  }

  protected override get fieldNode(): StyleNode {
    return this.#entry.node;
  }

  /** Its own text lasts until a property that is written later makes it show its value. */
  protected override get text(): string {
    const { props } = this;
    const rewrites = ["adjustment", "value", ...(this.#digits > 0 ? ["digits"] : [])];
    const isKept = rewrites.every((name) => momentOf(this, name) <= momentOf(this, "text"));
    return isKept && !props.flag("numeric", false) ? super.text : this.#format(this.#adjustment.value);
  }

  /** Turning it upright centres text that is at the start. */
  protected override get xalign(): number {
    const isCentered = orientationOf(this) === "vertical" && momentOf(this, "xalign") < momentOf(this, "orientation");
    return super.xalign || (isCentered ? 0.5 : 0);
  }

  protected override get usualWidth(): number {
    const { lower, upper } = this.#adjustment;
    const texts = [lower, upper].map((value) => this.#format(clamp(value, -WIDEST_VALUE, WIDEST_VALUE)));
    const widths = texts.map((text) => this.layoutText({ text, spans: styleSpans(this.style, text) }).pixels.width);
    return largest([NARROWEST_TEXT, ...widths]);
  }

  protected override updateNodes(): void {
    super.updateNodes();
    showOrientation(this.node, orientationOf(this));
    orderNodes(
      this.node,
      this.#parts.map(({ node }) => node),
    );
    this.#entry.node.state = this.state;
    for (const step of ["up", "down"] as const) this.#buttons[step].node.state = this.#stateOf(step);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.#row.measure(orientation, forSize);
  }

  protected override placeContent(area: Rect, baseline: number | undefined): void {
    this.#row.place(area, baseline);
  }

  protected override drawContent(target: PaintTarget): void {
    this.#row.draw(target);
  }

  #button(step: Step, name: string): CssBox {
    return imageBox(this, new StyleNode("button", [step]), () => ({
      kind: "named",
      name,
      fallback: true,
      keepsSize: true,
    }));
  }

  get #parts(): CssBox[] {
    const { up, down } = this.#buttons;
    if (orientationOf(this) === "vertical") return [up, this.#entry, down];
    return this.isRtl ? [up, down, this.#entry] : [this.#entry, down, up];
  }

  get #adjustment(): Adjustment {
    return adjustmentOf(this, "adjustment");
  }

  get #digits(): number {
    return clamp(this.props.int("digits", 0), 0, MOST_DIGITS);
  }

  #format(value: number): string {
    return formatFixed(value, this.#digits).replace(/^-(?=[0.]+$)/, "");
  }

  #stateOf(step: Step): number {
    const { props } = this;
    const { value, lower, upper } = this.#adjustment;
    const own = this.state & ~(STATE.active | STATE.hover);
    const isAtLimit = !props.flag("wrap", false) && (step === "up" ? upper - value : value - lower) <= NEGLIGIBLE;
    // GTK heeds `editable` only when something else makes it update the buttons.
    const isHeeded =
      momentOf(this, "editable") < momentOf(this, "adjustment") || this.state !== STATE[`dir(${this.direction})`];
    if (!this.isSensitive || isAtLimit || (isHeeded && !props.flag("editable", true))) return own | STATE.disabled;
    if (this.#pressedPart === step) return own | STATE.active;
    return this.hoveredPart === step ? own | STATE.hover : own;
  }
}
