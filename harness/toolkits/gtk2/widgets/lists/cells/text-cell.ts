import { padded, type Rect, rect, type Size } from "../../../../../base/geometry/rect.ts";
import { parseFontDescription } from "../../../../../graphics/text/font-description.ts";
import { parseMarkup } from "../../../../../graphics/text/markup.ts";
import {
  ELLIPSIZE_MODES,
  type Ellipsize,
  type FontDescription,
  PANGO_SCALE,
  type StyledText,
  type TextLayout,
  type TextSpan,
  toPixels,
  UNDERLINES,
  WRAP_MODES,
} from "../../../../../graphics/text/types.ts";
import type { State } from "../../../../../model/state.ts";
import type { Painter } from "../../../paint/painter.ts";
import { Cell, type CellPlace, type RowLook } from "./cell.ts";

const ALIGNMENTS = ["left", "center", "right"] as const;
const SLANTS = ["normal", "oblique", "italic"] as const;
const VARIANTS = ["normal", "small-caps"] as const;
const CONDENSED = ["ultra-condensed", "extra-condensed", "condensed", "semi-condensed"];
const STRETCHES = [...CONDENSED, "normal", "semi-expanded", "expanded", "extra-expanded", "ultra-expanded"];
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
    const { props } = this;
    const source = props.names.findLast((name) => name === "text" || name === "markup");
    const options = { report: this.view.context.report, at: props.position("markup") };
    const markup = source === "markup" ? parseMarkup(props.string(source) ?? "", options) : undefined;
    return markup?.valid ? markup : { text: props.string("text") ?? "", spans: [] };
  }

  get #ellipsize(): Ellipsize {
    return this.isSet("ellipsize") ? this.props.choice("ellipsize", ELLIPSIZE_MODES, "none") : "none";
  }

  get #wrapWidth(): number | undefined {
    const width = this.props.int("wrap-width", -1);
    return width < 0 ? undefined : width;
  }

  get #font(): FontDescription {
    const { props } = this;
    const whole = props.string("font") ?? props.string("font-desc");
    const size = props.int("size", Math.trunc(props.double("size-points", 0) * PANGO_SCALE));
    const family = props.string("family");
    return {
      ...(whole !== undefined && parseFontDescription(whole)),
      ...(this.isSet("family") && family !== undefined && { family }),
      ...(this.isSet("style") && { style: props.choice("style", SLANTS, "normal") }),
      ...(this.isSet("variant") && { variant: props.choice("variant", VARIANTS, "normal") }),
      ...(this.isSet("weight") && { weight: props.int("weight", 400) }),
      ...(this.isSet("stretch") && { stretch: props.choice("stretch", STRETCHES, "normal") }),
      ...(this.isSet("size", "size-points") && size > 0 && { size, absolute: false }),
    };
  }

  #ownSpan(end: number, { selected }: RowLook): TextSpan {
    const { props } = this;
    const foreground = selected ? undefined : this.color("foreground");
    const underline = this.isSet("underline") ? props.choice("underline", UNDERLINES, "none") : "none";
    return {
      start: 0,
      end,
      font: this.#font,
      ...(foreground && { foreground }),
      ...(underline !== "none" && { underline }),
      ...(this.isSet("strikethrough") && { strikethrough: props.flag("strikethrough", false) }),
      ...(this.isSet("scale") && { scale: props.double("scale", 1) }),
      ...(this.isSet("rise") && { rise: props.int("rise", 0) }),
    };
  }

  #layOut(width: number | undefined, look: RowLook): TextLayout {
    const { props, view } = this;
    const { text, spans } = this.content;
    const natural = view.isRtl ? "right" : "left";
    return view.layoutText({
      text,
      // The cell's attributes win over markup that starts with the text, and lose to markup that starts later.
      spans: [...spans, this.#ownSpan(text.length, look)].sort((a, b) => a.start - b.start),
      width: width === undefined ? undefined : width * PANGO_SCALE,
      wrap: this.#wrapWidth === undefined ? "char" : props.choice("wrap-mode", WRAP_MODES, "char"),
      ellipsize: this.#ellipsize,
      align: this.isSet("align", "alignment") ? props.choice("alignment", ALIGNMENTS, "left") : natural,
      singleParagraph: props.flag("single-paragraph-mode", false),
    });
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
