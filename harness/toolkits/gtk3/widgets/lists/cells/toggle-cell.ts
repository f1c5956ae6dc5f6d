import { type Border, inset, insetBy, isEmpty, padded, type Size } from "../../../../../base/geometry/rect.ts";
import { STATE } from "../../../css/node.ts";
import type { Style } from "../../../css/style.ts";
import { drawIconSource, type PaintTarget } from "../../../paint/index.ts";
import { roundedSides } from "../../css-box.ts";
import { addBorders, bothSides } from "../../measure.ts";
import { drawFramed, savedStyle, type Variant } from "../../saved-style.ts";
import { type CellPlace, FixedCell } from "./cell.ts";

const USUAL_SIZE = 16;

function edgesOf(style: Style): Border {
  return addBorders(roundedSides(style, "padding"), roundedSides(style, "border"));
}

export class ToggleCell extends FixedCell {
  protected override get defaultPadding(): number {
    return 2;
  }

  protected override get isInteractive(): boolean {
    return true;
  }

  protected override size(variant: Variant): Size {
    const style = savedStyle(this.view, { ...variant, name: this.#kind });
    const given = this.props.int("indicator-size", 0);
    const side = (name: "min-width" | "min-height"): number => given || Math.round(style.get(name)) || USUAL_SIZE;
    const edges = edgesOf(style);
    const size = {
      width: side("min-width") + bothSides(edges, "horizontal"),
      height: side("min-height") + bothSides(edges, "vertical"),
    };
    return padded(size, this.xpad, this.ypad);
  }

  protected override drawContent(target: PaintTarget, { area, variant }: CellPlace): void {
    const { props } = this;
    const box = inset(this.align(area, this.size(variant)), this.xpad, this.ypad);
    if (isEmpty(box)) return;
    const [isMixed, isActive] = [props.flag("inconsistent", false), props.flag("active", false)];
    const own =
      (isMixed ? STATE.indeterminate : 0) |
      (isActive ? STATE.checked : 0) |
      (props.flag("activatable", true) ? 0 : STATE.disabled);
    const style = savedStyle(this.view, { ...variant, name: this.#kind, state: variant.state | own });
    target.canvas.clip(area, () => {
      drawFramed(target, style, box);
      drawIconSource(
        target,
        style,
        insetBy(box, edgesOf(style)),
        isMixed ? `${this.#kind}-mixed` : isActive ? this.#kind : undefined,
      );
    });
  }

  get #kind(): "check" | "radio" {
    return this.props.flag("radio", false) ? "radio" : "check";
  }
}
