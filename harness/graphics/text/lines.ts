import type { Direction } from "../../base/geometry/direction.ts";
import { div, half, largest } from "../../base/geometry/numbers.ts";
import { alignBaselines, justify, reorder, trimLetterSpacing } from "./arrange.ts";
import { splitParagraphs, strongDirection } from "./characters.ts";
import { type Cluster, shapeRange, widthOf } from "./clusters.ts";
import { ellipsize } from "./ellipsis.ts";
import { itemize } from "./itemize.ts";
import { letteringAt, type Source } from "./items.ts";
import type { Range } from "./types.ts";
import { PANGO_SCALE, snap, type TextLine, type TextRequest } from "./types.ts";
import { type Measure, Wrapper } from "./wrap.ts";

/** A line in its place, with its clusters from left to right. */
export interface Line extends TextLine {
  readonly clusters: readonly Cluster[];
}

interface LooseLine extends Range {
  readonly clusters: readonly Cluster[];
  readonly direction: Direction;
  readonly isFirst: boolean;
}

const SPACES_IN_TAB = 8;

function indentOf({ indent = 0, align }: TextRequest, isFirst: boolean): number {
  return align === "center" ? 0 : Math.max(0, isFirst ? indent : -indent);
}

function roomFor(request: TextRequest, isFirst: boolean): number {
  return request.width === undefined ? Infinity : Math.max(0, request.width - indentOf(request, isFirst));
}

/** Shapes a text that has no attributes. */
function shapePlain(source: Source): Cluster[] {
  const range = { start: 0, end: source.text.length };
  return shapeRange(source, itemize(source, range, "ltr"), range);
}

function tabWidth(source: Source, x: number): number {
  const font = letteringAt(source, 0).description;
  const stop = widthOf(shapePlain({ ...source, font, spans: [], text: " ".repeat(SPACES_IN_TAB) })) || 50 * PANGO_SCALE;
  return Math.ceil((x + div(stop, SPACES_IN_TAB)) / stop) * stop - x;
}

function breakParagraph(source: Source, request: TextRequest, paragraph: Range, direction: Direction): LooseLine[] {
  const cut = request.width === undefined ? "none" : (request.ellipsize ?? "none");
  const { lines = 1 } = request;
  if (cut !== "none" && lines > 1) {
    const wrapped = breakParagraph(source, { ...request, ellipsize: "none" }, paragraph, direction);
    if (wrapped.length <= lines) return wrapped;
    const rest = { start: wrapped[lines - 1]?.start ?? paragraph.start, end: paragraph.end };
    return [...wrapped.slice(0, lines - 1), ...breakParagraph(source, { ...request, lines: 1 }, rest, direction)];
  }
  const measure: Measure = {
    wrap: request.wrap ?? "word",
    width: (isFirst) => (cut === "none" ? roomFor(request, isFirst) : Infinity),
    tab: (x, isFirst) => tabWidth(source, x + indentOf(request, isFirst)),
  };
  const wrapper = new Wrapper(source, itemize(source, paragraph, direction), paragraph, measure);
  return wrapper.lines(cut === "none" && !request.singleParagraph).map(({ start, end, clusters, spare }, index) => {
    const aligned = alignBaselines(clusters);
    const shown = cut === "none" ? aligned : ellipsize(source, aligned, roomFor(request, index === 0), cut);
    const filled = justify(source.text, trimLetterSpacing(reorder(shown)), request.justify ? spare : 0);
    return { start, end, clusters: filled, direction, isFirst: index === 0 };
  });
}

/** How far a cluster reaches above and below the baseline. */
export function reachOf({ item, glyphs }: Cluster): { ascent: number; descent: number } {
  const shapes = glyphs.length > 0 ? glyphs.map(({ box }) => box ?? item.font) : [item.font];
  return {
    ascent: largest(shapes.map(({ ascent }) => ascent)) + item.rise,
    descent: largest(shapes.map(({ descent }) => descent)) - item.rise,
  };
}

function lineReach(source: Source, { clusters, start }: LooseLine): { ascent: number; descent: number } {
  if (clusters.length === 0) return source.chooser.primary(letteringAt(source, start).description);
  const reaches = clusters.map(reachOf);
  return {
    ascent: largest(reaches.map(({ ascent }) => ascent)),
    descent: largest(reaches.map(({ descent }) => descent)),
  };
}

/** A paragraph that runs against the layout's direction has left and right exchanged. */
function offsetOf(request: TextRequest, line: LooseLine, width: number, room: number): number {
  const { align = "left" } = request;
  const spare = room === 0 ? 0 : room - width;
  if (align === "center") return (room | width) % PANGO_SCALE === 0 ? snap(half(spare)) : half(spare);
  const indent = indentOf(request, line.isFirst);
  return (align === "left") === (line.direction === request.direction) ? indent : spare - indent;
}

/** Breaks text into lines and places them. */
export function setLines(source: Source, request: TextRequest): Line[] {
  const { text } = source;
  let direction = strongDirection(text) ?? request.direction;
  const loose = (request.singleParagraph ? [{ start: 0, end: text.length }] : splitParagraphs(text)).flatMap(
    (range) => {
      direction = strongDirection(text.slice(range.start, range.end)) ?? direction;
      return breakParagraph(source, request, range, direction);
    },
  );
  const room = request.width ?? largest(loose.map(({ clusters }) => widthOf(clusters)));
  let top = 0;
  return loose.map((line) => {
    const { ascent, descent } = lineReach(source, line);
    const [y, width, height] = [top, widthOf(line.clusters), ascent + descent];
    top += height + (request.spacing ?? 0);
    return { ...line, x: offsetOf(request, line, width, room), y, width, height, baseline: y + ascent };
  });
}
