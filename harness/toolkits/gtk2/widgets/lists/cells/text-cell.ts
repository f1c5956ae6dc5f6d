import { padded, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import {
  type Ellipsize,
  PANGO_SCALE,
  type StyledText,
  type TextLayout,
  toPixels,
} from "../../../../../graphics/text/types.ts";
import type { State } from "../../../../../model/state.ts";
import { cellEllipsize, cellText, cellTextRequest, cellWrapWidth } from "../../../../common/lists/cell-text.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace, type RowLook } from "./cell.ts";

/** An ellipsized cell asks for this many characters at least. */
const FEWEST_CHARACTERS = 3;

export class TextCell extends Cell {
  #unfitted: TextLayout | undefined;

  protected override get defaultPadding(): number {
    return 2;
  }

  protected override get isInteractive(): boolean {
    return this.props.flag("editable", false);
  }

  protected get content(): StyledText {
    return cellText(this.props, this.view.context.report);
  }

  get #ellipsize(): Ellipsize {
    return cellEllipsize(this.props);
  }

  get #wrapWidth(): number | undefined {
    return cellWrapWidth(this.props);
  }

  #layOut(width: number | undefined, look: RowLook): TextLayout {
    const { props, view } = this;
    const foreground = look.selected ? undefined : this.color("foreground");
    const request = cellTextRequest(props, this.content, view.isRtl, foreground && { foreground });
    return view.layoutText({ ...request, width: width === undefined ? undefined : width * PANGO_SCALE });
  }

  /** The text and its padding, before any is cut to fit. */
  get #extent(): Size {
    this.#unfitted ??= this.#layOut(this.#wrapWidth, {});
    const { x, width, height } = this.#unfitted.pixels;
    return padded({ width: x + width, height }, this.xpad, this.ypad);
  }

  protected override measure(): Size {
    const characters = this.props.int("width-chars", -1);
    if (this.#ellipsize === "none" && characters <= 0) return this.#extent;
    const { charWidth } = this.view.context.typesetter.metrics(this.view.style.font);
    const width = 2 * this.xpad + toPixels(charWidth) * Math.max(characters, FEWEST_CHARACTERS);
    return { width, height: this.#extent.height };
  }

  protected override align(area: Rect): Rect {
    const { width, height } = this.measure();
    const share = this.mirroredShare(this.fraction("xalign", 0), area.width - this.#extent.width);
    const overflows = this.#ellipsize === "none" && this.#wrapWidth === undefined;
    const top = this.topOffset(area.height - this.#extent.height);
    return rect(area.x + (overflows ? share : Math.max(0, share)), area.y + top, width, height);
  }

  #state({ selected, hovered }: RowLook): State {
    if (!this.props.flag("sensitive", true)) return "insensitive";
    if (selected) return this.selectedState;
    if (hovered && this.view.state === "prelight") return "prelight";
    return this.view.isSensitive ? "normal" : "insensitive";
  }

  protected override paintContent(painter: Painter, { area, background }: CellPlace, look: RowLook): void {
    const color = look.selected ? undefined : this.color("background");
    if (color) painter.draw((canvas) => canvas.fillRect(background, color));
    const { x, y } = this.align(area);
    const room = area.x + area.width - x - 2 * this.xpad;
    const cutAt = room < 0 ? undefined : room;
    const layout = this.#layOut(this.#ellipsize === "none" ? this.#wrapWidth : cutAt, look);
    painter.layout("cellrenderertext", this.#state(look), layout, { x: x + this.xpad, y: y + this.ypad }, true);
  }
}
