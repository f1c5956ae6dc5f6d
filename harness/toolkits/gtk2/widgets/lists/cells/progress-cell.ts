import { inset, type Point, padded, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import { percentLabel, progressLabel, progressPieces } from "../../../../common/lists/cell-progress.ts";
import { PROGRESS_ORIENTATIONS } from "../../../paint/enums.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace } from "./cell.ts";

export class ProgressCell extends Cell {
  protected override measure(): Size {
    const full = this.view.layoutText({ text: percentLabel(100, 2) }).pixels;
    const own = this.view.layoutText({ text: progressLabel(this.props, 2) ?? "" }).pixels;
    const size = { width: Math.max(full.width, own.width), height: Math.min(full.height, own.height) };
    return padded(size, this.xpad, this.ypad);
  }

  protected override align(area: Rect): Rect {
    return area;
  }

  #pieces(trough: Rect): [bar: Rect, ...rest: Rect[]] {
    const orientation = this.props.choice("orientation", PROGRESS_ORIENTATIONS, "left-to-right");
    const isLevel = orientation === "left-to-right" || orientation === "right-to-left";
    const backwards = isLevel ? (orientation === "right-to-left") !== this.view.isRtl : orientation === "bottom-to-top";
    return progressPieces(this.props, trough, isLevel, backwards);
  }

  #labelOrigin(trough: Rect, text: Size): Point {
    const { style, isRtl } = this.view;
    const { x, y, width, height } = inset(trough, style.xthickness, style.ythickness);
    const xalign = this.fraction("text-xalign");
    return {
      x: Math.floor(x + Math.fround((isRtl ? Math.fround(1 - xalign) : xalign) * (width - text.width))),
      y: Math.floor(y + Math.fround(this.fraction("text-yalign") * (height - text.height))),
    };
  }

  protected override paintContent(painter: Painter, { area }: CellPlace): void {
    const trough = inset(area, this.xpad, this.ypad);
    const [bar, ...rest] = this.#pieces(trough);
    painter.unclipped.box(undefined, "normal", "in", trough);
    painter.call({ function: "box", detail: "bar", state: "selected", shadow: "out", rect: bar, area: bar });
    const text = progressLabel(this.props, 2);
    if (text === undefined) return;
    const layout = this.view.layoutText({ text });
    const { x, y } = this.#labelOrigin(trough, layout.pixels);
    const label = {
      function: "layout",
      detail: "progressbar",
      layout,
      useText: false,
      rect: rect(x, y, 0, 0),
    } as const;
    painter.call({ ...label, state: "selected", area: bar });
    for (const area of rest) painter.call({ ...label, state: "normal", area });
  }
}
