import type { Direction } from "../../base/geometry/direction.ts";
import { characterAt, embeddingLevels, scriptRuns } from "./characters.ts";
import type { Choice } from "./font-chooser.ts";
import { type Item, type Lettering, letteringAt, type Source, splitRange } from "./items.ts";
import { applyPositions, emulateSmallCaps } from "./resized-items.ts";
import type { Range, TextSpan } from "./types.ts";

/** These have no shape of their own, so they stay in the font of the text before them. */
const BLANK = /[\p{Cc}\p{Cs}\p{Z}\p{Variation_Selector}]|(?![\u0600-\u070f])\p{Cf}/u;
/** Pango looks for these in the family "emoji", whatever the font. */
const EMOJI = /(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f)(?:\u200d\p{Emoji}|[\ufe0f\u20e3])*/gu;
const STANDS_ALONE = /[\t\u2028]/;

function affectsGlyphs({ font, scale, rise, letterSpacing, position, fallback }: TextSpan): boolean {
  return [font, scale, rise, letterSpacing, position, fallback].some((value) => value !== undefined);
}

function emojiUnits(text: string): Uint8Array {
  const units = new Uint8Array(text.length);
  for (const { 0: found, index } of text.matchAll(EMOJI)) units.fill(1, index, index + found.length);
  return units;
}

function asEmoji(lettering: Lettering): Lettering {
  return { ...lettering, description: { ...lettering.description, family: "emoji" } };
}

/** Gives each character the best font that has it. Blanks between two fonts go to the better one. */
function splitByFont({ text, chooser }: Source, range: Range, lettering: Lettering): (Range & Choice)[] {
  const primary = chooser.primary(lettering.description);
  const pieces: (Range & Choice)[] = [];
  let [start, blanksFrom] = [range.start, range.start];
  let current: Choice | undefined;
  for (let index = range.start; index < range.end; ) {
    const character = characterAt(text, index);
    if (!BLANK.test(character)) {
      const choice = chooser.choose(lettering.description, lettering.fallback ? character : undefined);
      if (current && current.font !== choice.font) {
        const end = choice.rank < current.rank ? blanksFrom : index;
        pieces.push({ start, end, ...current });
        start = end;
      }
      current = choice;
      blanksFrom = index + character.length;
    }
    index += character.length;
  }
  return [...pieces, { start, end: range.end, ...(current ?? { font: primary, rank: 0 }) }];
}

/** Cuts a paragraph where its direction, script, attributes or font change. */
export function itemize(source: Source, paragraph: Range, direction: Direction): Item[] {
  const text = source.text.slice(paragraph.start, paragraph.end);
  const levels = embeddingLevels(text, direction);
  const scripts = scriptRuns(text);
  const edges = new Set(source.spans.filter(affectsGlyphs).flatMap(({ start, end }) => [start, end]));
  const emoji = emojiUnits(text);
  const changes = (values: ArrayLike<unknown>, index: number): boolean =>
    values[index - paragraph.start] !== values[index - paragraph.start - 1];
  const standsAlone = (index: number): boolean => STANDS_ALONE.test(source.text.charAt(index));
  const uniform = splitRange(
    paragraph,
    (at) => edges.has(at) || [levels, scripts, emoji].some((values) => changes(values, at)),
  );
  const items = uniform.flatMap((range) => {
    const lettering = letteringAt(source, range.start);
    const level = levels[range.start - paragraph.start] ?? 0;
    const script = scripts[range.start - paragraph.start] ?? "";
    return splitByFont(source, range, emoji[range.start - paragraph.start] ? asEmoji(lettering) : lettering).flatMap(
      ({ font, ...piece }) =>
        splitRange(piece, (at) => standsAlone(at) || standsAlone(at - 1)).map(
          (part): Item => ({ ...part, ...lettering, font, level, script }),
        ),
    );
  });
  return applyPositions(source, items).flatMap((item) => emulateSmallCaps(source, item));
}
