import { half } from "../../../../base/geometry/numbers.ts";
import type { Rect } from "../../../../base/geometry/rect.ts";
import { followAction, relatedAction } from "../../../common/widgets/related-action.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { exactly, largestOf, type Measure, NOTHING, type Orientation, totalOf } from "../measure.ts";
import { imageBox } from "../text/image-box.ts";
import { Widget } from "../widget.ts";

/** Its slider is at the right when it is on, in both directions of text. */
export class Switch extends Widget {
  readonly #slider: CssBox = new CssBox(this.context, new StyleNode("slider", [], this.node), {
    measure: (orientation) => {
      const side = orientation === "horizontal" ? "width" : "height";
      if (this.#slider.style.get(`min-${side}`) > 0) return NOTHING;
      return exactly(this.style.widget.number(`GtkSwitch-slider-${side}`));
    },
    outlined: () => this.hasFocus,
  });
  readonly #on = this.#createImage("switch-on-symbolic");
  readonly #off = this.#createImage("switch-off-symbolic");

  override finish(): void {
    const action = relatedAction(this);
    if (action) followAction(this, action, { active: action.active });
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override get ownStates(): number {
    return this.#isOn ? STATE.checked : 0;
  }

  protected override updateNodes(): void {
    for (const { node } of [this.#on, this.#off]) node.state = this.state;
    this.#slider.node.state = this.changedState;
  }

  protected override measureContent(orientation: Orientation): Measure {
    const one = largestOf(this.#parts.map((part) => part.measure(orientation)));
    return orientation === "horizontal" ? totalOf([one, one]) : one;
  }

  protected override placeContent(area: Rect): void {
    const left = { ...area, width: half(area.width) };
    const right = { ...left, x: area.x + area.width - left.width };
    this.#on.allocate(left);
    this.#off.allocate(right);
    this.#slider.allocate(this.#isOn ? right : left);
  }

  protected override drawContent(target: PaintTarget): void {
    for (const part of this.#parts) part.draw(target);
  }

  get #parts(): CssBox[] {
    return [this.#on, this.#off, this.#slider];
  }

  get #isOn(): boolean {
    return this.props.flag("active", false) || this.props.flag("state", false);
  }

  #createImage(name: string): CssBox {
    return imageBox(this, new StyleNode("image", [], this.node), () => ({ kind: "named", name, keepsSize: true }));
  }
}
