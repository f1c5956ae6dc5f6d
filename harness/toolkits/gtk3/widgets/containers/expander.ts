import type { Rect } from "../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { IconBox } from "../icon-box.ts";
import { type Measure, type Orientation, withoutBaseline } from "../measure.ts";
import { Row, type RowItem } from "../row.ts";
import { orderNodes } from "../widget-tree.ts";
import { Captioned } from "./captioned.ts";

export class Expander extends Captioned {
  readonly #arrow = new IconBox(this, new StyleNode("arrow", ["horizontal"]), "GtkExpander-expander-size");
  readonly #titleRow = new Row(() => ({ items: this.#titleItems, outlined: this.hasFocus }));
  readonly #title = new CssBox(this.context, new StyleNode("title", [], this.node), this.#titleRow);
  readonly #column = new Row(() => ({
    orientation: "vertical",
    items: [{ part: this.#title, align: "start" }, ...(this.child && this.#isExpanded ? [{ part: this.child }] : [])],
  }));
  #isTitleHovered = false;

  override hover(part?: string): void {
    super.hover(part);
    this.#isTitleHovered = part === "title";
  }

  override finish(): void {
    super.finish();
    orderNodes(
      this.#title.node,
      this.#titleItems.map(({ part }) => part.node),
    );
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    const state =
      ((this.#isExpanded ? this.state : this.changedState) & ~STATE.hover) | (this.#isTitleHovered ? STATE.hover : 0);
    this.#title.node.state = state;
    this.#arrow.node.state = state | (this.#isExpanded ? STATE.checked : 0);
    this.caption?.setState(STATE.hover, this.#isTitleHovered);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return withoutBaseline(this.#column.measure(orientation, forSize));
  }

  protected override placeContent(area: Rect): void {
    this.#column.place(area);
  }

  protected override drawContent(target: PaintTarget): void {
    this.#column.draw(target);
  }

  protected override get hasOuterBorderWidth(): boolean {
    return false;
  }

  get #isExpanded(): boolean {
    return this.props.flag("expanded", false);
  }

  get #titleItems(): RowItem[] {
    const items: RowItem[] = [
      { part: this.#arrow, align: "center" },
      ...(this.caption ? [{ part: this.caption }] : []),
    ];
    return this.isRtl ? items.reverse() : items;
  }
}
