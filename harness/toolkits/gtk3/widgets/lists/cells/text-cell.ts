import { type Rect, rect } from "../../../../../base/geometry/rect.ts";
import {
  PANGO_SCALE,
  type StyledText,
  type TextLayout,
  type TextSpan,
  toPixels,
} from "../../../../../graphics/text/types.ts";
import {
  cellAccelerator,
  cellEllipsize,
  cellText,
  cellTextRequest,
  cellWrapWidth,
} from "../../../../common/lists/cell-text.ts";
import { drawText, type PaintTarget } from "../../../paint/index.ts";
import { textColor } from "../../font.ts";
import type { Extent } from "../../measure.ts";
import { savedStyle } from "../../saved-style.ts";
import { placeholderColors } from "../../text/entry-line.ts";
import { Cell, type CellPlace } from "./cell.ts";

/** An ellipsized cell asks for this many characters at least. */
const FEWEST_CHARACTERS = 3;

export class TextCell extends Cell {
  override boundsIn(area: Rect): Rect {
    return this.#place(area, this.#layOut(this.#wrappedWidth(area)));
  }

  protected override get defaultPadding(): number {
    return 2;
  }

  protected override get isInteractive(): boolean {
    return this.props.flag("editable", false);
  }

  protected get content(): StyledText {
    return cellText(this.props, this.view.context.report);
  }

  protected override measureWidth(): Extent {
    const { props } = this;
    const text = Math.ceil(this.#layOut().extents.width / PANGO_SCALE);
    const [wanted, most] = [props.int("width-chars", -1), props.int("max-width-chars", -1)];
    const characters = (count: number): number => (count > 0 ? count * toPixels(this.view.fontMetrics.charWidth) : 0);
    const fewest = Math.max(wanted, this.#isCut ? FEWEST_CHARACTERS : 0);
    const least = Math.min(text, fewest > 0 ? characters(fewest) : (cellWrapWidth(props) ?? text));
    const limited = (width: number): number => (most > 0 ? Math.min(width, characters(most)) : width) + 2 * this.xpad;
    return { minimum: limited(least), natural: limited(Math.max(text, characters(wanted))) };
  }

  protected override measureHeight(_variant: unknown, forWidth: number): number {
    return this.#layOut((forWidth - 2 * this.xpad) * PANGO_SCALE).pixels.height + 2 * this.ypad;
  }

  protected override drawContent(target: PaintTarget, { area, background, look, variant }: CellPlace): void {
    const [behind, color] = look.selected ? [] : [this.color("background"), this.color("foreground")];
    if (behind) target.canvas.fillRect(background, behind);
    const wrapped = this.#wrappedWidth(area);
    const { x, y } = this.#place(area, this.#layOut(wrapped));
    const width = this.#isCut ? (area.x + area.width - x - 2 * this.xpad) * PANGO_SCALE : wrapped;
    const layout = this.#layOut(width, color && { foreground: textColor(color) });
    const draw = (): void =>
      drawText(target, savedStyle(this.view, variant), layout, x + this.xpad - layout.pixels.x, y + this.ypad);
    target.canvas.clip(area, color && color.a < 1 ? () => target.canvas.fade(color.a, draw) : draw);
  }

  get #isCut(): boolean {
    return cellEllipsize(this.props) !== "none";
  }

  /** `width` is in Pango units. */
  #layOut(width = -1, colors?: Partial<TextSpan>): TextLayout {
    const { props, view, content } = this;
    const placeholder = this.isInteractive && content.text === "" ? props.string("placeholder-text") : undefined;
    const request =
      placeholder === undefined
        ? cellTextRequest(props, content, view.isRtl, colors)
        : cellTextRequest(props, { text: placeholder, spans: [] }, view.isRtl, placeholderColors(view.style));
    return view.layoutText({ ...request, width: width < 0 ? undefined : width });
  }

  /** Text that wraps takes the cell's width, whatever its `wrap-width` is. */
  #wrappedWidth(area: Rect): number {
    if (cellWrapWidth(this.props) === undefined) return -1;
    return Math.min((area.width - 2 * this.xpad) * PANGO_SCALE, this.#layOut().extents.width);
  }

  /** The text with its padding. */
  #place(area: Rect, { pixels }: TextLayout): Rect {
    const width = Math.min(area.width, pixels.width + 2 * this.xpad);
    const height = Math.min(area.height, pixels.height + 2 * this.ypad);
    const left = this.mirroredShare(this.fraction("xalign", 0), area.width - width);
    return rect(area.x + left, area.y + this.topOffset(area.height - height), width, height);
  }
}

export class AcceleratorCell extends TextCell {
  protected override get content(): StyledText {
    return cellAccelerator(this.props) ?? super.content;
  }
}
