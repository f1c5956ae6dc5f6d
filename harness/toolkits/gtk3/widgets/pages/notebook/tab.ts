import { half } from "../../../../../base/geometry/numbers.ts";
import type { Rect, Size } from "../../../../../base/geometry/rect.ts";
import { StyleNode } from "../../../css/node.ts";
import { CssBox } from "../../css-box.ts";
import { along, NOTHING, type Orientation } from "../../measure.ts";
import type { Widget } from "../../widget.ts";

export interface TabOwner extends Widget {
  /** The way that the row of tabs runs. */
  readonly tabsRun: Orientation;
  readonly current: Tab | undefined;
}

/** A notebook's page and its tab. */
export class Tab {
  readonly page: Widget;
  readonly box: CssBox;
  label: Widget | undefined;
  readonly #notebook: TabOwner;

  constructor(notebook: TabOwner, page: Widget) {
    this.page = page;
    this.#notebook = notebook;
    this.box = new CssBox(notebook.context, new StyleNode("tab"), {
      measure: (orientation, forSize) => this.label?.measure(orientation, forSize) ?? NOTHING,
      place: (area) => this.#placeLabel(area),
      draw: (target) => this.label?.draw(target),
      outlined: () => notebook.hasFocus && notebook.current === this,
    });
  }

  /** A tab is as small as it can be. */
  get size(): Size {
    const width = this.box.measure("horizontal").minimum;
    return { width, height: this.box.measure("vertical", width).minimum };
  }

  get expands(): boolean {
    return this.page.packing.flag("tab-expand", false) || (this.label?.expands(this.#notebook.tabsRun) ?? false);
  }

  setLabel(label: Widget): void {
    if (this.label) this.#notebook.release(this.label);
    this.label = this.#notebook.adopt(label, { under: this.box.node });
  }

  #placeLabel(area: Rect): void {
    const run = this.#notebook.tabsRun;
    const room = along(run, area);
    const fills = this.page.packing.flag("tab-fill", true);
    const width = fills ? room.width : Math.min(room.width, this.label?.measure(run, room.height).natural ?? 0);
    this.label?.allocate(along(run, { ...room, x: room.x + half(room.width - width), width }));
  }
}
