import { half, largest } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  inset,
  insetBy,
  mirror,
  NO_BORDER,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import { toPixels } from "../../../../graphics/text/types.ts";
import { taggedAccelerator } from "../../../common/builder/accelerator-tag.ts";
import type { Action } from "../../../common/builder/action.ts";
import type { Accelerator } from "../../../common/keys/accelerator.ts";
import { type Flow, flowIn, startOf } from "../../../common/widgets/menu-flow.ts";
import { followAction, relatedAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { Painter } from "../../paint/painter.ts";
import { Bin } from "../bin.ts";
import { scaleArrow } from "../controls/arrow.ts";
import type { Widget } from "../widget.ts";
import { AccelLabel } from "./accel-label.ts";

/** An item of a menu or a menu bar. One with no child is a separator. */
export class MenuItem extends Bin {
  /** The room that its parent keeps before the child, for a check mark or an icon. */
  toggleSize = 0;
  #hasSubmenu = false;

  override add(child: Widget, role?: string): void {
    if (role === "submenu") this.#hasSubmenu = true;
    else super.add(child);
  }

  override finish(): void {
    this.#hasSubmenu ||= this.context.objects.reference(this.props, "submenu") !== undefined;
    const action = relatedAction(this);
    if (action) this.follow(action);
    if (!this.props.has("label") && !this.props.has("use-underline")) return;
    const label = this.create(AccelLabel, "GtkAccelLabel", { ...this.labelValues, xalign: 0 });
    label.accelerator = this.accelerator;
    this.setChild(label);
  }

  protected follow(action: Action): void {
    followAction(this, action, usesActionAppearance(this) ? { label: action.label ?? "", "use-underline": true } : {});
  }

  protected get labelValues(): { label: string; "use-underline": boolean } {
    return { label: this.props.string("label") ?? "", "use-underline": this.props.flag("use-underline", false) };
  }

  protected get accelerator(): Accelerator | undefined {
    return taggedAccelerator(this.tags);
  }

  /** The `toggleSize` that it needs. */
  get toggleRequest(): number {
    return 0;
  }

  get acceleratorWidth(): number {
    return largest(this.descendants().map((label) => (label instanceof AccelLabel ? label.acceleratorWidth : 0)));
  }

  protected get contentFlow(): Flow {
    return flowIn(this.parent, "child-pack-direction");
  }

  protected get padding(): number {
    return this.style.number("horizontal-padding");
  }

  get #showsArrow(): boolean {
    return this.#hasSubmenu && (this.parent?.isA("GtkMenu") ?? false);
  }

  /** What surrounds the child on each side. The padding applies only where the bar and the item run the same way. */
  get #margin(): Size {
    const { style, borderWidth } = this;
    const { vertical } = this.contentFlow;
    const padding = vertical === flowIn(this.parent, "pack-direction").vertical ? this.padding : 0;
    return {
      width: borderWidth + style.xthickness + (vertical ? 0 : padding),
      height: borderWidth + style.ythickness + (vertical ? padding : 0),
    };
  }

  get #separatorHeight(): number {
    const { style } = this;
    return style.ythickness + (style.flag("wide-separators") ? style.number("separator-height") : style.ythickness);
  }

  protected override measure(): Size {
    const { style, childRequest } = this;
    const margin = this.#margin;
    const content = this.visibleChild ? childRequest : { width: 0, height: this.#separatorHeight };
    const { width, height } = padded(content, margin.width, margin.height);
    if (!this.visibleChild || !this.#showsArrow) return { width, height };
    const least = toPixels(style.number("width-chars") * this.context.typesetter.metrics(style.font).charWidth);
    return { width: Math.max(least, width + childRequest.height + style.number("arrow-spacing")), height };
  }

  protected override place(box: Rect): void {
    const child = this.visibleChild;
    if (!child) return;
    const margin = this.#margin;
    const toggle = { ...NO_BORDER, [startOf(this.contentFlow)]: this.toggleSize };
    const arrow = { ...NO_BORDER, [this.isRtl ? "left" : "right"]: this.#showsArrow ? child.request.height : 0 };
    child.allocate(insetBy(insetBy(atLeast(inset(box, margin.width, margin.height), 1), toggle), arrow));
  }

  override paint(painter: Painter): void {
    const { child } = this;
    if (child) {
      if (this.state === "prelight") this.paintHighlight(painter);
      if (this.#showsArrow) this.#paintArrow(painter, child);
    } else this.#paintSeparator(painter);
    super.paint(painter);
  }

  protected paintHighlight(painter: Painter): void {
    const shadow = this.style.choice<Shadow>("selected-shadow-type");
    painter.box("menuitem", "prelight", shadow, inset(this.allocation, this.borderWidth));
  }

  #paintArrow(painter: Painter, label: Widget): void {
    const { ascent, descent } = this.context.typesetter.metrics(label.style.font);
    const side = scaleArrow(toPixels(ascent + descent), this.style.number("arrow-scaling"));
    const box = inset(this.allocation, this.borderWidth);
    const atRight = rect(box.x + box.width - this.padding - side, box.y + half(box.height - side), side, side);
    const shadow = this.state === "prelight" ? "in" : "out";
    if (this.isRtl) painter.arrow("menuitem", this.state, shadow, "left", mirror(atRight, box));
    else painter.arrow("menuitem", this.state, shadow, "right", atRight);
  }

  #paintSeparator(painter: Painter): void {
    const { style } = this;
    const { x, y, width, height } = inset(this.allocation, this.padding + style.xthickness, 0);
    if (style.flag("wide-separators")) {
      const thickness = style.number("separator-height");
      const top = y + half(height - thickness - style.ythickness);
      painter.box("hseparator", "normal", "etched-out", rect(x, top, width, thickness));
    } else painter.hline("menuitem", "normal", x, x + width - 1, y + half(height - style.ythickness));
  }
}
