// A sheet of pictures. Each card has a selector as its heading, and under that a small window beside the rule's values.
import { BLACK, WHITE } from "../../../base/color/color.ts";
import { largest } from "../../../base/geometry/numbers.ts";
import { rect, translate } from "../../../base/geometry/rect.ts";
import { PANGO_SCALE, type TextLayout } from "../../../graphics/text/types.ts";
import { type Drawing, textElement } from "../../common/specimens/drawing.ts";
import { GONE_FILL, GRAY, SMALL_FONT, shortened } from "../../common/specimens/labels.ts";
import { HEADING_FILL } from "../../common/text/table.ts";
import { elementsUnder } from "../record/elements.ts";
import { captionOf, wins } from "./caption.ts";
import { Catalog, isStyleLine } from "./catalog.ts";
import { LARGEST_PICTURE, pictureOf } from "./picture.ts";
import type { SheetTools } from "./sheet-tools.ts";

const COLUMNS = 3;
const CARD_WIDTH = 384;
const PADDING = 4;
/** Rows start on a grid, so that a card which grows a little seldom moves the others. */
const GRID = 8;
const LONGEST_HEADING = 240;
const LONGEST_CAPTION = 100;
const CAPTION_LEFT = LARGEST_PICTURE.width + PADDING;

function label({ typesetter }: SheetTools, text: string, width: number): TextLayout {
  const request = { text, font: SMALL_FONT, width: width * PANGO_SCALE, singleParagraph: true };
  return typesetter.layout({ ...request, direction: "ltr", wrap: "word-char" });
}

function cardOf(selector: string, tools: SheetTools): Drawing {
  const { theme, context, styles, target, variant } = tools;
  const catalog = Catalog.of(theme);
  const rules = catalog.rulesWith(selector).map((rule) => theme.prepared.selectorOf(rule));
  const lines = catalog.linesOf(selector).filter(isStyleLine);
  const properties = lines.map(({ declaration }) => declaration.property);
  const picture = pictureOf(selector, properties, context, variant);
  const note =
    rules.length === 0 ? "  (no rule has this selector)" : picture ? "" : "  (no tree was found that matches)";
  const width = CARD_WIDTH - 2 * PADDING;
  const title = label(tools, shortened(selector, LONGEST_HEADING) + note, width - PADDING);
  const heading = rect(0, 0, width, title.pixels.height + 2);
  const top = heading.height + 2;
  let bottom = top;
  const captions = lines.map((line) => {
    const { text, reads } = captionOf(line, styles.cascade);
    const loses = picture && !wins(line, styles.of(picture.styled).computed);
    const layout = label(
      tools,
      shortened(text, LONGEST_CAPTION) + (loses ? " (overridden)" : ""),
      width - CAPTION_LEFT,
    );
    const box = rect(CAPTION_LEFT, bottom, width - CAPTION_LEFT, layout.pixels.height);
    bottom += box.height;
    return { layout, box, element: textElement(`${selector} { ${line.declaration.property} }`, box, reads) };
  });
  return {
    size: { width, height: Math.max(bottom, top + (picture?.box.height ?? 0)) },
    draw(canvas) {
      canvas.fillRect(heading, rules.length > 0 ? HEADING_FILL : GONE_FILL);
      title.draw(canvas, 2, 1, BLACK);
      for (const { layout, box } of captions) layout.draw(canvas, box.x, box.y, GRAY);
      if (picture) canvas.translate(0, top, () => canvas.clip(picture.box, () => picture.window.draw(target)));
    },
    elements: () => [
      { ...textElement(selector, heading, []), dependencies: () => rules },
      ...(picture
        ? elementsUnder(picture.window.node, styles, ({ name, visible }) => ({
            type: name,
            rect: translate(picture.box, 0, top),
            isShown: visible,
          }))
        : []),
      ...captions.map(({ element }) => element),
    ],
  };
}

export function cardsOf(selectors: readonly string[], tools: SheetTools): Drawing {
  const placed: { card: Drawing; x: number; y: number }[] = [];
  let y = PADDING;
  for (let first = 0; first < selectors.length; first += COLUMNS) {
    const row = selectors.slice(first, first + COLUMNS).map((selector) => cardOf(selector, tools));
    placed.push(...row.map((card, column) => ({ card, x: column * CARD_WIDTH + PADDING, y })));
    y += Math.ceil((largest(row.map(({ size }) => size.height)) + PADDING) / GRID) * GRID;
  }
  const size = { width: Math.min(COLUMNS, selectors.length) * CARD_WIDTH, height: y };
  return {
    size,
    draw(canvas) {
      canvas.fillRect(rect(0, 0, size.width, size.height), WHITE);
      for (const { card, x, y } of placed) canvas.translate(x, y, () => card.draw(canvas));
    },
    elements: () =>
      placed.flatMap(({ card, x, y }) =>
        card.elements().map((each) => ({ ...each, rect: translate(each.rect, x, y) })),
      ),
  };
}
