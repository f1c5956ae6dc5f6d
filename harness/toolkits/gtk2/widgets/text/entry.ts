import type { Color } from "../../../../base/color/color.ts";
import { clamp, half, sum } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  type Border,
  contains,
  inset,
  insetBy,
  isEmpty,
  mirror,
  NO_BORDER,
  type Point,
  type Rect,
  rect,
  type Size,
  translate,
} from "../../../../base/geometry/rect.ts";
import type { Bitmap } from "../../../../graphics/images/bitmap.ts";
import type { Canvas } from "../../../../graphics/svg/canvas.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { PANGO_SCALE, type TextLayout, toPixels } from "../../../../graphics/text/types.ts";
import type { State } from "../../../../model/state.ts";
import { cursorPlace } from "../../../common/text/cursor-place.ts";
import { givenText, scrollOffset, shownText, textTop } from "../../../common/text/entry-text.ts";
import { readSelection, selectionBoxes } from "../../../common/widgets/selection.ts";
import { SHADOWS } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { Widget } from "../widget.ts";
import { paintBlockCursor, paintCursor } from "./cursor.ts";
import { fitIcon, ICON_SLOTS, type IconSlot, iconInState, iconWidth, loadIcon, paintCentred } from "./entry-icons.ts";
import { drawHighlight, selectionColors } from "./selection.ts";

const DEFAULT_TEXT_WIDTH = 150;
const DEFAULT_INNER_BORDER = 2;

export class Entry extends Widget {
  /** A combo box sets this, so that its entry is as tall as its button. */
  fillsAllocation = false;
  #hoveredIcon: string | undefined;

  override get hasWindow(): boolean {
    return true;
  }

  protected override get focusable(): boolean {
    return true;
  }

  override get facts(): WidgetFacts {
    return { hasFrame: this.hasFrame };
  }

  override hover(part?: string): void {
    if (part === undefined) super.hover();
    this.#hoveredIcon = part;
  }

  protected get text(): string {
    return givenText(this);
  }

  protected get hasFrame(): boolean {
    return this.props.flag("has-frame", true);
  }

  /** The room for a focus line outside the frame. */
  get #focusRoom(): number {
    return this.style.flag("interior-focus") ? 0 : this.style.number("focus-line-width");
  }

  get #edge(): Point {
    const [x, y] = this.hasFrame ? [this.style.xthickness, this.style.ythickness] : [0, 0];
    return { x: x + this.#focusRoom, y: y + this.#focusRoom };
  }

  get #innerBorder(): Border {
    const { props, style } = this;
    const side = (name: string): number => props.int(`inner-border-${name}`, DEFAULT_INNER_BORDER);
    const themed = props.has("inner-border-left") ? undefined : style.border("inner-border");
    return themed ?? { left: side("left"), right: side("right"), top: side("top"), bottom: side("bottom") };
  }

  /** The width of an entry whose text takes `textWidth`. */
  protected widthAround(textWidth: number): number {
    const { left, right } = this.#innerBorder;
    return textWidth + 2 * this.#edge.x + left + right;
  }

  protected override measure(): Size {
    const { ascent, descent, charWidth, digitWidth } = this.context.typesetter.metrics(this.style.font);
    const { left, top, bottom } = this.#innerBorder;
    const characters = this.props.int("width-chars", -1);
    const characterWidth = Math.ceil(Math.max(charWidth, digitWidth) / PANGO_SCALE);
    const width = this.widthAround(characters < 0 ? DEFAULT_TEXT_WIDTH : characters * characterWidth);
    const icons = sum(ICON_SLOTS.map((slot) => iconWidth(this, loadIcon(this, slot), left)));
    return {
      width: icons > width ? width + icons : width,
      height: toPixels(ascent + descent) + 2 * this.#edge.y + top + bottom,
    };
  }

  /** An entry keeps its own height, in the middle of its allocation. */
  protected get window(): Rect {
    const { x, y, width, height } = this.allocation;
    if (this.fillsAllocation) return this.allocation;
    return atLeast(rect(x, y + half(height - this.request.height), width, this.request.height), 1);
  }

  /** What the frame surrounds: the text and the icons. */
  protected get field(): Rect {
    const { window } = this;
    const edge = this.#edge;
    const height = this.request.height - 2 * edge.y;
    return rect(window.x + edge.x, window.y + half(window.height) - half(height), window.width - 2 * edge.x, height);
  }

  /** GTK draws a few things too high while there is a focus line outside the frame. */
  protected get liftedField(): Rect {
    return translate(this.field, 0, this.hasFocus ? -this.#focusRoom : 0);
  }

  protected get windowColor(): Color {
    return this.style.base(this.state);
  }

  /** With `state-hint`, the engine is told of the focus through the state. */
  protected hintedState(otherwise: State): State {
    if (this.state === otherwise && !this.hasFocus) return otherwise;
    if (!this.style.flag("state-hint")) return otherwise;
    return this.hasFocus ? "active" : this.state;
  }

  override paint(painter: Painter): void {
    painter.inWindow(this.window, this.windowColor, (inside) => this.paintWindow(inside));
  }

  protected paintWindow(painter: Painter): void {
    const { field, window } = this;
    const focusRoom = this.hasFocus ? this.#focusRoom : 0;
    if (!contains(field, window))
      painter.shadow(
        "entry",
        this.hintedState("normal"),
        this.props.choice("shadow-type", SHADOWS, "in"),
        inset(window, focusRoom),
      );
    this.#paintProgress(painter);
    if (this.hasFocus && !this.style.flag("interior-focus")) painter.focus("entry", this.state, window);
    const icons = ICON_SLOTS.map((slot) => loadIcon(this, slot));
    const [before = 0, after = 0] = icons.map((icon) => iconWidth(this, icon, this.#innerBorder.left));
    const slice = (from: number, width: number): Rect => {
      const box = rect(field.x + from, field.y, width, field.height);
      return atLeast(this.isRtl ? mirror(box, field) : box, 1);
    };
    painter.inWindow(slice(before, field.width - before - after), this.windowColor, (inside) =>
      this.#paintTextArea(inside),
    );
    if (icons[0]) this.#paintIcon(painter, "primary-icon", icons[0], slice(0, before));
    if (icons[1]) this.#paintIcon(painter, "secondary-icon", icons[1], slice(field.width - after, after));
  }

  #paintIcon(painter: Painter, slot: IconSlot, icon: Bitmap, box: Rect): void {
    painter.inWindow(box, this.windowColor, (inside) => {
      inside.flatBox("entry_bg", this.state, "none", box);
      this.#paintProgress(inside);
      const fitted = fitIcon(icon, box, this.#innerBorder.left);
      if (box.height > 1) paintCentred(inside, iconInState(this, slot, fitted, this.#hoveredIcon === slot), box);
    });
  }

  get #progress(): Rect | undefined {
    const fraction = clamp(this.props.double("progress-fraction", 0), 0, 1);
    if (fraction === 0) return undefined;
    const trough = insetBy(
      inset(this.liftedField, -this.#focusRoom),
      this.style.border("progress-border") ?? NO_BORDER,
    );
    const bar = { ...trough, width: Math.floor(fraction * trough.width + 0.5) };
    if (isEmpty(bar)) return undefined;
    return this.isRtl ? mirror(bar, trough) : bar;
  }

  get #progressState(): State {
    return this.props.flag("sensitive", true) ? "selected" : "insensitive";
  }

  #paintProgress(painter: Painter): void {
    const bar = this.#progress;
    if (bar) painter.box("entry-progress", this.#progressState, "out", bar);
  }

  #paintTextArea(painter: Painter): void {
    const { props, style } = this;
    painter.flatBox("entry_bg", this.hintedState(this.state), "none", painter.window);
    this.#paintProgress(painter);
    const inner = insetBy(painter.window, this.#innerBorder);
    const text = shownText(this.props, this.text, {
      code: () => this.style.number("invisible-char"),
      fontHas: (mask) => this.context.typesetter.hasCharacter(this.style.font, mask),
    });
    const layout = this.layoutText({ text, singleParagraph: true });
    const { start, end, cursor } = readSelection(props, layout.text);
    const origin = {
      x: inner.x - scrollOffset(layout, cursor, Math.max(0, inner.width), clamp(props.float("xalign", 0), 0, 1)),
      y:
        inner.y +
        textTop(layout, this.context.typesetter.metrics(style.font), insetBy(this.field, this.#innerBorder).height),
    };
    this.#paintText(painter, layout, origin);
    if (start < end && this.isSensitive) {
      const [boxes, colors] = [selectionBoxes(layout, origin, { start, end }), selectionColors(this)];
      painter.draw((canvas) => drawHighlight(canvas, layout, origin, boxes, colors));
    } else if (this.hasFocus) {
      const drawn = props.flag("overwrite-mode", false) && paintBlockCursor(painter, this, layout, origin, cursor);
      if (!drawn)
        paintCursor(painter, style, { ...cursorPlace(layout, origin, cursor), y: inner.y, height: inner.height });
    }
  }

  /** Text changes colour where it crosses the progress bar. */
  #paintText(painter: Painter, layout: TextLayout, { x, y }: Point): void {
    if (layout.text === "") return;
    const bar = this.#progress;
    const inColor = (color: Color) => (canvas: Canvas) => layout.draw(canvas, x, y, color);
    const plain = inColor(this.style.text(this.state));
    if (!bar) {
      painter.draw(plain);
      return;
    }
    const overBar = inColor(this.style.fg(this.#progressState));
    painter.draw((canvas) => {
      canvas.clip(Path.rect(painter.window).rect(bar), () => plain(canvas), "evenodd");
      canvas.clip(bar, () => overBar(canvas));
    });
  }
}
