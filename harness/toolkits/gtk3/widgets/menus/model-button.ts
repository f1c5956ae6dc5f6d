import { half } from "../../../../base/geometry/numbers.ts";
import { insetBy, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Box } from "../basic/box.ts";
import { Button } from "../basic/button.ts";
import { IconBox } from "../icon-box.ts";
import { ANY_SIZE, exactly, extentOf, grown, largestOf, type Measure, type Orientation } from "../measure.ts";

const ROLES = ["normal", "check", "radio"] as const;
const INDICATOR_SIZE = 16;
const SPACING = 6;

/** An item of a popover's menu: text, with a check mark, a radio mark or an arrow at one end. */
export class ModelButton extends Button {
  readonly #indicator = new IconBox(this, new StyleNode("check", [], this.node), INDICATOR_SIZE);

  override finish(): void {
    const { props } = this;
    const text = props.string("text") ?? "";
    const icon = this.context.objects.reference(props, "icon")?.properties.values.name;
    const showsIcon = icon !== undefined && (this.#isIconic || text === "");
    const box = this.setChild(
      this.create(Box, "GtkBox", { spacing: SPACING, halign: this.#isCentered ? "center" : "fill" }),
    );
    box.pack(this.make("GtkImage", { visible: showsIcon, "icon-size": "menu", ...(icon && { "icon-name": icon }) }));
    const markup = props.flag("use-markup", false);
    box.pack(
      this.make("GtkLabel", {
        visible: text !== "" && !showsIcon,
        label: text,
        "use-underline": true,
        "use-markup": markup,
      }),
    );
    super.finish();
    this.node.insert(this.#indicator.node, this.#indicatorSide === "left" ? 0 : undefined);
  }

  protected override get usualRelief(): "normal" | "none" {
    return this.#isIconic ? "normal" : "none";
  }

  protected override updateNodes(): void {
    super.updateNodes();
    const [role, side, indicator] = [this.#role, this.#indicatorSide, this.#indicator];
    const isChecked = role !== "normal" && !this.#opensMenu && this.props.flag("active", false);
    indicator.node.name = role === "normal" ? "arrow" : role;
    indicator.node.visible = this.#hasIndicator && !this.#isIconic;
    indicator.node.state = this.state | (isChecked ? STATE.checked : 0);
    indicator.node.setClass(side);
    if (this.#opensMenu) indicator.builtin = `arrow-${side}`;
    else if (isChecked) indicator.builtin = role;
    if (!this.#isIconic) return;
    this.node.name = "button";
    this.node.state = indicator.node.state;
    this.addClass("model", "image-button");
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const { left, right } = this.#beside;
    if (orientation === "horizontal") return grown(super.measureContent(orientation, forSize), left + right);
    const child = super.measureContent(orientation, forSize < 0 ? ANY_SIZE : forSize - left - right);
    const size = largestOf([child, exactly(this.#indicatorCount * this.#indicator.measure(orientation).minimum)]);
    const { baseline } = child;
    return { ...size, baseline: baseline && extentOf((kind) => baseline[kind] + half(size[kind] - child[kind])) };
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    const [width, height] = [
      this.#indicator.measure("horizontal").natural,
      this.#indicator.measure("vertical").natural,
    ];
    const x = area.x + (this.#indicatorSide === "left" ? 0 : area.width - width);
    this.#indicator.allocate(rect(x, area.y + half(area.height - height), width, height));
    super.placeContent(insetBy(area, this.#beside), baseline);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    this.#indicator.draw(target);
    super.drawContent(target, area);
  }

  get #role(): (typeof ROLES)[number] {
    return this.props.choice("role", ROLES, "normal");
  }

  get #opensMenu(): boolean {
    return this.props.has("menu-name");
  }

  get #hasIndicator(): boolean {
    return this.#opensMenu || this.#role !== "normal";
  }

  get #isIconic(): boolean {
    return this.props.flag("iconic", false);
  }

  get #isCentered(): boolean {
    return this.props.flag("centered", false);
  }

  get #indicatorSide(): "left" | "right" {
    return this.props.flag("inverted", false) === this.isRtl ? "right" : "left";
  }

  /** Centred text keeps the indicator's room on both sides. */
  get #indicatorCount(): number {
    return this.#isCentered ? 2 : 1;
  }

  /** The room that the text leaves free. A hidden indicator has no size. */
  get #beside(): typeof NO_BORDER {
    const width = this.#indicator.measure("horizontal").natural;
    return this.#isCentered
      ? { ...NO_BORDER, left: width, right: width }
      : { ...NO_BORDER, [this.#indicatorSide]: width };
  }
}
