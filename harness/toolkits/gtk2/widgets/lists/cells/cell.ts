import type { Color } from "../../../../../base/color/color.ts";
import { type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import { CellValues, isSet } from "../../../../common/lists/cell-values.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Widget } from "../../widget.ts";

/** What a view knows of the row that a cell is in. */
export interface RowLook {
  readonly selected?: boolean;
  readonly hovered?: boolean;
  /** Undefined for a row without children. */
  readonly expanded?: boolean | undefined;
}

export interface CellPlace {
  readonly area: Rect;
  /** The area with its share of the gaps around it. */
  readonly background: Rect;
}

/** A cell renderer with one row's values in it. It paints in the name and with the style of its view. */
export abstract class Cell extends CellValues<Widget> {
  protected get isSensitive(): boolean {
    return this.props.flag("sensitive", true) && this.view.isSensitive;
  }

  protected get selectedState(): State {
    return this.view.hasFocus ? "selected" : "active";
  }

  protected color(attribute: string): Color | undefined {
    const typed = `${attribute}-gdk`;
    return isSet(this.props, attribute, typed) ? (this.props.color(attribute) ?? this.props.color(typed)) : undefined;
  }

  /** The size that the content needs, padding included. */
  protected abstract measure(): Size;

  /** Where the content and its padding lie in `area`. */
  protected align(area: Rect): Rect {
    const { width, height } = this.measure();
    const left = Math.max(0, this.mirroredShare(this.fraction("xalign"), area.width - width));
    return rect(area.x + left, area.y + this.topOffset(area.height - height), width, height);
  }

  #withFixedSize(natural: Size): Size {
    const [width, height] = [this.props.int("width", -1), this.props.int("height", -1)];
    return { width: width < 0 ? natural.width : width, height: height < 0 ? natural.height : height };
  }

  get size(): Size {
    return this.#withFixedSize(this.measure());
  }

  /** What a focus ring goes round. */
  boundsIn(area: Rect): Rect {
    const aligned = this.align(area);
    return { ...aligned, ...this.#withFixedSize(aligned) };
  }

  protected abstract paintContent(painter: Painter, place: CellPlace, look: RowLook): void;

  paint(painter: Painter, place: CellPlace, look: RowLook): void {
    const color = look.selected ? undefined : this.color("cell-background");
    if (color) painter.unclipped.draw((canvas) => canvas.fillRect(place.background, color));
    this.paintContent(painter, place, look);
  }
}
