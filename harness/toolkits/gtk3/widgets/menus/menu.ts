import { div, largest, sum } from "../../../../base/geometry/numbers.ts";
import { atLeast, type Border, insetBy, mirror, type Rect, translate } from "../../../../base/geometry/rect.ts";
import { MenuGrid } from "../../../common/widgets/menu-grid.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import { drawBackground, drawBorder, type PaintTarget } from "../../paint/index.ts";
import { roundedSides } from "../css-box.ts";
import { IconBox } from "../icon-box.ts";
import {
  addBorders,
  bothSides,
  type Extent,
  evenBorder,
  extentOf,
  grown,
  type Measure,
  type Orientation,
} from "../measure.ts";
import type { Widget } from "../widget.ts";
import { Window } from "../windows/window.ts";
import type { MenuItem } from "./menu-item.ts";
import { MenuShell } from "./menu-shell.ts";

type Grid = MenuGrid<MenuItem>;

/** A menu has no CSS box: its margin counts for nothing, and its border is drawn over its padding. */
export class Menu extends MenuShell {
  override asToplevel(): Widget {
    const window = this.create(Window, "GtkWindow", { type: "popup", resizable: false, "mnemonics-visible": true });
    window.addClass("popup").wantsShadow = true;
    this.props.set("visible", true);
    window.setChild(this);
    return window;
  }

  protected override get hasCssBox(): boolean {
    return false;
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    const grid = new MenuGrid(this.items);
    const around = bothSides(this.#padding, orientation);
    if (orientation === "horizontal") {
      const column = (kind: keyof Extent): number => grid.columnWidth((item) => item.measure(orientation)[kind]);
      return grown(
        extentOf((kind) => (column(kind) + this.#besideLabels(grid)) * grid.columns),
        around,
      );
    }
    const width = forSize < 0 ? this.measureContent("horizontal", forSize).minimum : forSize;
    const rows = (kind: keyof Extent): number[] => [...this.#rowHeights(grid, width, kind).values()];
    return grown({ minimum: largest(rows("minimum")), natural: sum(rows("natural")) }, around);
  }

  protected override placeContent(area: Rect): void {
    const grid = new MenuGrid(this.items);
    const heights = this.#rowHeights(grid, area.width, "minimum");
    const view = this.#view;
    const columnWidth = div(view.width, grid.columns);
    const columns = { ...view, width: columnWidth * grid.columns };
    const toggleSize = this.#toggleSize(grid);
    for (const [item, cell] of grid.pixels(columnWidth, heights)) {
      const place = translate(cell, view.x, view.y);
      item.toggleSize = toggleSize;
      item.allocate(this.isRtl ? mirror(place, columns) : place);
    }
    if (sum([...heights.values()]) > view.height) this.unsupported("the scroll arrow of a menu that is too tall");
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    drawBackground(target, this.style, area);
    drawBorder(target, this.style, area);
    target.canvas.clip(this.#view, () => super.drawContent(target, area));
  }

  get #padding(): Border {
    return addBorders(roundedSides(this.style, "padding"), evenBorder(this.borderWidth));
  }

  get #view(): Rect {
    return atLeast(insetBy(this.allocation, this.#padding), 1);
  }

  /** What each column adds to its widest item: the accelerators, and the room for check marks, which GTK counts twice. */
  #besideLabels(grid: Grid): number {
    return 2 * this.#toggleSize(grid) + largest(this.visibleItems.map((item) => item.acceleratorWidth));
  }

  #rowHeights(grid: Grid, width: number, kind: keyof Extent): Map<number, number> {
    const room = width - this.#besideLabels(grid) * grid.columns - bothSides(this.#padding, "horizontal");
    return grid.rowHeights((item, columns) =>
      Math.max(item.measure("vertical", div(room, columns))[kind], item.toggleRequest),
    );
  }

  #toggleSize({ columns }: Grid): number {
    const wanted = largest(this.visibleItems.map((item) => item.toggleRequest));
    return wanted === 0 && columns === 1 && this.props.flag("reserve-toggle-size", true)
      ? this.#usualToggleSize
      : wanted;
  }

  /** With no check mark of its own, a menu keeps the room of one in an item that is in no menu. */
  get #usualToggleSize(): number {
    const item = new StyleNode("menuitem");
    const check = new IconBox(this, new StyleNode("check", [], item));
    item.state = check.node.state = STATE[`dir(${this.direction})`];
    const { minimum } = check.measure("horizontal");
    for (const read of this.context.styles.readsOf(check.node))
      this.style.record({ ...read, key: `check ${read.key}` });
    return minimum;
  }
}
