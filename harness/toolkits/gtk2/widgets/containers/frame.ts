import { clamp } from "../../../../base/geometry/numbers.ts";
import {
  atLeast,
  inset,
  insetBy,
  outsetBy,
  padded,
  type Rect,
  rect,
  type Size,
} from "../../../../base/geometry/rect.ts";
import type { Shadow } from "../../paint/enums.ts";
import type { WidgetFacts } from "../../paint/painted-widget.ts";
import type { Painter } from "../../paint/painter.ts";
import { CaptionedBin } from "./captioned.ts";
import { shadowOf } from "./shared-properties.ts";
import { borderOn } from "./sides.ts";

/** Between the caption and each end of the gap that it sits in. */
const GAP_MARGIN = 1;
/** The least length of line on each side of the gap. */
const STUB = 2;
const CAPTION_MARGIN = GAP_MARGIN + STUB;

export class Frame extends CaptionedBin {
  get shadow(): Shadow {
    return shadowOf(this, "etched-in");
  }

  override get facts(): WidgetFacts {
    return { shadow: this.shadow };
  }

  get #captionSize(): Size {
    return this.visibleCaption?.request ?? { width: 0, height: 0 };
  }

  /** How much taller the caption is than the frame's top edge. */
  get #headroom(): number {
    return Math.max(0, this.#captionSize.height - this.style.ythickness);
  }

  /** The room inside the shadow. */
  protected get interior(): Rect {
    const { style, borderWidth } = this;
    const framed = inset(this.allocation, borderWidth + style.xthickness, borderWidth + style.ythickness);
    return atLeast(insetBy(framed, borderOn("top", this.#headroom)), 1);
  }

  /** Where the caption starts, unrounded, when it would start at `origin` if aligned left. */
  #captionStart(origin: number): number {
    const align = clamp(this.props.float("label-xalign", 0), 0, 1);
    const spare = this.interior.width - this.#captionSize.width - 2 * CAPTION_MARGIN;
    return Math.fround(origin + Math.fround(spare * (this.isRtl ? Math.fround(1 - align) : align)));
  }

  protected override measure(): Size {
    const { style, borderWidth, childRequest } = this;
    const captionWidth = this.visibleCaption ? this.#captionSize.width + 2 * CAPTION_MARGIN : 0;
    const content = { width: Math.max(captionWidth, childRequest.width), height: this.#headroom + childRequest.height };
    return padded(content, borderWidth + style.xthickness, borderWidth + style.ythickness);
  }

  protected override place(): void {
    const { interior } = this;
    const { width, height } = this.#captionSize;
    this.visibleChild?.allocate(interior);
    this.visibleCaption?.allocate(
      rect(
        Math.floor(this.#captionStart(interior.x + CAPTION_MARGIN)),
        interior.y - this.style.ythickness - this.#headroom,
        Math.min(width, interior.width - 2 * CAPTION_MARGIN),
        height,
      ),
    );
  }

  override paint(painter: Painter): void {
    const { style, state, shadow } = this;
    const { width, height } = this.#captionSize;
    const align = clamp(this.props.float("label-yalign", 0.5), 0, 1);
    const rise = Math.trunc(Math.fround(this.#headroom - Math.fround(align * height)));
    const outline = outsetBy(inset(this.interior, -style.xthickness, -style.ythickness), borderOn("top", rise));
    if (this.caption && align > 0 && align < 1) {
      const gap = {
        gapStart: Math.trunc(this.#captionStart(style.xthickness + STUB)),
        gapWidth: width + 2 * GAP_MARGIN,
      };
      painter.call({ function: "shadow_gap", detail: "frame", state, shadow, rect: outline, gapSide: "top", ...gap });
    } else painter.shadow("frame", state, shadow, outline);
    super.paint(painter);
  }
}
