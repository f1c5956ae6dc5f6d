import type { Rect } from "../../../../base/geometry/rect.ts";
import { chosenInGroup, leadsGroup } from "../../../common/widgets/radio-group.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { IconBox } from "../icon-box.ts";
import type { Measure, Orientation } from "../measure.ts";
import { Row, type RowItem } from "../row.ts";
import { orderNodes, type Values } from "../widget-tree.ts";
import { ToggleButton } from "./toggle-button.ts";

export class CheckButton extends ToggleButton {
  readonly #indicator = new IconBox(this, new StyleNode(this.kind, [], this.node), "GtkCheckButton-indicator-size");
  readonly #row = new Row(() => {
    const items: RowItem[] = [
      { part: this.#indicator, align: "baseline" },
      ...this.children.map((part) => ({ part, expand: true })),
    ];
    return { items: this.isRtl ? items.reverse() : items };
  });

  protected get kind(): "check" | "radio" {
    return "check";
  }

  /** Setting `draw-indicator` resets it, wherever that is written. */
  protected override get contentAlignment(): Values {
    const { props } = this;
    const usual = { xalign: this.#hasIndicator ? 0 : 0.5, yalign: 0.5 };
    if (props.has("draw-indicator")) return usual;
    return { xalign: props.double("xalign", usual.xalign), yalign: props.double("yalign", usual.yalign) };
  }

  /** Without its indicator it looks like a toggle button. */
  protected override showKind(): void {
    const { node, kind, state } = this;
    const indicator = this.#indicator;
    node.name = this.#hasIndicator ? `${kind}button` : "button";
    node.setClass(kind, !this.#hasIndicator);
    indicator.node.visible = this.#hasIndicator;
    indicator.node.state = state;
    indicator.builtin = state & STATE.checked ? kind : undefined;
    if (state & STATE.indeterminate) indicator.builtin = `${kind}-mixed`;
    const nodes = [indicator, ...this.children].map((part) => part.node);
    orderNodes(node, this.isRtl ? nodes.reverse() : nodes);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.#hasIndicator ? this.#row.measure(orientation, forSize) : super.measureContent(orientation, forSize);
  }

  protected override placeContent(area: Rect, baseline?: number): void {
    if (this.#hasIndicator) this.#row.place(area, baseline);
    else super.placeContent(area, baseline);
  }

  protected override drawContent(target: PaintTarget): void {
    this.#row.draw(target);
  }

  get #hasIndicator(): boolean {
    return this.props.flag("draw-indicator", true);
  }
}

export class RadioButton extends CheckButton {
  protected override get kind(): "radio" {
    return "radio";
  }

  /** A button that is alone in its group is active, whatever it is told. */
  override get isActive(): boolean {
    return chosenInGroup(this, 3) ?? leadsGroup(this);
  }
}
