import { clamp, div, half, largest, sum } from "../../../../base/geometry/numbers.ts";
import { mirror, type Rect, rect } from "../../../../base/geometry/rect.ts";
import { PANGO_SCALE, toPixels } from "../../../../graphics/text/types.ts";
import { givenText } from "../../../common/text/entry-text.ts";
import { StyleNode } from "../../css/node.ts";
import type { PaintTarget } from "../../paint/index.ts";
import { type Content, CssBox } from "../css-box.ts";
import { exactly, largestOf, type Measure, type Orientation } from "../measure.ts";
import { drawFramed } from "../saved-style.ts";
import { Widget } from "../widget.ts";
import { type EntryIcon, entryIcons, iconState, placeIcons } from "./entry-icons.ts";
import { EntryLine, type LinePlace } from "./entry-line.ts";

const USUAL_WIDTH = 150;
const UNDERSHOOT_WIDTH = 20;

/** Rounds a half to the even neighbour. */
function nearest(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

export class Entry extends Widget {
  protected hoveredPart: string | undefined;
  /** The text, the icons and the progress bar. */
  protected readonly field: Required<Pick<Content, "measure" | "place" | "draw">> = {
    measure: (orientation, forSize) => this.#measureField(orientation, forSize),
    place: (area, baseline) => this.#placeField(area, baseline),
    draw: (target, area) => this.#drawField(target, area),
  };
  readonly #line = new EntryLine(this, () => this.text);
  readonly #undershoots = {
    left: new StyleNode("undershoot", ["left"], this.node),
    right: new StyleNode("undershoot", ["right"], this.node),
  };
  readonly #selection = new StyleNode("selection");
  #icons: EntryIcon[] = [];
  #progress: CssBox | undefined;
  #place: LinePlace | undefined;

  override finish(): void {
    const { fieldNode, props } = this;
    if (props.flag("show-emoji-icon", false)) props.set("secondary-icon-name", "face-smile-symbolic");
    this.#icons = entryIcons(this);
    for (const { side, box } of this.#icons) fieldNode.insert(box.node, side === "left" ? 0 : undefined);
    if (props.has("progress-fraction"))
      this.#progress = new CssBox(this.context, new StyleNode("progress", [], fieldNode));
    if (this.#line.hasSelection) fieldNode.insert(this.#selection);
  }

  override hover(part?: string): void {
    super.hover(part);
    this.hoveredPart = part;
  }

  protected get fieldNode(): StyleNode {
    return this.node;
  }

  protected get text(): string {
    return givenText(this);
  }

  protected get xalign(): number {
    return clamp(this.props.float("xalign", 0), 0, 1);
  }

  /** The width of the text's room when `width-chars` does not give it. */
  protected get usualWidth(): number {
    return USUAL_WIDTH;
  }

  protected override get focusable(): boolean {
    return true;
  }

  protected override updateNodes(): void {
    const { state } = this;
    this.node.setClass("flat", !this.props.flag("has-frame", true));
    for (const node of [...Object.values(this.#undershoots), this.#selection]) node.state = state;
    this.#selection.visible = this.#line.hasSelection;
    if (this.#progress) this.#progress.node.state = state;
    for (const icon of this.#icons) icon.box.node.state = iconState(this, icon, this.hoveredPart);
  }

  protected override measureContent(orientation: Orientation, forSize: number): Measure {
    return this.field.measure(orientation, forSize);
  }

  protected override placeContent(area: Rect, baseline: number | undefined): void {
    this.field.place(area, baseline);
  }

  protected override drawContent(target: PaintTarget, area: Rect): void {
    this.field.draw(target, area);
  }

  #measureField(orientation: Orientation, forSize: number): Measure {
    const own = orientation === "horizontal" ? this.#measureWidth() : this.#measureHeight();
    return this.#progress ? { ...own, ...largestOf([own, this.#progress.measure(orientation, forSize)]) } : own;
  }

  #measureWidth(): Measure {
    const widthOf = (property: string): number | undefined => {
      const count = this.props.int(property, -1);
      if (count < 0) return undefined;
      const { charWidth, digitWidth } = this.fontMetrics;
      return count * Math.ceil(Math.max(charWidth, digitWidth) / PANGO_SCALE);
    };
    const icons = sum(this.#icons.map(({ box }) => box.measure("horizontal").minimum));
    const minimum = Math.max(widthOf("width-chars") ?? this.usualWidth, icons);
    return { minimum, natural: Math.max(minimum, widthOf("max-width-chars") ?? 0) };
  }

  #measureHeight(): Measure {
    const { pixels, lines } = this.#line.layOut();
    const { ascent, descent } = this.fontMetrics;
    const text = Math.max(pixels.height, toPixels(ascent + descent));
    const height = largest([text, ...this.#icons.map(({ box }) => box.measure("vertical").natural)]);
    return { ...exactly(height), baseline: exactly(div(lines[0]?.baseline ?? 0, PANGO_SCALE) + half(height - text)) };
  }

  #placeField(area: Rect, baseline: number | undefined): void {
    this.#place = { area: placeIcons(this.#icons, area), baseline, xalign: this.xalign };
    if (!this.#progress) return;
    const least = this.#progress.measure("horizontal", area.height).minimum;
    const fraction = clamp(this.props.double("progress-fraction", 0), 0, 1);
    const bar = { ...area, width: least + nearest(fraction * (area.width - least)) };
    this.#progress.allocate(this.isRtl ? mirror(bar, area) : bar);
  }

  #drawField(target: PaintTarget, { y, height }: Rect): void {
    if (!this.#place) return;
    this.#progress?.draw(target);
    const hidden = this.#line.draw(target, this.#place, this.#selection);
    for (const { box } of this.#icons) box.draw(target);
    const { x, width } = this.#place.area;
    const starts = { left: x - 1, right: x + width - UNDERSHOOT_WIDTH + 1 };
    for (const side of ["left", "right"] as const) {
      if (!hidden[side]) continue;
      drawFramed(
        target,
        this.context.styles.of(this.#undershoots[side]),
        rect(starts[side], y, UNDERSHOOT_WIDTH, height),
      );
    }
  }
}

export class SearchEntry extends Entry {
  override finish(): void {
    const { props } = this;
    const usual = {
      "primary-icon-name": "edit-find-symbolic",
      "primary-icon-sensitive": false,
      ...(this.text !== "" && { "secondary-icon-name": "edit-clear-symbolic" }),
    };
    const hasOwnIcon = props.has("primary-icon-stock") || props.has("primary-icon-pixbuf");
    for (const [name, value] of Object.entries(usual)) {
      if (!props.has(name) && !(hasOwnIcon && name === "primary-icon-name")) props.set(name, value);
    }
    this.addClass("search");
    super.finish();
  }
}
