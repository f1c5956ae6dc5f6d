import { div, largest, sum } from "../../../../../base/geometry/numbers.ts";
import { insetBy, mirror, type Rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { Side } from "../../../paint/enums.ts";
import type { Widget } from "../../widget.ts";
import { orientRect } from "../orient.ts";
import { borderOn, stripOn } from "../sides.ts";
import { ScrollArrows } from "./arrows.ts";
import { expands, inReadingOrder, packsAtEnd, type Tab } from "./page.ts";
import { tabsInView } from "./scrolling.ts";
import { TabMetrics } from "./tab-metrics.ts";

export interface StripContent {
  readonly side: Side;
  /** In the order of their pages. */
  readonly tabs: readonly Tab[];
  readonly current: Tab;
  /** The tab that a strip which scrolls tries to keep in view. */
  readonly anchor: Tab;
  readonly actions: ReadonlyMap<"start" | "end", Widget>;
}

/** The tabs that show, in the order that they get their share of `spare`. */
interface Row {
  /** The stretch that they stand in, as if it were horizontal. */
  readonly room: Rect;
  readonly fromStart: readonly Tab[];
  readonly fromEnd: readonly Tab[];
  readonly sharers: readonly Tab[];
  readonly spare: number;
}

/** Lays out the tabs and the action widgets along one side of a notebook. */
export class TabStrip {
  readonly metrics: TabMetrics;
  readonly current: Tab;
  /** In reading order. */
  readonly tabs: readonly Tab[];
  readonly depth: number;
  /** Where each tab that shows is, once placed. */
  readonly boxes = new Map<Tab, Rect>();
  /** The stretch between the action widgets, once placed. */
  arrowStrip: Rect | undefined;
  readonly #notebook: Widget;
  readonly #content: StripContent;
  readonly #lengths: readonly number[];

  constructor(notebook: Widget, content: StripContent) {
    this.#notebook = notebook;
    this.#content = content;
    this.metrics = new TabMetrics(notebook, content.side);
    this.current = content.current;
    this.tabs = inReadingOrder(content.tabs);
    this.depth = this.metrics.depth(this.tabs, [...content.actions.values()]);
    this.#lengths = this.metrics.lengths(this.tabs);
  }

  get arrows(): ScrollArrows {
    return new ScrollArrows(this.#notebook.style, this.metrics.horizontal);
  }

  /** Whether the first tab is at the right. */
  get reversed(): boolean {
    return this.metrics.horizontal && this.#notebook.isRtl;
  }

  get #scrollable(): boolean {
    return this.#notebook.props.flag("scrollable", false);
  }

  /** The size of the strip together with a framed page. */
  measureWith(page: Size): Size {
    const { metrics } = this;
    const { width, height } = metrics.oriented(page);
    const scrolls = this.#scrollable && this.tabs.length > 1 && width < sum(this.#lengths);
    const tabs = scrolls ? largest(this.#lengths) + this.arrows.requestedLength : sum(this.#lengths);
    const actions = [...this.#content.actions.values()].map(
      (action) => metrics.oriented(action.request).width + metrics.thickness.width,
    );
    return metrics.oriented({
      width: Math.max(width, tabs + metrics.overlap + sum(actions)),
      height: height + this.depth,
    });
  }

  /** Places everything along the edge of `inside`, the notebook's allocation less its border. */
  place(inside: Rect): void {
    const { horizontal, side, thickness } = this.metrics;
    const strip = orientRect(stripOn(side, inside, this.depth), horizontal);
    let [forTabs, forArrows] = [strip, strip];
    for (const [end, action] of this.#content.actions) {
      const edge = (end === "start") === this.reversed ? "right" : "left";
      const length = this.#placeAction(action, edge, strip);
      forTabs = insetBy(forTabs, borderOn(edge, length + thickness.width));
      if (action.visible) forArrows = insetBy(forArrows, borderOn(edge, length));
    }
    const overflows = this.#scrollable && sum(this.#lengths) > forTabs.width - this.metrics.overlap;
    this.#placeTabs(overflows ? this.#scrolledRow(forTabs) : this.#wholeRow(forTabs));
    this.arrowStrip = this.boxes.size < this.tabs.length ? orientRect(forArrows, horizontal) : undefined;
  }

  /** Returns the length that it took. A size request on the widget moves the tabs, but does not size the widget. */
  #placeAction(action: Widget, edge: Side, strip: Rect): number {
    const { metrics } = this;
    const slot = stripOn(edge, strip, metrics.oriented(action.requisition).width);
    const y = slot.y + (metrics.leading ? 2 * metrics.focusWidth : 0);
    action.allocate(orientRect({ ...slot, y, height: slot.height - metrics.thickness.height }, metrics.horizontal));
    return metrics.oriented(action.allocation).width;
  }

  #wholeRow(room: Rect): Row {
    const { tabs } = this.#content;
    const [fromStart, fromEnd] = [tabs.filter((tab) => !packsAtEnd(tab)), tabs.filter(packsAtEnd)];
    const allExpand = this.#notebook.props.flag("homogeneous", false) && tabs.some(expands);
    const sharers = [...fromStart, ...fromEnd].filter((tab) => allExpand || expands(tab));
    return { room, fromStart, fromEnd, sharers, spare: room.width - this.metrics.overlap - sum(this.#lengths) };
  }

  #scrolledRow(whole: Rect): Row {
    const { arrows, tabs, current, metrics } = this;
    const room = insetBy(whole, { left: arrows.room(true), right: arrows.room(false), top: 0, bottom: 0 });
    const length = room.width - metrics.overlap;
    if (length <= this.#lengthOf(current)) {
      // GTK fits a lone tab by its width, which in a vertical strip is its depth.
      const spare = length - (metrics.horizontal ? this.#lengthOf(current) : this.depth);
      return { room, fromStart: [current], fromEnd: [], sharers: [current], spare };
    }
    const { start, end, spare } = tabsInView(
      this.#lengths,
      length,
      tabs.indexOf(current),
      tabs.indexOf(this.#content.anchor),
    );
    const shown = tabs.slice(start, end);
    return { room, fromStart: shown, fromEnd: [], sharers: shown, spare };
  }

  #lengthOf(tab: Tab): number {
    return this.#lengths[this.tabs.indexOf(tab)] ?? 0;
  }

  #placeTabs({ room, fromStart, fromEnd, sharers, spare }: Row): void {
    let left = spare;
    const lineUp = (tabs: readonly Tab[], reversed: boolean): void => {
      let x = room.x;
      for (const tab of tabs) {
        const share = sharers.includes(tab) ? div(left, sharers.length - sharers.indexOf(tab)) : 0;
        const box = { ...room, x, width: this.#lengthOf(tab) + share + this.metrics.overlap };
        this.#placeTab(tab, reversed ? mirror(box, room) : box);
        left -= share;
        x += this.#lengthOf(tab) + share;
      }
    };
    this.boxes.clear();
    lineUp(fromStart, this.reversed);
    lineUp(fromEnd, !this.reversed);
    for (const tab of this.tabs) tab.label.childVisible = this.boxes.has(tab);
  }

  /** All tabs but the current one stand back from the outer edge. */
  #placeTab(tab: Tab, slot: Rect): void {
    const { metrics } = this;
    const setback = tab === this.current ? 0 : metrics.thickness.height;
    const lowered = insetBy(slot, borderOn(metrics.leading ? "top" : "bottom", setback));
    const box = orientRect({ ...lowered, height: Math.max(1, lowered.height) }, metrics.horizontal);
    this.boxes.set(tab, box);
    tab.label.allocate(metrics.labelBox(tab, box));
  }
}
