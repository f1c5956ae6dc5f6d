import type { Color } from "../color/color.ts";
import { isEmpty, type Rect, rect, translate } from "../geometry/rect.ts";
import { Path } from "../svg/path.ts";
import { positioned } from "./caret.ts";
import type { Cluster } from "./clusters.ts";
import type { Line } from "./lines.ts";
import type { Mark } from "./missing-glyph.ts";
import { type Stretch, scaleToPixels, strikethroughBox, underlineBox, underlinePath } from "./rules.ts";
import { PANGO_SCALE, type TextSpan } from "./types.ts";

/** Shapes of one colour, in pixels from the layout's origin. */
export interface Stroke {
  readonly kind: "background" | "glyphs" | "rule";
  readonly marks: readonly Mark[];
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

export function enclose(boxes: readonly Rect[]): Rect {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
  });
}

function glyphMarks({ parts }: Run, baseline: number): Mark[] {
  return parts.flatMap(({ cluster: { item, glyphs }, x }) =>
    glyphs.flatMap((glyph) =>
      (glyph.box?.marks ?? [{ path: item.font.outline(glyph.id), x: 0, y: 0 }]).map((mark) => ({
        path: mark.path,
        x: mark.x + (x + glyph.x) / PANGO_SCALE,
        y: mark.y + (baseline - item.rise + glyph.y) / PANGO_SCALE,
      })),
    ),
  );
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
  return joined.flatMap((rule) => {
    if (!rule) return [];
    const path = underlinePath(rule.box, rule.style === "strikethrough" ? "single" : rule.style);
    return { kind: "rule", marks: [{ path, x: 0, y: 0 }], color: rule.color, tinted: rule.tinted };
  });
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
      const path = Path.rect(scaleToPixels(rect(stretch.x, line.y, stretch.width, line.height)));
      strokes.push({ kind: "background", marks: [{ path, x: 0, y: 0 }], color: background, tinted });
    }
    strokes.push({ kind: "glyphs", marks: glyphMarks(run, line.baseline), color: foreground, tinted });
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
