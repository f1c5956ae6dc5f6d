import { div, largest, sum } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  contains,
  inset,
  mirror,
  padded,
  type Rect,
  rect,
  type Size,
  translate,
} from "../../../../base/geometry/rect.ts";
import { MenuGrid } from "../../../common/widgets/menu-grid.ts";
import type { Painter } from "../../paint/painter.ts";
import { Window } from "../basic/window.ts";
import { SCREEN } from "../context.ts";
import type { Widget } from "../widget.ts";
import { markRoom } from "./check-menu-item.ts";
import type { MenuItem } from "./menu-item.ts";
import { paintScrollArrows, type ScrollLayout, scrollLayout } from "./menu-scroll-arrows.ts";
import { MenuShell } from "./menu-shell.ts";

/** The window that a menu pops up in. The menu covers all of it. */
class MenuWindow extends Window {
  protected override measure(): Size {
    const { width, height } = super.measure();
    return { width, height: Math.min(height, SCREEN.height) };
  }

  protected override paintBackground(): void {}
}

function isSelectable(item: MenuItem): boolean {
  return (
    item.isSensitive && !item.isA("GtkSeparatorMenuItem") && (item.child !== undefined || item.type !== "GtkMenuItem")
  );
}

function rowHeights(grid: MenuGrid<MenuItem>): Map<number, number> {
  return grid.rowHeights((item) => Math.max(item.request.height, item.toggleRequest));
}

export class Menu extends MenuShell {
  #scroll: ScrollLayout = { view: this.allocation };
  /** All the items, of which the view may show a part. */
  #sheet = this.allocation;

  override asToplevel(): Widget {
    if (this.parent) return this.parent;
    if (this.props.flag("tearoff-state", false)) this.unsupported("the torn-off state", "tearoff-state");
    const window = this.create(MenuWindow, "GtkWindow", { resizable: false, "mnemonics-visible": true });
    this.props.set("visible", true);
    window.setChild(this);
    return window;
  }

  /** On a touch screen, a menu opens with an item chosen. */
  override applyStyle(): void {
    if (!this.style.settings.flag("gtk-touchscreen-mode")) return;
    const selectable = this.visibleItems.filter(isSelectable);
    (selectable.find((item) => !item.isA("GtkTearoffMenuItem")) ?? selectable.at(-1))?.hover();
  }

  get #margin(): Size {
    const { style, borderWidth } = this;
    return {
      width: borderWidth + style.xthickness + style.number("horizontal-padding"),
      height: borderWidth + style.ythickness + style.number("vertical-padding"),
    };
  }

  /** A menu with no marks or icons keeps the room for a check mark all the same, going by its own style. */
  #toggleSize({ columns }: MenuGrid<MenuItem>): number {
    const needed = largest(this.visibleItems.map((item) => item.toggleRequest));
    if (needed > 0 || columns > 1 || !this.props.flag("reserve-toggle-size", true)) return needed;
    return markRoom(this.style.asClass("GtkCheckMenuItem"));
  }

  protected override measure(): Size {
    const grid = new MenuGrid(this.items);
    const accelerators = largest(this.visibleItems.map((item) => item.acceleratorWidth));
    const width =
      (grid.columnWidth(({ request }) => request.width) + 2 * this.#toggleSize(grid) + accelerators) * grid.columns;
    const margin = this.#margin;
    return padded({ width, height: sum([...rowHeights(grid).values()]) }, margin.width, margin.height);
  }

  protected override place(box: Rect): void {
    const grid = new MenuGrid(this.items);
    const margin = this.#margin;
    const room = atLeast(inset(box, margin.width, margin.height), 1);
    const heights = rowHeights(grid);
    const height = sum([...heights.values()]);
    this.#scroll = room.height < height ? scrollLayout(this.style, room) : { view: room };
    const columnWidth = div(room.width, grid.columns);
    const { x, y } = this.#scroll.view;
    this.#sheet = atLeast(rect(x, y, room.width, height), 1);
    const columns = { ...this.#sheet, width: columnWidth * grid.columns };
    const toggleSize = this.#toggleSize(grid);
    for (const [item, cell] of grid.pixels(columnWidth, heights)) {
      const placed = translate(cell, x, y);
      item.toggleSize = toggleSize;
      item.allocate(this.isRtl ? mirror(placed, columns) : placed);
    }
  }

  /** The frame is drawn twice: in the menu's window, and again behind the items, which have a window of their own. */
  override paint(painter: Painter): void {
    const box = this.allocation;
    painter.inWindow(box, "normal", (outer) => {
      if (!contains(this.#scroll.view, box)) outer.box("menu", "normal", "out", rect(box.x, box.y, -1, -1));
      paintScrollArrows(outer, this.style, this.#scroll);
      outer.inWindow(this.#scroll.view, "normal", (view) =>
        view.inWindow(this.#sheet, "normal", (sheet) => {
          sheet.box("menu", "normal", "out", box);
          super.paint(sheet);
        }),
      );
    });
  }
}
