import { inset, isEmpty, padded, type Size } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import type { Shadow } from "../../../paint/enums.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace, type RowLook } from "./cell.ts";

const INDICATOR_SIZE = 13;

export class ToggleCell extends Cell {
  protected override get defaultPadding(): number {
    return 2;
  }

  protected override get isInteractive(): boolean {
    return true;
  }

  protected override measure(): Size {
    const side = this.props.int("indicator-size", INDICATOR_SIZE);
    return padded({ width: side, height: side }, this.xpad, this.ypad);
  }

  get #shadow(): Shadow {
    if (this.props.flag("inconsistent", false)) return "etched-in";
    return this.props.flag("active", false) ? "in" : "out";
  }

  #state({ selected }: RowLook): State {
    if (!this.isSensitive) return "insensitive";
    if (selected) return this.selectedState;
    return this.props.flag("activatable", true) ? "normal" : "insensitive";
  }

  protected override paintContent(painter: Painter, { area }: CellPlace, look: RowLook): void {
    const indicator = {
      state: this.#state(look),
      shadow: this.#shadow,
      rect: inset(this.align(area), this.xpad, this.ypad),
    };
    if (isEmpty(indicator.rect)) return;
    if (this.props.flag("radio", false)) painter.call({ function: "option", detail: "cellradio", ...indicator });
    else painter.call({ function: "check", detail: "cellcheck", ...indicator });
  }
}
