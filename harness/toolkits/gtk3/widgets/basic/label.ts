import { clamp } from "../../../../base/geometry/numbers.ts";
import { enclose, type Point, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { Path } from "../../../../graphics/svg/path.ts";
import { pixelBounds, turnedBounds } from "../../../../graphics/text/rotation.ts";
import {
  ELLIPSIZE_MODES,
  type Ellipsize,
  PANGO_SCALE,
  type TextLayout,
  type TextSpan,
  WRAP_MODES,
} from "../../../../graphics/text/types.ts";
import { alignmentFor, JUSTIFICATIONS } from "../../../common/widgets/justification.ts";
import { selectionBoxes } from "../../../common/widgets/selection.ts";
import { STATE, StyleNode } from "../../css/node.ts";
import { drawBackground, drawOutline, drawText, type PaintTarget } from "../../paint/index.ts";
import { styleSpans, textColor } from "../font.ts";
import {
  type Extent,
  exactly,
  extentOf,
  grown,
  type Measure,
  type Orientation,
  opposite,
  type RequestMode,
} from "../measure.ts";
import { drawCursor } from "../text/cursor.ts";
import { selectionOf } from "../text/selection.ts";
import { type LabelContent, labelContent } from "./label-content.ts";
import { Misc } from "./misc.ts";

/** What a slanted label that can be ellipsized adds to each of its sizes. */
const SLANT_ROOM = 4;

export class Label extends Misc {
  #content: LabelContent = { text: "", spans: [], links: [] };
  readonly #linkNodes: StyleNode[] = [];
  #selectionNode: StyleNode | undefined;

  /** The text as it is drawn in the present allocation. */
  get layout(): TextLayout {
    const room = this.unpadded(this.box.contentBox);
    return this.#set(this.#isFlexible ? (this.#isUpright ? room.height : room.width) * PANGO_SCALE : undefined);
  }

  /** Where `layout` is drawn. */
  get layoutOrigin(): Point {
    const { layout } = this;
    const room = this.unpadded(this.box.contentBox);
    const bounds = pixelBounds(layout.extents, this.#angle);
    const x = Math.floor(room.x + Math.fround(this.xalign * (room.width - bounds.width)));
    const spare = Math.fround((room.height - bounds.height) * this.yalign);
    const y = Math.floor(room.y + (layout.lines.length > 1 ? Math.max(spare, 0) : spare));
    if (this.#angle !== 0) return { x, y };
    const level =
      this.baseline === undefined ? y : this.allocation.y + this.pad("vertical") + this.baseline - baselineOf(layout);
    return { x: x - bounds.x, y: level };
  }

  protected override get focusable(): boolean {
    return this.#isInteractive;
  }

  protected override updateNodes(): void {
    this.#content = labelContent(this);
    const { links, text } = this.#content;
    while (this.#linkNodes.length < links.length) this.#linkNodes.push(new StyleNode("link", [], this.node));
    for (const node of this.#linkNodes) node.state = (this.state & ~(STATE.hover | STATE.active)) | STATE.link;
    const { start, end } = selectionOf(this, text);
    if (start < end && this.#isSelectable) this.#selectionNode ??= new StyleNode("selection", [], this.node);
    // The node keeps the states that the label had when it was selected.
    if (this.#selectionNode)
      Object.assign(this.#selectionNode, { state: this.state & ~STATE.backdrop, visible: start < end });
  }

  protected override chooseRequestMode(): RequestMode {
    if (!this.#wraps) return "constant";
    return this.#isUpright ? "width-for-height" : "height-for-width";
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return grown(this.#measureText(orientation, forSize), 2 * this.pad(orientation));
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    const { layout, layoutOrigin: origin } = this;
    if (layout.text === "") return;
    drawText(target, this.style, layout, origin.x, origin.y);
    const selection = selectionOf(this, layout.text);
    if (this.#selectionNode?.visible) {
      const style = this.context.styles.of(this.#selectionNode);
      const region = selectionBoxes(layout, origin, selection).reduce((path, box) => path.rect(box), new Path());
      target.canvas.clip(region, () => {
        drawBackground(target, style, area);
        drawText(target, style, layout, origin.x, origin.y);
      });
    } else if (this.hasFocus) {
      if (this.#isSelectable) drawCursor(target, this, layout, origin, selection.cursor);
      const link = this.#content.links.find(
        ({ start, end }) => !this.#isSelectable || (start <= selection.cursor && selection.cursor <= end),
      );
      const boxes = link ? selectionBoxes(layout, origin, link) : [];
      if (boxes.length > 0) drawOutline(target, this.style, enclose(boxes));
    }
  }

  #measureText(orientation: Orientation, forSize: number): Measure {
    const angle = this.#angle;
    const acrossLines = this.#isUpright ? "horizontal" : "vertical";
    const isSquare = angle % 90 === 0 && (angle === 0 || this.#ellipsize === "none");
    if (orientation === acrossLines && isSquare && this.#wraps && forSize >= 0) {
      return this.#heightAt(Math.max(1, forSize) - 2 * this.pad(opposite(orientation)));
    }
    const bounds = this.#bounds();
    const turned = (kind: keyof Extent): Rect => turnedBounds(bounds[kind], angle);
    const spare = angle % 90 !== 0 && this.#ellipsize !== "none" ? SLANT_ROOM : 0;
    const side = (axis: Orientation): Extent =>
      extentOf((kind) => Math.ceil(turned(kind)[axis === "horizontal" ? "width" : "height"] / PANGO_SCALE) + spare);
    if (orientation === acrossLines && isSquare)
      return this.#heightAt(side(opposite(orientation))[this.#isUpright ? "minimum" : "natural"]);
    const { minimum, natural } = side(orientation);
    return { minimum: Math.min(minimum, natural), natural: Math.max(minimum, natural) };
  }

  /** The text at its narrowest and as it would like to be, in Pango units. */
  #bounds(): Record<keyof Extent, Rect> {
    const [fewest, most] = [this.props.int("width-chars", -1), this.props.int("max-width-chars", -1)];
    const metrics = fewest >= 0 || most >= 0 ? this.fontMetrics : undefined;
    const character = metrics ? Math.max(metrics.charWidth, metrics.digitWidth) : 0;
    const boundsAt = (width: number | undefined): Rect => {
      const { extents } = this.#set(width);
      return rect(0, 0, Math.max(extents.width, character * fewest), extents.height);
    };
    const whole = boundsAt(undefined);
    if (!this.#isFlexible) return { minimum: whole, natural: whole };
    const minimum = boundsAt(Math.max(0, character * fewest));
    const natural =
      most >= 0 && whole.width > character * most ? boundsAt(Math.max(minimum.width, character * most)) : whole;
    return { minimum: natural.width < minimum.width ? natural : minimum, natural };
  }

  #heightAt(width: number): Measure {
    const layout = this.#set(this.#isFlexible ? width * PANGO_SCALE : undefined);
    const { height } = layout.pixels;
    if (this.#isUpright) return exactly(height);
    return {
      ...exactly(height),
      baseline: exactly(this.#angle === 180 ? height - baselineOf(layout) : baselineOf(layout)),
    };
  }

  #set(width: number | undefined): TextLayout {
    const { props } = this;
    const { text, spans } = this.#content;
    return this.layoutText({
      text,
      // Among attributes that overlap, Pango lets the one that starts last win.
      spans: [...styleSpans(this.style, text), ...this.#linkSpans, ...spans].sort((a, b) => a.start - b.start),
      width: width !== undefined && width >= 0 ? width : undefined,
      ...alignmentFor(props.choice("justify", JUSTIFICATIONS, "left"), this.direction),
      wrap: props.choice("wrap-mode", WRAP_MODES, "word"),
      ellipsize: this.#ellipsize,
      lines: props.int("lines", 1),
      singleParagraph: props.flag("single-line-mode", false),
      angle: this.#angle,
    });
  }

  get #linkSpans(): TextSpan[] {
    return this.#content.links.map((link, index) => {
      const style = this.context.styles.of(this.#linkNodes[index] ?? this.node);
      return { ...link, foreground: textColor(style.get("color")) };
    });
  }

  get #ellipsize(): Ellipsize {
    return this.props.choice("ellipsize", ELLIPSIZE_MODES, "none");
  }

  get #wraps(): boolean {
    return this.props.flag("wrap", false);
  }

  /** Whether the text can be made narrower than it is. */
  get #isFlexible(): boolean {
    return this.#wraps || this.#ellipsize !== "none";
  }

  get #isSelectable(): boolean {
    return this.props.flag("selectable", false);
  }

  get #isInteractive(): boolean {
    return this.#isSelectable || this.#content.links.length > 0;
  }

  get #angle(): number {
    return this.#isInteractive ? 0 : clamp(this.props.double("angle", 0), 0, 360) % 360;
  }

  /** Whether the lines run up or down. */
  get #isUpright(): boolean {
    return this.#angle % 180 === 90;
  }
}

function baselineOf({ lines }: TextLayout): number {
  return Math.trunc((lines[0]?.baseline ?? 0) / PANGO_SCALE);
}
