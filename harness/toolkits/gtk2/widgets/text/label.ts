import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { enclose, type Point, padded, type Size } from "../../../../base/geometry/rect.ts";
import { pixelBounds } from "../../../../graphics/text/rotation.ts";
import {
  ELLIPSIZE_MODES,
  type Ellipsize,
  PANGO_SCALE,
  type TextLayout,
  type TextRequest,
  toPixels,
  WRAP_MODES,
} from "../../../../graphics/text/types.ts";
import { cursorPlace } from "../../../common/text/cursor-place.ts";
import { alignmentFor, JUSTIFICATIONS } from "../../../common/widgets/justification.ts";
import { readSelection, selectionBoxes } from "../../../common/widgets/selection.ts";
import type { Painter } from "../../paint/painter.ts";
import { SCREEN } from "../context.ts";
import { Misc } from "../misc.ts";
import { paintCursor } from "./cursor.ts";
import { isMeasuredTwice, labelContent } from "./label-content.ts";
import { drawHighlight, selectionColors } from "./selection.ts";

/** A wrapping label with no width of its own is at most as wide as this sentence. */
const LONGEST_LINE = "This long string gives a good enough length for any line to have.";
const FEWEST_CHARACTERS = 3;

export class Label extends Misc {
  /** The text as it is drawn in the present allocation. */
  get layout(): TextLayout {
    return this.#set(this.#drawnWidth);
  }

  /** Where `layout` is drawn. Text that does not fit keeps its start in view. */
  get layoutOrigin(): Point {
    const { layout, allocation, xpad, ypad, requisition } = this;
    const shown = Math.min(layout.pixels.width, this.#drawnWidth === undefined ? Infinity : toPixels(this.#drawnWidth));
    const width = this.#ellipsize !== "none" || this.#widthChars > 0 ? shown + 2 * xpad : requisition.width;
    const { x, y } = this.contentOrigin({ width, height: requisition.height });
    const left = this.isRtl ? Math.min(x, allocation.x + allocation.width - xpad) : Math.max(x, allocation.x + xpad);
    return { x: left - layout.pixels.x, y: layout.lines.length > 1 ? Math.max(y, allocation.y + ypad) : y };
  }

  protected override get focusable(): boolean {
    return this.#isInteractive;
  }

  protected override measure(): Size {
    if (this.#angle !== 0) return padded(pixelBounds(this.#set(undefined).extents, this.#angle), this.xpad, this.ypad);
    const { extents } = this.#set(this.#ellipsize === "none" ? this.#wrapWidth : this.allocation.width * PANGO_SCALE);
    const counted = this.#ellipsize !== "none" || this.#countsCharacters;
    const fixed = counted || this.#wraps ? this.props.int("width-request", -1) : -1;
    const width = fixed > 0 ? fixed : toPixels(counted ? this.#characterWidth : extents.width);
    if (!this.props.flag("single-line-mode", false))
      return padded({ width, height: toPixels(extents.height) }, this.xpad, this.ypad);
    const { ascent, descent } = this.context.typesetter.metrics(this.style.font);
    return padded({ width, height: toPixels(ascent + descent) }, this.xpad, this.ypad);
  }

  /** A shortened label is first measured with no room, as an ellipsis alone, which may be lower than its text. */
  protected override place(): void {
    if (this.#ellipsize === "none" || this.measure().height === this.requisition.height) return;
    if (isMeasuredTwice(this)) this.queueResize();
  }

  override paint(painter: Painter): void {
    const { layout, layoutOrigin: origin } = this;
    if (layout.text === "") return;
    painter.layout("label", this.state, layout, origin);
    if (this.#isInteractive) this.#paintSelection(painter, layout, origin);
  }

  #paintSelection(painter: Painter, layout: TextLayout, origin: Point): void {
    const selection = readSelection(this.props, layout.text);
    if (selection.start < selection.end) {
      const [boxes, colors] = [selectionBoxes(layout, origin, selection), selectionColors(this)];
      painter.draw((canvas) => drawHighlight(canvas, layout, origin, boxes, colors));
    } else if (this.hasFocus) {
      const selectable = this.props.flag("selectable", false);
      if (selectable) paintCursor(painter.unclipped, this.style, cursorPlace(layout, origin, selection.cursor));
      const { cursor } = selection;
      const link = labelContent(this).links.find(({ start, end }) => !selectable || (start <= cursor && cursor <= end));
      const boxes = link ? selectionBoxes(layout, origin, link) : [];
      if (boxes.length > 0) painter.focus("label", this.state, enclose(boxes));
    }
  }

  #set(width: number | undefined): TextLayout {
    const { props } = this;
    const { text, spans } = labelContent(this);
    const request: Omit<TextRequest, "font" | "direction"> = {
      text,
      spans,
      width,
      ...alignmentFor(props.choice("justify", JUSTIFICATIONS, "left"), this.direction),
      wrap: props.choice("wrap-mode", WRAP_MODES, "word"),
      ellipsize: this.#ellipsize,
      singleParagraph: props.flag("single-line-mode", false),
      angle: this.#angle,
    };
    return this.layoutText(request);
  }

  get #ellipsize(): Ellipsize {
    return this.props.choice("ellipsize", ELLIPSIZE_MODES, "none");
  }

  get #wraps(): boolean {
    return this.props.flag("wrap", false);
  }

  get #widthChars(): number {
    return this.props.int("width-chars", -1);
  }

  get #countsCharacters(): boolean {
    return this.#widthChars > 0 || this.props.int("max-width-chars", -1) > 0;
  }

  get #isInteractive(): boolean {
    const { props } = this;
    return props.flag("selectable", false) || (props.flag("use-markup", false) && labelContent(this).links.length > 0);
  }

  get #angle(): number {
    const angle = clamp(this.props.double("angle", 0), 0, 360);
    return angle === 0 || this.#wraps || this.#ellipsize !== "none" || this.#isInteractive ? 0 : angle;
  }

  /** In Pango units, like the widths below. */
  get #characterWidth(): number {
    const { charWidth, digitWidth } = this.context.typesetter.metrics(this.style.font);
    const widthOf = (count: number): number => Math.max(charWidth, digitWidth) * Math.max(count, FEWEST_CHARACTERS);
    if (this.#widthChars >= 0) return widthOf(this.#widthChars);
    return Math.min(this.#set(undefined).extents.width, widthOf(this.props.int("max-width-chars", -1)));
  }

  get #drawnWidth(): number | undefined {
    if (this.#ellipsize !== "none") {
      const room = (this.allocation.width - 2 * this.xpad) * PANGO_SCALE;
      return room >= 0 && this.#set(undefined).extents.width > room ? room : undefined;
    }
    // A fault of GTK's: measuring a label by `max-width-chars` alone undoes its wrapping.
    const forgotten = this.#countsCharacters && this.#widthChars < 0 && this.props.int("width-request", -1) <= 0;
    return forgotten ? undefined : this.#wrapWidth;
  }

  get #wrapWidth(): number | undefined {
    if (!this.#wraps) return undefined;
    const fixed = this.props.int("width-request", -1);
    if (fixed > 0) return fixed * PANGO_SCALE;
    const longest = this.#set(undefined).extents.width;
    const limit = this.#countsCharacters ? this.#characterWidth : this.layoutText({ text: LONGEST_LINE }).extents.width;
    return this.#balance(this.#set(Math.min(longest, limit, half(PANGO_SCALE * (SCREEN.width + 1)))), longest);
  }

  /** Tries two narrower widths that would make the lines more even, and takes one that adds no line. */
  #balance({ extents, lines }: TextLayout, longest: number): number {
    const even = Math.ceil(longest / lines.length);
    if (even >= extents.width) return extents.width;
    const tried = [even, half(even + extents.width)].map((width) => this.#set(width).extents);
    return (tried.find(({ height }) => height <= extents.height) ?? extents).width;
  }
}
