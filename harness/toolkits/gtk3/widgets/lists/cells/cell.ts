import type { Rgba } from "../../../../../base/color/color.ts";
import { type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import { CellValues, isSet } from "../../../../common/lists/cell-values.ts";
import { STATE } from "../../../css/node.ts";
import type { PaintTarget } from "../../../paint/index.ts";
import { type Extent, exactly } from "../../measure.ts";
import { rgbaProperty } from "../../rgba-property.ts";
import type { Variant } from "../../saved-style.ts";
import type { Widget } from "../../widget.ts";

/** What a view knows of the row that a cell is in. */
export interface RowLook {
  readonly selected?: boolean;
  readonly hovered?: boolean;
  /** Whether the keyboard's cursor is on the row. */
  readonly cursor?: boolean;
  /** Undefined for a row without children. */
  readonly expanded?: boolean | undefined;
}

export interface CellPlace {
  readonly area: Rect;
  /** The area with its share of the gaps around it. */
  readonly background: Rect;
  readonly look: RowLook;
  /** The cell's own classes and states. */
  readonly variant: Variant & { readonly state: number };
}

/** The states of a row or of a cell in it. */
export function rowState(view: Widget, { selected, hovered, cursor }: RowLook, isSensitive = true): number {
  const state = (view.node.state & ~(STATE.focus | STATE.hover | STATE.selected)) | (selected ? STATE.selected : 0);
  if (state & STATE.disabled || !isSensitive) return state | STATE.disabled;
  return state | (cursor && view.hasFocus ? STATE.focus : 0) | (hovered ? STATE.hover : 0);
}

/** A cell renderer with one row's values in it. `variant` is the part of the view that asks for a size. */
export abstract class Cell extends CellValues<Widget> {
  width(variant: Variant): Extent {
    const fixed = this.props.int("width", -1);
    return fixed < 0 ? this.measureWidth(variant) : exactly(fixed);
  }

  height(variant: Variant, forWidth: number): number {
    const fixed = this.props.int("height", -1);
    return fixed < 0 ? this.measureHeight(variant, forWidth) : fixed;
  }

  /** What a focus ring goes round. */
  boundsIn(area: Rect, variant: Variant): Rect {
    const width = Math.min(area.width, this.width(variant).natural);
    return this.align(area, { width, height: Math.min(area.height, this.height(variant, width)) });
  }

  draw(target: PaintTarget, area: Rect, background: Rect, look: RowLook): void {
    const color = look.selected ? undefined : this.color("cell-background");
    if (color) target.canvas.fillRect(background, color);
    const variant = { classes: ["cell"], state: rowState(this.view, look, this.props.flag("sensitive", true)) };
    target.canvas.clip(background, () => this.drawContent(target, { area, background, look, variant }));
  }

  protected abstract measureWidth(variant: Variant): Extent;

  protected abstract measureHeight(variant: Variant, forWidth: number): number;

  protected abstract drawContent(target: PaintTarget, place: CellPlace): void;

  protected color(attribute: string): Rgba | undefined {
    const spellings = [attribute, `${attribute}-rgba`, `${attribute}-gdk`];
    const source = this.props.names.findLast((name) => spellings.includes(name));
    return source !== undefined && isSet(this.props, attribute, ...spellings)
      ? rgbaProperty(this.props, source)
      : undefined;
  }

  protected align(area: Rect, { width, height }: Size): Rect {
    const left = Math.max(0, this.mirroredShare(this.fraction("xalign"), area.width - width));
    return rect(area.x + left, area.y + this.topOffset(area.height - height), width, height);
  }
}

/** A cell whose height does not depend on its width. */
export abstract class FixedCell extends Cell {
  /** With the padding. */
  protected abstract size(variant: Variant): Size;

  protected override measureWidth(variant: Variant): Extent {
    return exactly(this.size(variant).width);
  }

  protected override measureHeight(variant: Variant): number {
    return this.size(variant).height;
  }
}
