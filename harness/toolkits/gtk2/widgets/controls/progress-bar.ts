import { clamp, div } from "../../../../base/geometry/numbers.ts";
import {
  inset,
  isEmpty,
  mirror,
  padded,
  type Rect,
  rect,
  type Size,
  transpose,
} from "../../../../base/geometry/rect.ts";
import { ELLIPSIZE_MODES, type Ellipsize, PANGO_SCALE, toPixels } from "../../../../graphics/text/types.ts";
import { PROGRESS_ORIENTATIONS, type ProgressOrientation } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { adjustmentOf } from "../scrollable.ts";
import { Widget } from "../widget.ts";
import { blockCount, ProgressStatus } from "./progress-status.ts";

/** Text that may be cut asks for room for this many characters. */
const ELLIPSIZED_CHARACTERS = 3;
/** Where the moving block rests before the first pulse: the default style's thickness, whatever the theme's is. */
const ACTIVITY_START = 2;
const SHORTEST_ACTIVITY_BLOCK = 2;

export class ProgressBar extends Widget {
  #readStatus: ProgressStatus | undefined;

  get #status(): ProgressStatus {
    this.#readStatus ??= new ProgressStatus(this.props, () => adjustmentOf(this, "adjustment"));
    return this.#readStatus;
  }

  get #orientation(): ProgressOrientation {
    return this.props.choice("orientation", PROGRESS_ORIENTATIONS, "left-to-right");
  }

  get #vertical(): boolean {
    return this.#orientation === "bottom-to-top" || this.#orientation === "top-to-bottom";
  }

  /** Whether it fills from the right or from the bottom. */
  get #reversed(): boolean {
    if (this.#vertical) return this.#orientation === "bottom-to-top";
    return (this.#orientation === "right-to-left") !== this.isRtl;
  }

  get #ellipsize(): Ellipsize {
    return this.props.choice("ellipsize", ELLIPSIZE_MODES, "none");
  }

  override get hasWindow(): boolean {
    return true;
  }

  override get facts(): WidgetFacts {
    const { fraction, pulsing } = this.#status;
    return { progress: { orientation: this.#orientation, fraction, pulsing } };
  }

  get #textSize(): Size {
    const status = this.#status;
    if (!status.showsText || status.discrete) return { width: 0, height: 0 };
    const { width, height } = this.layoutText({ text: status.text(1) }).pixels;
    if (this.#ellipsize === "none") return { width, height };
    const { charWidth } = this.context.typesetter.metrics(this.style.font);
    return { width: ELLIPSIZED_CHARACTERS * toPixels(charWidth), height };
  }

  protected override measure(): Size {
    const { style } = this;
    const { width, height } = padded(this.#textSize, style.xthickness, style.ythickness);
    const least = `min-${this.#vertical ? "vertical" : "horizontal"}-bar`;
    return {
      width: Math.max(width + style.number("xspacing"), style.number(`${least}-width`)),
      height: Math.max(height + style.number("yspacing"), style.number(`${least}-height`)),
    };
  }

  #turn(box: Rect): Rect {
    return this.#vertical ? transpose(box) : box;
  }

  /** The room inside the trough's edge, laid down. */
  get #track(): Rect {
    return this.#turn(inset(this.allocation, this.style.xthickness, this.style.ythickness));
  }

  /** A stretch of the track, measured from the end where it starts to fill. */
  #stretch(from: number, to: number): Rect {
    const track = this.#track;
    const box = rect(track.x + from, track.y, to - from, track.height);
    return this.#reversed ? mirror(box, track) : box;
  }

  get #activityStart(): number {
    if (!this.#status.pulsesEarly) return ACTIVITY_START;
    const { names } = this.props;
    const edge = this.#vertical ? this.style.ythickness : this.style.xthickness;
    const backwards = names.indexOf("orientation") < names.indexOf("activity-mode") ? this.#reversed : this.isRtl;
    if (backwards) return Math.max(ACTIVITY_START, edge);
    // The block bounces off the far end of a bar that is still one pixel long, if that has any inside.
    return edge <= 1 ? 1 - edge - SHORTEST_ACTIVITY_BLOCK : ACTIVITY_START;
  }

  get #activityBlock(): Rect {
    const { x, width } = this.#turn(this.allocation);
    const length = Math.max(SHORTEST_ACTIVITY_BLOCK, div(width, blockCount(this.props, "activity-blocks", 5)));
    return { ...this.#track, x: x + this.#activityStart, width: length };
  }

  override paint(painter: Painter): void {
    const { allocation } = this;
    painter.inWindow(allocation, undefined, (inside) =>
      inside.offscreen(allocation, (pixmap) => {
        pixmap.flatBox("trough", "normal", "none", { ...allocation, width: -1, height: -1 });
        // GTK clears its pixmap once and draws each update over the last, so translucent edges build up.
        // This is a bar that has been updated once.
        this.#paintContent(pixmap);
        this.#paintContent(pixmap);
      }),
    );
  }

  #paintContent(painter: Painter): void {
    const { pulsing, discrete, fraction, blocks, litBlocks, showsText } = this.#status;
    const room = this.#track.width;
    painter.box("trough", "normal", "in", this.allocation);
    if (discrete && !pulsing) {
      for (let block = 0; block < litBlocks; block++) {
        this.#paintBar(painter, this.#stretch(div(block * room, blocks), div((block + 1) * room, blocks)));
      }
      return;
    }
    const bar = pulsing ? this.#activityBlock : this.#stretch(0, Math.trunc(room * fraction));
    if (bar.width > 0) this.#paintBar(painter, bar);
    if (showsText) this.#paintText(painter, bar);
  }

  #paintBar(painter: Painter, bar: Rect): void {
    const box = this.#turn(bar);
    painter.call({ function: "box", detail: "bar", state: "prelight", shadow: "out", rect: box, area: box });
  }

  /** The text is drawn in pieces, since it has another colour over the bar. */
  #paintText(painter: Painter, bar: Rect): void {
    const { allocation, style } = this;
    const ellipsize = this.#ellipsize;
    const width = ellipsize === "none" ? undefined : allocation.width * PANGO_SCALE;
    const text = this.layoutText({ text: this.#status.text(this.#status.fraction), ellipsize, width });
    const xalign = this.#alignment("text-xalign");
    const origin = {
      x:
        allocation.x +
        aligned(allocation.width - text.pixels.width, style.xthickness, this.isRtl ? 1 - xalign : xalign),
      y:
        allocation.y +
        aligned(allocation.height - text.pixels.height, style.ythickness, this.#alignment("text-yalign")),
    };
    const track = this.#track;
    const before = { ...track, width: bar.x - track.x };
    const after = { ...track, x: bar.x + bar.width, width: track.width - before.width - bar.width };
    for (const piece of [...[before, after].filter((box) => !isEmpty(box)), bar]) {
      painter.call({
        function: "layout",
        detail: "progressbar",
        state: piece === bar ? "prelight" : "normal",
        layout: text,
        useText: false,
        rect: rect(origin.x, origin.y, 0, 0),
        area: this.#turn(piece),
      });
    }
  }

  #alignment(name: string): number {
    return clamp(this.props.float(name, 0.5), 0, 1);
  }
}

/** The offset of text that keeps a pixel clear of the trough's edge. GTK works it out in single precision. */
function aligned(spare: number, thickness: number, alignment: number): number {
  const edge = thickness + 1;
  return Math.trunc(Math.fround(edge + Math.fround(Math.fround(alignment) * (spare - 2 * edge))));
}
