import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size, transpose } from "../../../../base/geometry/rect.ts";
import type { Painter } from "../../paint/painter.ts";
import { ToolItem } from "./tool-item.ts";

const SPACE_OUTSIDE_TOOLBAR = 12;
/** The part of the item that the line runs across. */
const LINE_START = 0.2;
const LINE_END = 0.8;

function startIn(across: number): number {
  return Math.trunc(across * LINE_START);
}

export class SeparatorToolItem extends ToolItem {
  override get isHomogeneous(): boolean {
    return false;
  }

  override get overflowsToMenu(): boolean {
    return false;
  }

  get #upright(): boolean {
    return this.shell.orientation === "horizontal";
  }

  protected override measure(): Size {
    const space = this.parent?.isA("GtkToolbar") ? this.parent.style.number("space-size") : SPACE_OUTSIDE_TOOLBAR;
    return this.#upright ? { width: space, height: 1 } : { width: 1, height: space };
  }

  /** The rectangle of a line through the middle of the item. */
  #line(thickness: number, length: (across: number) => number): Rect {
    const box = this.#upright ? this.allocation : transpose(this.allocation);
    const line = rect(box.x + half(box.width - thickness), box.y + startIn(box.height), thickness, length(box.height));
    return this.#upright ? line : transpose(line);
  }

  #paintWide(painter: Painter): void {
    const thickness = this.style.number(this.#upright ? "separator-width" : "separator-height");
    const line = this.#line(thickness, (across) => Math.trunc(across * (LINE_END - LINE_START)));
    painter.box(this.#upright ? "vseparator" : "hseparator", this.state, "etched-out", line);
  }

  #paintThin(painter: Painter): void {
    const thickness = this.#upright ? this.style.xthickness : this.style.ythickness;
    const { x, y, width, height } = this.#line(thickness, (across) => Math.trunc(across * LINE_END) - startIn(across));
    if (this.#upright) painter.vline("toolbar", this.state, y, y + height, x);
    else painter.hline("toolbar", this.state, x, x + width, y);
  }

  override paint(painter: Painter): void {
    if (!this.props.flag("draw", true)) return;
    if (this.style.flag("wide-separators")) this.#paintWide(painter);
    else this.#paintThin(painter);
  }
}
