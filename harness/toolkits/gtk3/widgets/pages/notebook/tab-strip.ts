import { div, largest, sum } from "../../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect } from "../../../../../base/geometry/rect.ts";
import type { PaintTarget } from "../../../paint/index.ts";
import type { Content } from "../../css-box.ts";
import { along, exactly, type Measure, type Orientation, opposite } from "../../measure.ts";
import { type Arrow, ArrowGroup } from "./arrows.ts";
import type { Tab, TabOwner } from "./tab.ts";

/** What a notebook's `tabs` node holds. */
export class TabStrip implements Content {
  arrows: readonly Arrow[] = [];
  readonly #notebook: TabOwner;
  readonly #tabs: () => readonly Tab[];
  #shown: readonly Tab[] = [];

  /** `tabs` gives those of the visible pages. */
  constructor(notebook: TabOwner, tabs: () => readonly Tab[]) {
    this.#notebook = notebook;
    this.#tabs = tabs;
  }

  measure(orientation: Orientation): Measure {
    const { tabsRun: run, props } = this.#notebook;
    const sizes = this.#tabs().map((tab) => extentOf(tab, orientation));
    const ends = this.#groups.map((group) => group.extent(orientation));
    if (orientation === opposite(run)) return exactly(largest([...sizes, ...ends]));
    return exactly(props.flag("scrollable", false) ? Math.min(sum(sizes), largest(sizes) + sum(ends)) : sum(sizes));
  }

  place(area: Rect): void {
    const { tabsRun: run, props, isRtl } = this.#notebook;
    const tabs = this.#tabs();
    const lengthOf = (some: readonly Tab[]): number => sum(some.map((tab) => extentOf(tab, run)));
    const scrolls = props.flag("scrollable", false) && lengthOf(tabs) > along(run, area).width;
    const room = scrolls ? this.#placeArrows(along(run, area)) : along(run, area);
    this.#shown = scrolls ? this.#fitting(tabs, room.width) : tabs;
    for (const tab of tabs) if (tab.label) tab.label.childVisible = this.#shown.includes(tab);
    let spare = room.width - lengthOf(this.#shown);
    let waiting = this.#shown.filter((tab) => scrolls || tab.expands).length;
    let { x } = room;
    for (const tab of this.#shown) {
      const extra = scrolls || tab.expands ? div(spare, waiting--) : 0;
      const slot = rect(x, room.y, Math.max(1, extentOf(tab, run) + extra), room.height);
      tab.box.allocate(along(run, isRtl && run === "horizontal" ? mirror(slot, room) : slot));
      spare -= extra;
      x += slot.width;
    }
  }

  /** Tabs may overlap, and those nearer to the current one lie on top. */
  draw(target: PaintTarget): void {
    const { current, tabsRun, isRtl } = this.#notebook;
    if (!current) return;
    const index = this.#shown.indexOf(current);
    const [before, after] = [this.#shown.slice(0, index), this.#shown.slice(index + 1).reverse()];
    const others = tabsRun === "horizontal" && !isRtl ? [...before, ...after] : [...after, ...before];
    const arrows = this.#shown.length < this.#tabs().length ? this.arrows : [];
    for (const { box } of [...others, ...arrows, current]) box.draw(target);
  }

  get #groups(): [ArrowGroup, ArrowGroup] {
    return [new ArrowGroup(this.arrows, "start"), new ArrowGroup(this.arrows, "end")];
  }

  /** Returns the room between them. Both rectangles are turned so that the tabs run from left to right. */
  #placeArrows(line: Rect): Rect {
    const run = this.#notebook.tabsRun;
    const [start, end] = this.#groups;
    const [before, after] = [start.extent(run), end.extent(run)];
    start.allocate(along(run, { ...line, width: before }));
    end.allocate(along(run, { ...line, x: line.x + line.width - after, width: after }));
    return { ...line, x: line.x + before, width: line.width - before - after };
  }

  /** The current tab and as many before it as fit. Those after it are added only when all of those do. */
  #fitting(tabs: readonly Tab[], room: number): Tab[] {
    const { current, tabsRun } = this.#notebook;
    const index = current ? tabs.indexOf(current) : 0;
    const shown = new Set<Tab>();
    let left = room;
    for (const tab of [...tabs.slice(0, index + 1).reverse(), ...tabs.slice(index + 1)]) {
      left -= extentOf(tab, tabsRun);
      if (left < 0 && shown.size > 0) break;
      shown.add(tab);
    }
    return tabs.filter((tab) => shown.has(tab));
  }
}

function extentOf({ size }: Tab, orientation: Orientation): number {
  return orientation === "horizontal" ? size.width : size.height;
}
