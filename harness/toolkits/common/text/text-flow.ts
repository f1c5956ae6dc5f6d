import { LIMITS } from "../../../base/files/limits.ts";
import type { Direction } from "../../../base/geometry/direction.ts";
import { half, largest, sum } from "../../../base/geometry/numbers.ts";
import { type Point, type Rect, rect, type Size } from "../../../base/geometry/rect.ts";
import { splitParagraphs, strongDirection } from "../../../graphics/text/characters.ts";
import { checkTextSize } from "../../../graphics/text/limits.ts";
import type { Range } from "../../../graphics/text/types.ts";
import {
  PANGO_SCALE,
  type TextLayout,
  type TextLine,
  type TextRequest,
  toPixels,
} from "../../../graphics/text/types.ts";
import type { Properties } from "../builder/properties.ts";
import { alignmentFor, JUSTIFICATIONS } from "../widgets/justification.ts";
import { selectionBoxes } from "../widgets/selection.ts";

const TEXT_WRAP_MODES = ["none", "char", "word", "word-char"] as const;

export interface FlowView {
  readonly props: Properties;
  readonly direction: Direction;
  layoutText(request: Omit<TextRequest, "font">): TextLayout;
}

/** A paragraph of the buffer. Its `origin` is in pixels from the top left corner of all the text. */
export interface Paragraph extends Range {
  readonly layout: TextLayout;
  readonly origin: Point;
  /** With the margins and the space around it. */
  readonly size: Size;
}

/** A paragraph with no direction of its own follows those above it, or else those below; the cursor's follows the keyboard. */
function directionsOf(text: string, ranges: readonly Range[], cursor: number, fallback: Direction): Direction[] {
  const own = ranges.map(({ start, end }) => strongDirection(text.slice(start, end)));
  let inherited = own.find(Boolean) ?? fallback;
  return ranges.map(({ start, end }, index) => {
    inherited = own[index] ?? inherited;
    return !own[index] && start <= cursor && cursor <= end ? "ltr" : inherited;
  });
}

/** The size of paragraphs that lie under one another. */
export function stacked(sizes: readonly Size[]): Size {
  return { width: largest(sizes.map(({ width }) => width)), height: sum(sizes.map(({ height }) => height)) };
}

/** A text view's buffer, set in paragraphs for a view of one width. */
export class TextFlow {
  readonly size: Size;
  readonly paragraphs: readonly Paragraph[];
  readonly #above: number;
  readonly #below: number;
  readonly #left: number;
  /** The width between the margins. */
  readonly #measure: number;

  constructor(view: FlowView, text: string, cursor: number, viewWidth: number, version: 2 | 3) {
    checkTextSize({ text }, LIMITS.bufferCharacters);
    const { props } = view;
    const pixels = (name: string): number => Math.max(0, props.int(name, 0));
    this.#above = pixels("pixels-above-lines");
    this.#below = pixels("pixels-below-lines");
    this.#left = pixels("left-margin");
    const margins = this.#left + pixels("right-margin");
    const wrap = props.choice("wrap-mode", TEXT_WRAP_MODES, "none");
    const wrapping =
      wrap === "none" || viewWidth < margins ? undefined : { wrap, width: (viewWidth - margins) * PANGO_SCALE };
    const spacing = {
      indent: props.int("indent", 0) * PANGO_SCALE,
      spacing: pixels("pixels-inside-wrap") * PANGO_SCALE,
    };
    const ranges = splitParagraphs(text);
    const directions = directionsOf(text, ranges, cursor, view.direction);
    const set = ranges.map((range, index) => {
      const direction = directions[index] ?? view.direction;
      const { align, justify } = alignmentFor(props.choice("justification", JUSTIFICATIONS, "left"), direction);
      const layout = view.layoutText({
        text: text.slice(range.start, range.end),
        direction,
        align,
        justify,
        ...wrapping,
        ...spacing,
      });
      const width = Math.ceil(layout.extents.width / PANGO_SCALE) + margins;
      return { range, layout, align, width, height: toPixels(layout.extents.height) + this.#above + this.#below };
    });
    this.size = stacked(set);
    this.#measure = Math.max(viewWidth, this.size.width) - margins;
    let bottom = 0;
    this.paragraphs = set.map(({ range, layout, align, width, height }) => {
      // GTK 2 takes the margins off twice when it aligns text that does not wrap.
      const spare = wrapping ? 0 : this.#measure - width + (version === 2 ? 0 : margins);
      const origin = { x: this.#left + { left: 0, center: half(spare), right: spare }[align], y: bottom + this.#above };
      bottom += height;
      return { layout, origin, size: { width, height }, ...range };
    });
  }

  /** What a selection covers of one paragraph. Where it goes on past a line, it reaches the margin. */
  selected({ layout, origin, start: offset }: Paragraph, selection: Range): Rect[] {
    const [start, end] = [selection.start - offset, selection.end - offset];
    return layout.lines.flatMap((line, index) => {
      if (end <= line.start || start > line.end || (start === line.end && index < layout.lines.length - 1)) return [];
      const { y, height } = this.#band(layout.lines, index, origin.y);
      const within = { start: Math.max(start, line.start), end: Math.min(end, line.end) };
      const boxes = selectionBoxes(layout, origin, within).map(({ x, width }) => rect(x, y, width, height));
      const left = origin.x + toPixels(line.x);
      const right = left + toPixels(line.width);
      const [fromBefore, goesOn] = [start < line.start, end > line.end];
      if (line.direction === "ltr" ? fromBefore : goesOn) boxes.push(rect(this.#left, y, left - this.#left, height));
      if (line.direction === "ltr" ? goesOn : fromBefore)
        boxes.push(rect(right, y, this.#left + this.#measure - right, height));
      return boxes.filter(({ width }) => width > 0);
    });
  }

  /** A line with its share of the space around it. */
  #band(lines: readonly TextLine[], index: number, originY: number): { y: number; height: number } {
    const edgeAbove = (at: number): number => {
      const [previous, next] = [lines[at - 1], lines[at]];
      if (!previous) return -this.#above;
      const bottom = previous.y + previous.height;
      return next ? toPixels(half(bottom + next.y)) : toPixels(bottom) + this.#below;
    };
    return { y: originY + edgeAbove(index), height: edgeAbove(index + 1) - edgeAbove(index) };
  }
}
