import { InputError } from "../../../../../base/diagnostics/diagnostic.ts";
import type { Rect } from "../../../../../base/geometry/rect.ts";
import { STATE, StyleNode } from "../../../css/node.ts";
import type { PaintTarget } from "../../../paint/index.ts";
import { moveTo } from "../../basic/box.ts";
import { CssBox } from "../../css-box.ts";
import { largestOf, type Measure, type Orientation, opposite, POSITIONS } from "../../measure.ts";
import { Row } from "../../row.ts";
import { Widget } from "../../widget.ts";
import { orderNodes } from "../../widget-tree.ts";
import { chosenPage } from "../page-number.ts";
import { type Arrow, arrowsOf } from "./arrows.ts";
import { Tab, type TabOwner } from "./tab.ts";
import { TabStrip } from "./tab-strip.ts";

export class Notebook extends Widget implements TabOwner {
  readonly #tabs: Tab[] = [];
  /** Moving a page does not change which one shows. */
  readonly #asAdded: Tab[] = [];
  readonly #actions = new Map<string, Widget>();
  readonly #strip = new TabStrip(this, () => this.#visibleTabs);
  readonly #tabsBox = new CssBox(this.context, new StyleNode("tabs"), this.#strip);
  readonly #header = new CssBox(
    this.context,
    new StyleNode("header"),
    new Row(() => ({
      orientation: this.tabsRun,
      items: this.#headerParts.map((part) => ({ part, expand: part === this.#tabsBox })),
    })),
  );
  readonly #stack = new CssBox(this.context, new StyleNode("stack", [], this.node), {
    measure: (orientation, forSize) => largestOf(this.#tabs.map(({ page }) => page.measure(orientation, forSize))),
    place: (area) => {
      for (const { page } of this.#tabs) page.allocate(area);
    },
    draw: (target) => this.current?.page.draw(target),
  });
  readonly #row = new Row(() => ({
    orientation: opposite(this.tabsRun),
    items: this.#parts.map((part) => ({ part, expand: part === this.#stack })),
    drawBackwards: this.#headerLeads,
  }));
  #wasPlaced = false;
  /** The tab's index or the arrow's name that the pointer is over, and the states that this gives it. */
  #pointer: { readonly part: string | undefined; readonly states: number } | undefined;

  override add(child: Widget, role?: string): void {
    if (role === "action-start" || role === "action-end") {
      this.#actions.set(role, this.adopt(child, { under: this.#header.node }));
    } else if (role === "tab") {
      const tab = this.#tabs.at(-1);
      if (!tab) throw new InputError(`${this.type}: a tab must come after its page`, child.props.position(""));
      tab.setLabel(child);
    } else {
      const tab = new Tab(this, this.adopt(child, { under: this.#stack.node }));
      this.#tabs.push(tab);
      this.#asAdded.push(tab);
    }
  }

  override reorder(child: Widget, position: number): void {
    const tab = this.#tabs.find(({ page }) => page === child);
    if (tab) moveTo(this.#tabs, tab, position);
  }

  override finish(): void {
    for (const [index, tab] of this.#tabs.entries()) {
      const { packing, visible } = tab.page;
      const text = packing.string("tab-label") ?? (this.#showsTabs ? `Page ${index + 1}` : undefined);
      if (!tab.label && text !== undefined) tab.setLabel(this.make("GtkLabel", { label: text, visible: false }));
      if (this.#showsTabs) tab.label?.props.set("visible", visible);
      tab.box.node.setClass("reorderable-page", packing.flag("reorderable", false));
    }
  }

  override applyStyle(): void {
    this.#strip.arrows = arrowsOf(this);
    this.updateNodes();
  }

  override realize(): void {
    if (this.#hasUnplacedLabels) this.queueResize();
  }

  get tabsRun(): Orientation {
    return this.#side === "top" || this.#side === "bottom" ? "horizontal" : "vertical";
  }

  get current(): Tab | undefined {
    const number = chosenPage(this);
    const chosen = number === undefined ? undefined : this.#tabs.at(number);
    return chosen?.page.visible ? chosen : this.#asAdded.find(({ page }) => page.visible);
  }

  override get children(): readonly Widget[] {
    return [...this.#tabs.flatMap(({ page, label }) => (label ? [page, label] : [page])), ...this.#actions.values()];
  }

  override hover(part?: string): void {
    super.hover(part);
    this.#pointer = { part, states: STATE.hover };
  }

  override press(part?: string): void {
    if (part === undefined) super.press();
    else this.setState(STATE.hover);
    this.#pointer = { part, states: STATE.hover | STATE.active };
  }

  /** Tabs at the top or at the start come before the page. */
  override receiveFirstFocus(): boolean {
    if (!this.isMapped || !this.isSensitive) return false;
    const { visible } = this.#header.node;
    const tabsLead = ["top", "left"].includes(this.props.choice("tab-pos", POSITIONS, "top"));
    return (visible && tabsLead) || (this.current?.page.receiveFirstFocus() ?? false) || visible;
  }

  protected override get focusable(): boolean {
    return this.#showsTabs;
  }

  protected override expandsByItself(orientation: Orientation): boolean {
    return this.#tabs.some(({ page }) => page.expands(orientation));
  }

  protected override updateNodes(): void {
    const { current } = this;
    const state = this.state & ~STATE.focus;
    this.node.setClass("frame", this.props.flag("show-border", true));
    this.#header.node.setClass(this.#side);
    this.#header.node.visible = this.#showsTabs && current !== undefined;
    for (const { node } of [this.#header, this.#tabsBox, this.#stack]) node.state = state;
    for (const action of this.#actions.values()) action.childVisible = this.#showsTabs;
    for (const [index, tab] of this.#tabs.entries()) {
      tab.page.childVisible = tab === current;
      const hover = this.#pointerStates(`${index}`) & STATE.hover;
      tab.box.node.state = (state & ~STATE.hover) | hover | (tab === current ? STATE.checked : 0);
    }
    for (const arrow of this.#strip.arrows) arrow.box.node.state = state | this.#arrowStates(arrow);
    orderNodes(
      this.node,
      this.#parts.map(({ node }) => node),
    );
    orderNodes(
      this.#header.node,
      this.#headerParts.map(({ node }) => node),
    );
    orderNodes(
      this.#tabsBox.node,
      this.#stripParts.map(({ box }) => box.node),
    );
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.#row.measure(orientation, forSize);
  }

  protected override placeContent(area: Rect): void {
    this.#row.place(area);
    if (!this.#wasPlaced && this.#hasUnplacedLabels) this.queueResize();
    this.#wasPlaced = true;
  }

  protected override drawContent(target: PaintTarget): void {
    this.#row.draw(target);
  }

  /** With such labels, GTK lays a notebook out at each step of its window's opening. */
  get #hasUnplacedLabels(): boolean {
    return !this.#showsTabs && this.#tabs.some(({ label }) => label?.visible);
  }

  get #showsTabs(): boolean {
    return this.props.flag("show-tabs", true);
  }

  get #visibleTabs(): Tab[] {
    return this.#tabs.filter(({ page }) => page.visible);
  }

  /** Where the tabs are in the picture. */
  get #side(): (typeof POSITIONS)[number] {
    const side = this.props.choice("tab-pos", POSITIONS, "top");
    if (!this.isRtl || side === "top" || side === "bottom") return side;
    return side === "left" ? "right" : "left";
  }

  get #headerLeads(): boolean {
    return this.#side === "top" || this.#side === "left";
  }

  get #isMirrored(): boolean {
    return this.isRtl && this.tabsRun === "horizontal";
  }

  get #parts(): CssBox[] {
    if (!this.#showsTabs) return [this.#stack];
    return this.#headerLeads ? [this.#header, this.#stack] : [this.#stack, this.#header];
  }

  get #headerParts(): (CssBox | Widget)[] {
    const parts = [
      this.#actions.get("action-start") ?? [],
      this.#tabsBox,
      this.#actions.get("action-end") ?? [],
    ].flat();
    return this.#isMirrored ? parts.reverse() : parts;
  }

  /** In the order of their nodes. From right to left, GTK leaves all the arrows' before the tabs'. */
  get #stripParts(): (Tab | Arrow)[] {
    const { arrows } = this.#strip;
    if (this.#isMirrored) return [...arrows, ...this.#tabs.toReversed()];
    return [
      ...arrows.filter(({ end }) => end === "start"),
      ...this.#tabs,
      ...arrows.filter(({ end }) => end === "end"),
    ];
  }

  #pointerStates(part: string): number {
    return this.#pointer?.part === part ? this.#pointer.states : 0;
  }

  #arrowStates({ part, pointsBack }: Arrow): number {
    const outermost = this.#visibleTabs.at(pointsBack === this.isRtl ? -1 : 0);
    return outermost && outermost === this.current ? STATE.disabled : this.#pointerStates(part);
  }
}
