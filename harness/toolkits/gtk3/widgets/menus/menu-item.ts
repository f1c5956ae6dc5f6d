import { half, largest } from "../../../../base/geometry/numbers.ts";
import { insetBy, NO_BORDER, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { taggedAccelerator } from "../../../common/builder/accelerator-tag.ts";
import type { Action } from "../../../common/builder/action.ts";
import type { Accelerator } from "../../../common/keys/accelerator.ts";
import { type Flow, flowIn, startOf } from "../../../common/widgets/menu-flow.ts";
import { followAction, relatedAction, usesActionAppearance } from "../../../common/widgets/related-action.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { Bin } from "../bin.ts";
import { IconBox } from "../icon-box.ts";
import {
  ANY_SIZE,
  exactly,
  grown,
  largestOf,
  type Measure,
  NOTHING,
  type Orientation,
  withoutBaseline,
} from "../measure.ts";
import type { Widget } from "../widget.ts";
import { AccelLabel } from "./accel-label.ts";

/** An item of a menu or a menu bar. */
export class MenuItem extends Bin {
  /** The room that its parent keeps before the child, for a check mark or an icon. */
  toggleSize = 0;
  #hasSubmenu = false;
  #arrow: IconBox | undefined;

  /** A submenu is closed, so only its arrow shows. */
  override add(child: Widget, role?: string): void {
    if (role === "submenu") this.#hasSubmenu = true;
    else super.add(child);
  }

  override finish(): void {
    const { props } = this;
    const action = relatedAction(this);
    if (action) this.follow(action);
    if (props.has("label") || props.has("use-underline")) {
      const label = this.create(AccelLabel, "GtkAccelLabel", { ...this.labelValues, xalign: 0, valign: "center" });
      label.accelerator = this.accelerator;
      this.setChild(label);
    }
    this.#hasSubmenu ||= this.context.objects.reference(props, "submenu") !== undefined;
    if (this.#hasSubmenu) this.#createArrow();
  }

  /** The `toggleSize` that it needs. */
  get toggleRequest(): number {
    return 0;
  }

  get acceleratorWidth(): number {
    return largest(this.descendants().map((label) => (label instanceof AccelLabel ? label.acceleratorWidth : 0)));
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

  protected get contentFlow(): Flow {
    return flowIn(this.parent, "child-pack-direction");
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const { child } = this;
    if (!child?.visible) return NOTHING;
    const arrow = this.#arrow?.measure(orientation).minimum ?? 0;
    if (orientation === "horizontal") return grown(child.measure(orientation), arrow);
    return largestOf([
      withoutBaseline(child.measure(orientation, forSize < 0 ? ANY_SIZE : forSize - arrow)),
      exactly(arrow),
    ]);
  }

  protected override placeContent(area: Rect): void {
    const room = insetBy(area, { ...NO_BORDER, [startOf(this.contentFlow)]: this.toggleSize });
    const arrow = this.#arrow;
    const [width, height] = [arrow?.measure("horizontal").minimum ?? 0, arrow?.measure("vertical").minimum ?? 0];
    // From right to left, GTK puts the arrow at the very edge of the menu's rows, outside the item's padding.
    const x = this.isRtl ? this.allocation.x : room.x + room.width - width;
    arrow?.allocate(rect(x, room.y + half(room.height - height), width, height));
    this.child?.allocate({ ...room, x: room.x + (this.isRtl ? width : 0), width: Math.max(1, room.width - width) });
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    if (this.child) this.#arrow?.draw(target);
    super.drawContent(target, area);
  }

  /** The arrow keeps the states that the item had when it got its submenu. In a menu bar, only its node is left. */
  #createArrow(): void {
    const node = new StyleNode("arrow", [this.isRtl ? "left" : "right"]);
    node.state = STATE[`dir(${this.direction})`] | (this.props.flag("sensitive", true) ? 0 : STATE.disabled);
    this.node.insert(node, this.isRtl ? 0 : undefined);
    if (!this.parent?.isA("GtkMenuBar")) this.#arrow = new IconBox(this, node);
  }
}
