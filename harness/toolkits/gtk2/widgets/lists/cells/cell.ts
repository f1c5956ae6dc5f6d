import type { Color } from "../../../../../base/color/color.ts";
import { clamp } from "../../../../../base/geometry/numbers.ts";
import { type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import type { State } from "../../../../../model/state.ts";
import type { Properties } from "../../../../common/builder/properties.ts";
import type { Painter } from "../../../paint/painter.ts";
import type { Widget } from "../../widget.ts";

const MODES = ["inert", "activatable", "editable"] as const;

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
export abstract class Cell {
  protected readonly props: Properties;
  protected readonly view: Widget;

  constructor(props: Properties, view: Widget) {
    this.props = props;
    this.view = view;
  }

  get visible(): boolean {
    return this.props.flag("visible", true);
  }

  /** A cell that can be toggled or edited takes the focus ring from its row. */
  get takesFocus(): boolean {
    return this.props.choice("mode", MODES, this.isInteractive ? "activatable" : "inert") !== "inert";
  }

  protected get isInteractive(): boolean {
    return false;
  }

  protected get defaultPadding(): number {
    return 0;
  }

  protected get xpad(): number {
    return Math.max(0, this.props.int("xpad", this.defaultPadding));
  }

  protected get ypad(): number {
    return Math.max(0, this.props.int("ypad", this.defaultPadding));
  }

  protected get isSensitive(): boolean {
    return this.props.flag("sensitive", true) && this.view.isSensitive;
  }

  protected get selectedState(): State {
    return this.view.hasFocus ? "selected" : "active";
  }

  protected fraction(name: string, fallback = 0.5): number {
    return clamp(this.props.float(name, fallback), 0, 1);
  }

  /** The part of `spare` that goes before the content, when that mirrors with the direction. */
  protected mirroredShare(fraction: number, spare: number): number {
    return Math.trunc(this.view.isRtl ? (1 - fraction) * spare : Math.fround(fraction * spare));
  }

  protected topOffset(spare: number): number {
    return Math.max(0, Math.trunc(Math.fround(this.fraction("yalign") * spare)));
  }

  /** Whether an optional attribute applies: giving it turns it on, and its `-set` property may turn it off after. */
  protected isSet(attribute: string, ...spellings: string[]): boolean {
    const switchName = `${attribute}-set`;
    const last = this.props.names.findLast((name) => [attribute, switchName, ...spellings].includes(name));
    return last === switchName ? this.props.flag(switchName, false) : last !== undefined;
  }

  protected color(attribute: string): Color | undefined {
    const typed = `${attribute}-gdk`;
    return this.isSet(attribute, typed) ? (this.props.color(attribute) ?? this.props.color(typed)) : undefined;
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
