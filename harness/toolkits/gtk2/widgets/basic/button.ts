import {
  atLeast,
  type Border,
  inset,
  insetBy,
  NO_BORDER,
  padded,
  type Rect,
  type Size,
  translate,
} from "../../../../base/geometry/rect.ts";
import type { State } from "../../../../model/state.ts";
import { followButtonAction } from "../../../common/widgets/related-action.ts";
import { RELIEFS, type Relief, type Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import { buildButtonContent, type IconSlot } from "./button-content.ts";

const ONE_PIXEL: Border = { left: 1, right: 1, top: 1, bottom: 1 };

export class Button extends Bin {
  protected hovered = false;
  protected held = false;
  #icon: IconSlot | undefined;

  get relief(): Relief {
    return this.props.choice("relief", RELIEFS, "normal");
  }

  override get facts(): WidgetFacts {
    return { relief: this.relief };
  }

  protected override get focusable(): boolean {
    return true;
  }

  /** Whether it is drawn pushed in. */
  get depressed(): boolean {
    return this.held;
  }

  override finish(): void {
    followButtonAction(this);
    if (!this.child) this.#icon = buildButtonContent(this);
  }

  override applyStyle(): void {
    if (!this.#icon) return;
    const { style } = this;
    this.#icon.box.props.set("spacing", style.number("image-spacing"));
    this.#icon.image.props.set("visible", !this.props.has("label") || style.settings.flag("gtk-button-images"));
  }

  override hover(): void {
    this.hovered = true;
    this.updateState();
  }

  override press(): void {
    this.hovered = true;
    this.held = true;
    this.updateState();
  }

  /** Whether the pointer lights it up. */
  protected get lit(): boolean {
    return this.hovered && !this.held;
  }

  protected updateState(): void {
    if (this.lit && !this.style.settings.flag("gtk-touchscreen-mode")) this.setState("prelight");
    else this.setState(this.depressed ? "active" : "normal");
  }

  get #innerBorder(): Border {
    return this.style.border("inner-border") ?? ONE_PIXEL;
  }

  get #defaultBorder(): Border {
    return this.canDefault ? (this.style.border("default-border") ?? ONE_PIXEL) : NO_BORDER;
  }

  #displaced(box: Rect): Rect {
    return translate(box, this.style.number("child-displacement-x"), this.style.number("child-displacement-y"));
  }

  protected override measure(): Size {
    const { style } = this;
    const edge = this.borderWidth + this.focusExtent;
    const { width, height } = padded(this.childRequest, edge + style.xthickness, edge + style.ythickness);
    const [inner, outer] = [this.#innerBorder, this.#defaultBorder];
    return {
      width: width + inner.left + inner.right + outer.left + outer.right,
      height: height + inner.top + inner.bottom + outer.top + outer.bottom,
    };
  }

  protected override place(box: Rect): void {
    const child = this.visibleChild;
    if (!child) return;
    const { style, borderWidth } = this;
    const framed = inset(box, borderWidth + style.xthickness, borderWidth + style.ythickness);
    const room = insetBy(insetBy(framed, this.#innerBorder), this.#defaultBorder);
    const content = atLeast(inset(room, this.canFocus ? this.focusExtent : 0), 1);
    child.allocate(this.depressed ? this.#displaced(content) : content);
  }

  override paint(painter: Painter): void {
    this.paintFace(painter);
    super.paint(painter);
  }

  /** Everything but the child. */
  protected paintFace(painter: Painter): void {
    this.paintBevel(painter, this.state, this.depressed ? "in" : "out");
  }

  protected paintBevel(painter: Painter, state: State, shadow: Shadow): void {
    const { style, relief } = this;
    let outer = inset(this.allocation, this.borderWidth);
    if (this.hasDefault && relief === "normal") {
      painter.box("buttondefault", "normal", "in", outer);
      outer = insetBy(outer, this.#defaultBorder);
    } else if (this.canDefault) outer = insetBy(outer, style.border("default-outside-border") ?? NO_BORDER);

    const focusOutside = this.hasFocus && !style.flag("interior-focus");
    if (relief !== "none" || this.depressed || this.state === "prelight") {
      painter.box("button", state, shadow, focusOutside ? inset(outer, this.focusExtent) : outer);
    }
    if (!this.hasFocus) return;
    const padding = style.number("focus-padding");
    const ring = focusOutside ? outer : inset(outer, style.xthickness + padding, style.ythickness + padding);
    painter.focus("button", this.state, this.depressed && style.flag("displace-focus") ? this.#displaced(ring) : ring);
  }
}
