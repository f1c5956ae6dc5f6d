import type { Color } from "../../base/color/color.ts";
import { enclose, isEmpty, type Rect, rect, translate } from "../../base/geometry/rect.ts";
import { positioned } from "./caret.ts";
import type { Cluster } from "./clusters.ts";
import type { Line } from "./lines.ts";
import { ruleShapes, type Stretch, scaleToPixels, strikethroughBox, underlineBox } from "./rules.ts";
import { moveShapes, outlineShapes, type Shapes } from "./shapes.ts";
import { PANGO_SCALE, type TextSpan } from "./types.ts";

/** Shapes of one colour, in pixels from the layout's origin. */
export interface Stroke extends Shapes {
  readonly isBackground?: boolean;
  readonly color: Color | undefined;
  /** Whether a span gave this text a foreground or a background. */
  readonly tinted: boolean;
}

/** Neighbouring clusters that are drawn alike. */
interface Run {
  readonly spans: readonly TextSpan[];
  readonly look: Partial<TextSpan>;
  readonly parts: { cluster: Cluster; x: number }[];
}

/** A span that touches any character of a cluster applies to all of it. */
function splitRuns(line: Line, spans: readonly TextSpan[]): Run[] {
  const runs: Run[] = [];
  for (const part of positioned(line)) {
    const { start, end, item } = part.cluster;
    const active = spans.filter((span) => span.start < end && span.end > start);
    const last = runs.at(-1);
    const alike = last?.spans.length === active.length && active.every((span, index) => span === last.spans[index]);
    if (alike && last.parts[0]?.cluster.item === item) last.parts.push(part);
    else runs.push({ spans: active, look: Object.assign({}, ...active), parts: [part] });
  }
  return runs;
}

function glyphShapes({ parts }: Run, baseline: number): Shapes {
  const placed = parts.flatMap(({ cluster: { item, glyphs }, x }) =>
    glyphs.map((glyph) => {
      const shapes = glyph.box?.shapes ?? outlineShapes(item.font.outline(glyph.id));
      return moveShapes(shapes, (x + glyph.x) / PANGO_SCALE, (baseline - item.rise + glyph.y) / PANGO_SCALE);
    }),
  );
  return { marks: placed.flatMap(({ marks }) => marks), boxes: placed.flatMap(({ boxes }) => boxes) };
}

/** What each glyph covers, in Pango units. */
export function glyphInks(parts: Run["parts"], { baseline }: Line): Rect[] {
  return parts
    .flatMap(({ cluster: { item, glyphs }, x }) =>
      glyphs.map((glyph) =>
        translate(glyph.box?.ink ?? item.font.ink(glyph.id), x + glyph.x, baseline - item.rise + glyph.y),
      ),
    )
    .filter((ink) => !isEmpty(ink));
}

function measure({ parts }: Run, line: Line): Stretch | undefined {
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const { font, rise } = first.cluster.item;
  const baseline = line.baseline - rise;
  const inks = glyphInks(parts, line);
  const ink = inks.length > 0 ? enclose(inks) : rect(first.x, baseline, 0, 0);
  return { font, x: first.x, width: last.x + last.cluster.width - first.x, baseline, ink };
}

interface Rule {
  readonly style: NonNullable<TextSpan["underline"]> | "strikethrough";
  readonly box: Rect;
  readonly color: Color | undefined;
  readonly tinted: boolean;
}

/** Rules that line up become one, so that no seam shows between them. */
function joinRules(rules: readonly (Rule | undefined)[]): Stroke[] {
  const joined: (Rule | undefined)[] = [];
  for (const rule of rules) {
    const last = joined.at(-1);
    const alike = rule && last?.style === rule.style && last.color === rule.color && last.tinted === rule.tinted;
    if (alike && last.box.y === rule.box.y && last.box.height === rule.box.height)
      joined[joined.length - 1] = { ...last, box: { ...last.box, width: rule.box.x + rule.box.width - last.box.x } };
    else joined.push(rule);
  }
  return joined.flatMap((rule) =>
    rule ? { ...ruleShapes(rule.box, rule.style), color: rule.color, tinted: rule.tinted } : [],
  );
}

/** All that one line draws, in order. */
export function lineArtwork(line: Line, spans: readonly TextSpan[]): Stroke[] {
  const strokes: Stroke[] = [];
  const [underlines, strikes] = [[] as (Rule | undefined)[], [] as (Rule | undefined)[]];
  for (const run of splitRuns(line, spans)) {
    const { foreground, background, underline = "none", underlineColor, strikethrough, strikethroughColor } = run.look;
    const tinted = Boolean(foreground ?? background);
    const stretch = background || strikethrough || underline !== "none" ? measure(run, line) : undefined;
    if (stretch && background) {
      const boxes = [scaleToPixels(rect(stretch.x, line.y, stretch.width, line.height))];
      strokes.push({ isBackground: true, marks: [], boxes, color: background, tinted });
    }
    strokes.push({ ...glyphShapes(run, line.baseline), color: foreground, tinted });
    const rule = (style: Rule["style"], box: Rect, color = foreground): Rule => ({ style, box, color, tinted });
    underlines.push(
      stretch && underline !== "none" ? rule(underline, underlineBox(stretch, underline), underlineColor) : undefined,
    );
    strikes.push(
      stretch && strikethrough ? rule("strikethrough", strikethroughBox(stretch), strikethroughColor) : undefined,
    );
  }
  return [...strokes, ...joinRules(underlines), ...joinRules(strikes)];
}
