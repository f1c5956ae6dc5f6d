import { half, sum } from "../../base/geometry/numbers.ts";
import { characterAt, startsGrapheme } from "./characters.ts";
import { NO_GLYPH, type ShapedGlyph } from "./font.ts";
import { type Item, itemsIn, type Source } from "./items.ts";
import { type CodeBox, codeBox } from "./missing-glyph.ts";
import type { Range } from "./types.ts";
import { PANGO_SCALE, snap } from "./types.ts";

/** A glyph, placed from the start of its cluster in Pango units. */
export interface Glyph {
  readonly id: number;
  readonly x: number;
  readonly y: number;
  readonly box?: CodeBox | undefined;
}

/** The smallest piece of a line: some characters and the glyphs that stand for them together. */
export interface Cluster extends Range {
  readonly item: Item;
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}

/** As many characters on each side as HarfBuzz looks at. */
const CONTEXT = 5;
const JOINING = /[\u0600-\u08ff\u1800-\u18af]/;

export function widthOf(clusters: readonly Cluster[]): number {
  return sum(clusters.map(({ width }) => width));
}

/** Adds room on each side of a cluster's glyphs. */
export function padCluster(cluster: Cluster, left: number, right: number): Cluster {
  if (left === 0 && right === 0) return cluster;
  const glyphs = cluster.glyphs.map((glyph) => ({ ...glyph, x: glyph.x + left }));
  return { ...cluster, glyphs, width: cluster.width + left + right };
}

/** Shares room between two sides, in whole pixels when it is itself whole. */
export function shareRoom(room: number): [left: number, right: number] {
  const left = room % PANGO_SCALE === 0 ? snap(half(room)) : half(room);
  return [left, room - left];
}

function boxFor(character: string, { font }: Item, { chooser }: Source): CodeBox {
  if (!/[\n\r\u2028\u2029]/.test(character)) {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    const message = `No font has the character U+${code}, so it is drawn as a box; list a font that has it in the "fonts" setting`;
    chooser.notes.report({ rule: "missing-glyph", severity: "notice", message });
  }
  return codeBox(character, font, chooser);
}

function place(
  shaped: readonly ShapedGlyph[],
  boxOf: (glyph: ShapedGlyph) => CodeBox,
): Pick<Cluster, "glyphs" | "width"> {
  let width = 0;
  const glyphs = shaped.map((glyph) => {
    const box = glyph.id === NO_GLYPH ? boxOf(glyph) : undefined;
    const x = width + (box ? 0 : glyph.dx);
    width += box?.advance ?? snap(glyph.advance);
    return { id: glyph.id, x, y: box ? 0 : glyph.dy, box };
  });
  return { glyphs, width };
}

function shapeGlyphs(source: Source, item: Item, text: string): readonly ShapedGlyph[] {
  const joins = JOINING.test(text);
  const input = {
    before: joins ? source.text.slice(Math.max(0, item.start - CONTEXT), item.start) : "",
    text,
    after: joins ? source.text.slice(item.end, item.end + CONTEXT) : "",
    rtl: item.level % 2 === 1,
    script: item.script === "Zzzz" ? undefined : item.script || "Zyyy",
  };
  const noLigatures = item.letterSpacing === 0 ? [] : ["-liga", "-clig", "-dlig", "-hlig"];
  return item.font.shape(input, [...(item.features ?? []), ...noLigatures]);
}

function toCapitals(text: string): string {
  return text.replace(/./gsu, (letter) =>
    letter.toUpperCase().length === letter.length ? letter.toUpperCase() : letter,
  );
}

/** An item's clusters in the order of the text. `suffix` is shaped with them, as part of the last. */
export function shapeItem(source: Source, item: Item, suffix: string = ""): Cluster[] {
  const own = source.text.slice(item.start, item.end);
  if (own === "\t") return [{ start: item.start, end: item.end, item, glyphs: [], width: 0 }];
  const text = (item.uppercase ? toCapitals(own) : own) + suffix;
  const groups = new Map<number, ShapedGlyph[]>();
  for (const glyph of shapeGlyphs(source, item, text)) {
    const offset = Math.min(glyph.cluster, own.length - 1);
    if (!groups.get(offset)?.push(glyph)) groups.set(offset, [glyph]);
  }
  const offsets = [...groups.keys()].sort((a, b) => a - b);
  const [left, right] = shareRoom(item.letterSpacing);
  return offsets.map((offset, index) => {
    const [start, end] = [item.start + offset, item.start + (offsets[index + 1] ?? own.length)];
    const { glyphs, width } = place(groups.get(offset) ?? [], ({ cluster }) =>
      boxFor(characterAt(text, cluster), item, source),
    );
    const cluster = { start, end, item, glyphs, width };
    if (startsGrapheme(source.text, start)) return padCluster(cluster, left, right);
    return item.level % 2 ? padCluster(cluster, left, -left) : padCluster(cluster, -right, right);
  });
}

/** Shapes the part of a paragraph that lies in `range`. */
export function shapeRange(
  source: Source,
  items: readonly Item[],
  range: Range,
  hyphenated: boolean = false,
): Cluster[] {
  return itemsIn(items, range).flatMap((item) => {
    const part = { ...item, start: Math.max(item.start, range.start), end: Math.min(item.end, range.end) };
    const hyphen = hyphenated && part.end === range.end ? (item.font.glyphFor("\u2010") ? "\u2010" : "-") : "";
    return shapeItem(source, part, hyphen);
  });
}
