import { WHITE } from "../../../base/color/color.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { largest } from "../../../base/geometry/numbers.ts";
import { rect } from "../../../base/geometry/rect.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { Card } from "./card.ts";
import { LARGEST_PICTURE } from "./picture.ts";
import type { DrawnSheet, SheetTools } from "./sheet-tools.ts";

const COLUMNS = 6;
const PADDING = 4;
const CARD_WIDTH = LARGEST_PICTURE.width + 2 * PADDING;
/** Rows start on a grid, so that a card which grows a little seldom moves the others. */
const GRID = 8;

/** A card's height is known only once it is drawn, and so is the sheet's. */
export function drawCards(selectors: readonly string[], tools: SheetTools): DrawnSheet {
  const width = Math.min(COLUMNS, selectors.length) * CARD_WIDTH;
  const elements: ShotElement[] = [];
  let y = PADDING;
  tools.target.canvas.fillRect(rect(0, 0, width, LIMITS.pictureSide), WHITE);
  for (let first = 0; first < selectors.length; first += COLUMNS) {
    const cards = selectors.slice(first, first + COLUMNS).map((selector) => new Card(selector, tools));
    // The headings of a row share one height, so that its pictures line up.
    const headingHeight = largest(cards.map(({ title }) => title.pixels.height)) + 2;
    const row = cards.flatMap((card, column) => card.draw({ x: column * CARD_WIDTH + PADDING, y }, headingHeight));
    const height = largest(row.map(({ rect }) => rect.y + rect.height)) - y;
    y += Math.ceil((height + PADDING) / GRID) * GRID;
    elements.push(...row);
  }
  return { size: { width, height: y }, elements: () => elements };
}
