import { half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect, transpose } from "../../../../base/geometry/rect.ts";
import type { PaintCall } from "../../paint/calls.ts";
import type { Side } from "../../paint/enums.ts";
import type { EngineOption } from "../../rc/engine-syntax.ts";
import type { DrawContext } from "../engine.ts";
import { isHorizontal, thicknessAt } from "../kit/bevel.ts";
import type { Conditions } from "./conditions.ts";
import { type Match, matchRule } from "./match.ts";
import type { Picture } from "./picture.ts";
import type { ImageRule } from "./rule.ts";
import { SLOTS, type Slot } from "./slots.ts";
import { drawStretched, MIDDLE } from "./stretch.ts";

/** What may differ in an engine that is derived from pixmap. */
export interface Flavor {
  readonly image: EngineOption<ImageRule>;
  /** The picture to draw in `box` for one slot of a rule, if any. */
  picture(match: Match, slot: Slot, context: DrawContext, box: Rect): Picture | undefined;
}

type GapCall = PaintCall<"box_gap" | "shadow_gap">;

const PARTS_ALONG: Record<Side, readonly number[]> = {
  top: [0, 1, 2],
  bottom: [6, 7, 8],
  left: [0, 3, 6],
  right: [2, 5, 8],
};

/** The stretch of the gap's side from `start` to `end`, or to the corner. */
function strip({ rect: box, gapSide }: GapCall, thickness: number, start: number, end?: number): Rect {
  const frame = isHorizontal(gapSide) ? box : transpose(box);
  const y = gapSide === "top" || gapSide === "left" ? frame.y : frame.y + frame.height - thickness;
  const along = rect(frame.x + start, y, (end ?? frame.width) - start, thickness);
  return isHorizontal(gapSide) ? along : transpose(along);
}

/** Draws one paint call with a style's image rules. Each public method returns whether a rule applied. */
export class RulePainter {
  readonly #flavor: Flavor;
  readonly #context: DrawContext;
  readonly #area: Rect | undefined;

  constructor(flavor: Flavor, context: DrawContext, { area }: PaintCall) {
    this.#flavor = flavor;
    this.#context = context;
    this.#area = area;
  }

  /** A picture and its overlay. A shadow has neither an overlay nor a middle. */
  box(conditions: Conditions, box: Rect): boolean {
    const orientation = box.height > box.width ? "vertical" : "horizontal";
    const match = this.#match({ orientation, direction: this.#context.widget.direction, ...conditions });
    if (!match) return false;
    const hollow = conditions.function === "shadow";
    this.#draw(match, SLOTS.background, box, hollow ? [MIDDLE] : []);
    if (!hollow) this.#draw(match, SLOTS.overlay, box);
    return true;
  }

  line(conditions: Conditions, box: Rect): boolean {
    const match = this.#match(conditions);
    if (match) this.#draw(match, SLOTS.background, box);
    return match !== undefined;
  }

  /** A picture, and three more along the side with the gap. The first of those sets how thick they all are. */
  gapped(call: GapCall): boolean {
    const { detail, state, shadow, gapSide, gapStart, gapWidth } = call;
    const match = this.#match({ function: call.function, detail, state, shadow, gapSide });
    if (!match) return false;
    this.#draw(
      match,
      SLOTS.background,
      call.rect,
      call.function === "box_gap" ? [] : [MIDDLE, ...PARTS_ALONG[gapSide]],
    );
    const first = this.#flavor.picture(match, SLOTS.gapStart, this.#context, call.rect)?.bitmap;
    const thickness = first?.[isHorizontal(gapSide) ? "height" : "width"] ?? thicknessAt(this.#context.style, gapSide);
    this.#draw(match, SLOTS.gapStart, strip(call, thickness, 0, gapStart));
    this.#draw(match, SLOTS.gap, strip(call, thickness, gapStart, gapStart + gapWidth));
    this.#draw(match, SLOTS.gapEnd, strip(call, thickness, gapStart + gapWidth));
    return true;
  }

  #match(conditions: Conditions): Match | undefined {
    return matchRule(this.#context.style, this.#flavor.image, conditions);
  }

  #draw(match: Match, slot: Slot, box: Rect, omit?: readonly number[]): void {
    const picture = this.#flavor.picture(match, slot, this.#context, box);
    if (!picture) return;
    const { canvas, window } = this.#context;
    const { bitmap } = picture;
    if (picture.stretch) drawStretched({ canvas, window, clip: this.#area ?? window }, picture, box, omit);
    else if (slot === SLOTS.overlay) {
      canvas.image(bitmap, box.x + half(box.width - bitmap.width), box.y + half(box.height - bitmap.height));
    } else canvas.tile(bitmap, this.#area ?? box, window); // GTK tiles all that is exposed, not only the box.
  }
}
