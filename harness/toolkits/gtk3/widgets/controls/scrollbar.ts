import { STATE, StyleNode } from "../../css/node.ts";
import { IconBox } from "../icon-box.ts";
import type { RowItem } from "../row.ts";
import { orderNodes } from "../widget-tree.ts";
import { Range } from "./range.ts";

/** The steppers from the start of a scrollbar to its end. Each name is also that of the part for the pointer. */
const STEPPERS = [
  { name: "backward", way: "up", isBeforeTrough: true },
  { name: "secondary-forward", way: "down", isBeforeTrough: true },
  { name: "secondary-backward", way: "up", isBeforeTrough: false },
  { name: "forward", way: "down", isBeforeTrough: false },
] as const;

/** GTK makes the steppers before it knows the orientation, so its own arrows point sideways in a vertical bar too. */
const ARROWS = { up: "arrow-left", down: "arrow-right" } as const;

type Stepper = (typeof STEPPERS)[number] & { readonly box: IconBox };

export class Scrollbar extends Range {
  #steppers: Stepper[] = [];

  override applyStyle(): void {
    const wanted = STEPPERS.filter(({ name }) => this.style.widget.flag(`GtkScrollbar-has-${name}-stepper`));
    this.#steppers = wanted.map((stepper) => {
      const node = new StyleNode("button", [stepper.way], this.contents.node);
      return { ...stepper, box: new IconBox(this, node, 0, ARROWS[stepper.way]) };
    });
    const nodes = [...this.#boxes(true), this.trough, ...this.#boxes(false)].map(({ node }) => node);
    orderNodes(this.contents.node, nodes);
    this.updateNodes();
  }

  protected override get row(): RowItem[] {
    const items = (isBeforeTrough: boolean): RowItem[] => this.#boxes(isBeforeTrough).map((part) => ({ part }));
    return [...items(true), ...super.row, ...items(false)];
  }

  protected override get showsPage(): boolean {
    return !this.style.widget.flag("GtkScrollbar-fixed-slider-length");
  }

  protected override updateNodes(): void {
    super.updateNodes();
    for (const { name, way, box } of this.#steppers) {
      const works = this.#canStep((way === "up") === this.isInverted ? "upper" : "lower");
      box.node.state = works ? this.stateOf(name) : this.stateOf("") | STATE.disabled;
    }
  }

  /** A scrolled window sets the adjustment only during layout, and the steppers follow it. */
  protected override placeInTrough(): void {
    this.updateNodes();
    super.placeInTrough();
  }

  #boxes(isBeforeTrough: boolean): IconBox[] {
    return this.#steppers.filter((stepper) => stepper.isBeforeTrough === isBeforeTrough).map(({ box }) => box);
  }

  #canStep(towards: "lower" | "upper"): boolean {
    const { value, lower, upper, pageSize } = this.adjustment;
    const policy = this.props.choice(`${towards}-stepper-sensitivity`, ["auto", "on", "off"], "auto");
    if (policy !== "auto") return policy === "on";
    return towards === "lower" ? value > lower : value < upper - pageSize;
  }
}
