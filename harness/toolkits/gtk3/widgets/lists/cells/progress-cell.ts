import { inset, insetBy, isEmpty, padded, type Size } from "../../../../../base/geometry/rect.ts";
import { percentLabel, progressLabel, progressPieces } from "../../../../common/lists/cell-progress.ts";
import { drawText, type PaintTarget } from "../../../paint/index.ts";
import { roundedSides } from "../../css-box.ts";
import { ORIENTATIONS } from "../../measure.ts";
import { drawFramed, savedStyle, withClass } from "../../saved-style.ts";
import { type CellPlace, FixedCell } from "./cell.ts";

export class ProgressCell extends FixedCell {
  protected override size(): Size {
    const full = this.view.layoutText({ text: percentLabel(100, 3) }).pixels;
    const own = this.view.layoutText({ text: progressLabel(this.props, 3) ?? "" }).pixels;
    return padded(
      { width: Math.max(full.width, own.width), height: Math.min(full.height, own.height) },
      this.xpad,
      this.ypad,
    );
  }

  protected override drawContent(target: PaintTarget, { area, variant }: CellPlace): void {
    const { props, view } = this;
    const [troughStyle, barStyle] = [
      savedStyle(view, withClass(variant, "trough")),
      savedStyle(view, withClass(variant, "progressbar")),
    ];
    const [trough, padding] = [inset(area, this.xpad, this.ypad), roundedSides(troughStyle, "padding")];
    const isLevel = props.choice("orientation", ORIENTATIONS, "horizontal") === "horizontal";
    const backwards = props.flag("inverted", false) !== (isLevel && view.isRtl);
    const [bar, ...rest] = progressPieces(props, insetBy(trough, padding), isLevel, backwards);
    drawFramed(target, troughStyle, trough);
    if (!isEmpty(bar)) drawFramed(target, barStyle, bar);
    const text = progressLabel(props, 3);
    if (text === undefined) return;
    const layout = view.layoutText({ text });
    const room = insetBy(insetBy(trough, padding), padding);
    const xalign = view.isRtl ? 1 - this.fraction("text-xalign") : this.fraction("text-xalign");
    const x = Math.floor(room.x + xalign * (room.width - layout.pixels.width));
    const y = Math.floor(room.y + this.fraction("text-yalign") * (room.height - layout.pixels.height));
    for (const piece of [bar, ...rest].filter((each) => !isEmpty(each))) {
      target.canvas.clip(piece, () => drawText(target, piece === bar ? barStyle : troughStyle, layout, x, y));
    }
  }
}
