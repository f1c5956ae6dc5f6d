import { formatFixed } from "../../../../base/geometry/decimals.ts";
import { clamp, half } from "../../../../base/geometry/numbers.ts";
import { type Rect, rect } from "../../../../base/geometry/rect.ts";
import { ELLIPSIZE_MODES, type Ellipsize, PANGO_SCALE, toPixels } from "../../../../graphics/text/types.ts";
import { StyleNode } from "../../css/node.ts";
import { drawText, type PaintTarget } from "../../paint/index.ts";
import { CssBox } from "../css-box.ts";
import { fontOf } from "../font.ts";
import { along, exactly, largestOf, type Measure, NOTHING, type Orientation, opposite, totalOf } from "../measure.ts";
import { orientationOf, showOrientation } from "../orientation.ts";
import { Widget } from "../widget.ts";
import { isSetBefore } from "../written-order.ts";
import { nodeText, textExtent } from "./node-text.ts";
import { fromStart } from "./range-geometry.ts";

const SHORTEST_TEXT = 3;

export class ProgressBar extends Widget {
  readonly #text = new CssBox(this.context, new StyleNode("text", [], this.node), {
    measure: (orientation) => this.#measureText(orientation),
    draw: (target, area) => this.#drawText(target, area),
  });
  readonly #trough: CssBox = new CssBox(this.context, new StyleNode("trough", [], this.node), {
    measure: (orientation) => this.#usualSize(this.#trough, orientation),
    place: (area) => this.#placeProgress(area),
    draw: (target) => this.#progress.draw(target),
  });
  readonly #progress: CssBox = new CssBox(this.context, new StyleNode("progress", [], this.#trough.node), {
    measure: (orientation) =>
      orientation === this.#orientation ? NOTHING : this.#usualSize(this.#progress, orientation),
  });

  protected override updateNodes(): void {
    const { props } = this;
    const isFull = this.#fraction >= 1;
    showOrientation(this.node, this.#orientation);
    for (const { node } of [this.#text, this.#trough, this.#progress]) node.state = this.state;
    this.#text.node.visible = props.flag("show-text", false);
    this.#trough.node.setClass("empty", this.#fraction <= 0);
    this.#trough.node.setClass("full", isFull);
    // GTK looks at which ends the bar touches only when it is turned or inverted.
    const turns = [this.#orientation === "vertical" && "orientation", props.flag("inverted", false) && "inverted"];
    const touchesBoth = isFull && turns.some((turn) => turn && isSetBefore(props, "fraction", turn));
    const [start, end] = this.#orientation === "horizontal" ? ["left", "right"] : ["top", "bottom"];
    this.#progress.node.setClass(start, touchesBoth || !this.#isInverted);
    this.#progress.node.setClass(end, touchesBoth || this.#isInverted);
  }

  protected override measureContent(orientation: Orientation): Measure {
    const sizes = [this.#text, this.#trough].map((part) => part.measure(orientation));
    return orientation === this.#orientation ? largestOf(sizes) : totalOf(sizes);
  }

  protected override placeContent(area: Rect): void {
    const orientation = this.#orientation;
    const line = along(orientation, area);
    const height = this.#trough.measure(opposite(orientation)).minimum;
    this.#trough.allocate(along(orientation, { ...line, y: line.y + line.height - height, height }));
    const wanted = this.#text.measure("horizontal");
    const size = {
      width: clamp(wanted.natural, wanted.minimum, area.width),
      height: this.#text.measure("vertical").minimum,
    };
    const [spareX, spareY] = [area.width - size.width, area.height - size.height];
    const [x, y] = orientation === "horizontal" ? [half(spareX), 0] : [spareX, half(spareY)];
    this.#text.allocate(rect(area.x + x, area.y + y, size.width, size.height));
  }

  protected override drawContent(target: PaintTarget): void {
    this.#trough.draw(target);
    this.#text.draw(target);
  }

  get #orientation(): Orientation {
    return orientationOf(this);
  }

  get #fraction(): number {
    return clamp(this.props.double("fraction", 0), 0, 1);
  }

  get #isInverted(): boolean {
    return this.props.flag("inverted", false) !== (this.isRtl && this.#orientation === "horizontal");
  }

  get #ellipsize(): Ellipsize {
    return this.props.choice("ellipsize", ELLIPSIZE_MODES, "none");
  }

  get #label(): string {
    return this.props.string("text") ?? `${formatFixed(this.#fraction * 100, 0)}\u200a%`;
  }

  /** A style property stands in for a minimum size that the theme does not set. */
  #usualSize({ style }: CssBox, orientation: Orientation): Measure {
    const side = orientation === "horizontal" ? "width" : "height";
    if (style.get(`min-${side}`) > 0) return NOTHING;
    return exactly(this.style.widget.number(`GtkProgressBar-min-${this.#orientation}-bar-${side}`));
  }

  #placeProgress(area: Rect): void {
    const orientation = this.#orientation;
    const line = along(orientation, area);
    const least = this.#progress.measure(orientation).minimum;
    const height = this.#progress.measure(opposite(orientation)).minimum;
    const filled = fromStart(line, Math.trunc(least + (line.width - least) * this.#fraction), this.#isInverted);
    this.#progress.allocate(along(orientation, { ...filled, y: line.y + half(line.height - height), height }));
  }

  #measureText(orientation: Orientation): Measure {
    const { node, style } = this.#text;
    const whole = textExtent(nodeText(this, node, { text: this.#label }), orientation);
    if (orientation === "vertical" || this.#ellipsize === "none") return whole;
    const { charWidth } = this.context.typesetter(style.get("-gtk-dpi")).metrics(fontOf(style));
    const minimum = SHORTEST_TEXT * toPixels(charWidth);
    return { minimum, natural: Math.max(minimum, whole.natural) };
  }

  #drawText(target: PaintTarget, area: Rect): void {
    const ellipsize = this.#ellipsize;
    const width = ellipsize === "none" ? undefined : area.width * PANGO_SCALE;
    drawText(
      target,
      this.#text.style,
      nodeText(this, this.#text.node, { text: this.#label, ellipsize, width }),
      area.x,
      area.y,
    );
  }
}
