// A sheet of widgets: for each pattern a heading, and under it the tiles. Headings and labels take nothing from the theme.
import { remember } from "../../../base/cache/remember.ts";
import { BLACK, WHITE } from "../../../base/color/color.ts";
import { InputError } from "../../../base/diagnostics/diagnostic.ts";
import { type Rect, rect, translate } from "../../../base/geometry/rect.ts";
import type { Canvas } from "../../../graphics/svg/canvas.ts";
import { PANGO_SCALE, type TextLayout, type Typesetter } from "../../../graphics/text/types.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { GONE_FILL, GRAY, SMALL_FONT } from "../../common/specimens/labels.ts";
import { HEADING_FILL, TABLE_FONT } from "../../common/text/table.ts";
import { toElement } from "../record/elements.ts";
import type { Link } from "./chain.ts";
import { PLAIN, SAMPLES } from "./samples.ts";
import type { Stage } from "./stage.ts";
import { describePattern, GRID_STATES, isValue, type Tile } from "./tile.ts";
import { needsStandIn } from "./tree.ts";
import { describeUse, type Picture, pictureOf } from "./uses.ts";

const WIDTH = 760;
const PADDING = 8;
/** Tiles start on a grid, so that one which grows a little seldom moves the others. */
const GRID = 16;
const LONGEST_TEXT = 400;
const SAMPLE_ORDER = [PLAIN, ...SAMPLES.keys()];

function onGrid(length: number): number {
  return Math.ceil(length / GRID) * GRID;
}

/** What a reader should know of a widget that is not simply one of GTK's. */
function noteOn({ base, class: type, name, source }: Link): string[] {
  const plainly = needsStandIn(base) ? ", drawn as a plain box" : "";
  if (source === "gtk") return plainly ? [`${base} is drawn as a plain box`] : [];
  if (source === "nothing") return [`the class of ${type ?? name} is not known`];
  return [`${type ?? name} is ${source === "table" ? "a" : "taken for a"} ${base}${plainly}`];
}

function labelOf({ sample, state, use }: Tile): string {
  if (use.length > 0) return describeUse(use);
  return [sample === PLAIN ? "itself" : sample, ...(state === "normal" ? [] : [state])].join(", ");
}

function inOrder(a: Tile, b: Tile): number {
  const ranks = ({ use, isInside, sample, state }: Tile): number[] => [
    Number(use.length > 0),
    Number(isInside),
    SAMPLE_ORDER.indexOf(sample),
    GRID_STATES.indexOf(state),
  ];
  const others = ranks(b);
  return (
    ranks(a)
      .map((rank, index) => rank - (others[index] ?? 0))
      .find(Boolean) ?? 0
  );
}

class Cards {
  readonly #stage: Stage;
  readonly #typesetter: Typesetter;
  readonly steps: ((canvas: Canvas) => void)[] = [];
  readonly elements: (() => ShotElement[])[] = [];
  width = WIDTH;
  height = 0;

  constructor(stage: Stage, typesetter: Typesetter) {
    this.#stage = stage;
    this.#typesetter = typesetter;
  }

  /** `tiles` are all of one pattern. */
  add(pattern: string, tiles: readonly Tile[]): void {
    const built = tiles.map((tile) => ({ tile, picture: this.#pictureOf(tile) }));
    const notes = tiles.slice(0, 1).flatMap((tile) => this.#stage.chainOf(tile).links.flatMap(noteOn));
    this.#addHeading(
      pattern,
      notes,
      built.some(({ picture }) => typeof picture !== "string"),
    );
    let [x, bottom] = [PADDING, this.height];
    for (const { tile, picture } of built) {
      const label = this.#text(typeof picture === "string" ? picture : labelOf(tile), SMALL_FONT);
      const { width, height } = typeof picture === "string" ? { width: 0, height: 0 } : picture.size;
      const room = onGrid(Math.max(width, label.pixels.width) + PADDING);
      if (x > PADDING && x + room > WIDTH) [x, this.height] = [PADDING, bottom];
      const [left, top] = [x, this.height + 3];
      const box = rect(left, top + label.pixels.height + 1, width, height);
      this.steps.push((canvas) => label.draw(canvas, left, top, GRAY));
      if (typeof picture !== "string") this.#addPicture(picture, box);
      x += room;
      bottom = Math.max(bottom, onGrid(box.y + height + 4));
      this.width = Math.max(this.width, x);
    }
    this.height = bottom;
  }

  #text(text: string, font: typeof SMALL_FONT): TextLayout {
    const width = (WIDTH - 2 * PADDING) * PANGO_SCALE;
    return this.#typesetter.layout({
      text: text.slice(0, LONGEST_TEXT),
      font,
      direction: "ltr",
      singleParagraph: true,
      width,
      wrap: "word-char",
    });
  }

  /** A text says why there is none. */
  #pictureOf(tile: Tile): Picture | string {
    try {
      const built = this.#stage.build(tile);
      return built.matched.length > 0 ? pictureOf(built, tile.use) : "no widget tree was found that matches";
    } catch (error) {
      if (error instanceof InputError) return `not drawn: ${error.message}`;
      throw error;
    }
  }

  #addHeading(pattern: string, notes: readonly string[], isShown: boolean): void {
    const rules = this.#stage.rulesWith(pattern);
    const title = this.#text(rules.length > 0 ? pattern : `${pattern}  (no rule has this pattern)`, TABLE_FONT);
    const note = this.#text(notes.join("; "), SMALL_FONT);
    const isBeside = title.pixels.width + note.pixels.width + 4 * PADDING <= WIDTH;
    const box = rect(
      0,
      this.height,
      WIDTH,
      title.pixels.height + (isBeside || notes.length === 0 ? 0 : note.pixels.height) + 6,
    );
    this.steps.push((canvas) => {
      canvas.fillRect({ ...box, width: this.width }, rules.length > 0 ? HEADING_FILL : GONE_FILL);
      title.draw(canvas, PADDING, box.y + 3, BLACK);
      if (isBeside) note.draw(canvas, WIDTH - PADDING - note.pixels.width, box.y + 5, GRAY);
      else note.draw(canvas, PADDING, box.y + 3 + title.pixels.height, GRAY);
    });
    // Of several rules with one pattern, the heading depends on none alone. The others count where a widget reads them.
    const origins = rules.length === 1 ? rules.map(({ origin }) => origin) : [];
    const reads = isShown ? origins.map((origin) => ({ key: "rule", text: origin.text, origin })) : [];
    this.elements.push(() => [
      { ...textElement(pattern, box, reads), dependencies: () => rules.map(({ origin }) => origin) },
    ]);
    this.height += box.height;
  }

  #addPicture({ draw, widgets, isWindow }: Picture, box: Rect): void {
    const { sheet } = this.#stage.shared.theme;
    this.steps.push((canvas) => canvas.translate(box.x, box.y, () => draw(canvas)));
    this.elements.push(() =>
      widgets.map((widget) => ({
        ...toElement(widget, sheet),
        rect: isWindow ? translate(widget.allocation, box.x, box.y) : box,
      })),
    );
  }
}

export function cardsOf(tiles: readonly Tile[], stage: Stage, typesetter: Typesetter): Drawing {
  const byPattern = new Map<string, Tile[]>();
  for (const tile of tiles) if (!isValue(tile)) remember(byPattern, describePattern(tile), () => []).push(tile);
  const cards = new Cards(stage, typesetter);
  for (const [pattern, own] of byPattern) cards.add(pattern, own.toSorted(inOrder));
  const size = { width: cards.width, height: cards.height };
  return {
    size,
    draw(canvas) {
      canvas.fillRect(rect(0, 0, size.width, size.height), WHITE);
      for (const step of cards.steps) step(canvas);
    },
    elements: () => cards.elements.flatMap((make) => make()),
  };
}
