// A card has a selector as its heading, under that a small window, and under that the values that the window did not need.
import { BLACK } from "../../../base/color/color.ts";
import { byText } from "../../../base/files/paths.ts";
import { type Point, rect, translate } from "../../../base/geometry/rect.ts";
import { PANGO_SCALE, type TextLayout } from "../../../graphics/text/types.ts";
import type { ShotElement } from "../../../model/shot.ts";
import { textElement } from "../../common/specimens/drawing.ts";
import { GONE_FILL, GRAY, SMALL_FONT, shortened } from "../../common/specimens/labels.ts";
import { HEADING_FILL } from "../../common/text/table.ts";
import { Catalog, isDrawable, type Line } from "../record/catalog.ts";
import { elementsUnder } from "../record/elements.ts";
import { formatSelector, trySelector } from "../record/selector-text.ts";
import { LARGEST_PICTURE, type Picture, pictureOf } from "./picture.ts";
import type { SheetTools } from "./sheet-tools.ts";

const LONGEST_HEADING = 240;
const LONGEST_NOTE = 60;
const INDENT = 2;
/** A compound with more characters than this does not fit a line. */
const LONGEST_COMPOUND = 28;
const BREAK = "\u200b";

/** A line that starts with a class reads as another node, so a compound is broken only where it must be. */
function withBreaks(selector: string): string {
  const broken = (compound: string): string =>
    compound.length > LONGEST_COMPOUND ? compound.replace(/(?<=[\w)])(?=[.#:])/g, BREAK) : compound;
  return selector.split(" ").map(broken).join(` ${BREAK}`);
}

export class Card {
  readonly title: TextLayout;
  readonly #tools: SheetTools;
  readonly #selector: string;
  readonly #lines: readonly Line[];
  readonly #picture: Picture | undefined;

  constructor(written: string, tools: SheetTools) {
    const parsed = trySelector(written);
    this.#tools = tools;
    this.#selector = parsed ? formatSelector(parsed) : written;
    this.#lines = Catalog.of(tools.theme).linesOf(this.#selector);
    const properties = this.#lines.map(({ declaration }) => declaration.property);
    this.#picture = parsed && pictureOf(parsed, properties, tools.context, tools.variant);
    const remark = this.#lines.length === 0 ? " (no rule has it)" : this.#picture ? "" : " (no tree matches it)";
    this.title = this.#label(withBreaks(shortened(this.#selector, LONGEST_HEADING)) + remark);
  }

  draw({ x, y }: Point, headingHeight: number): ShotElement[] {
    const { theme, target } = this.#tools;
    const heading = rect(x, y, LARGEST_PICTURE.width, headingHeight);
    target.canvas.fillRect(heading, this.#lines.length > 0 ? HEADING_FILL : GONE_FILL);
    this.title.draw(target.canvas, x + INDENT, y + 1, BLACK);
    const rules = Catalog.of(theme).rulesWith(this.#selector);
    const dependencies = () => rules.map((rule) => theme.prepared.selectorOf(rule));
    const nodes = this.#drawPicture({ x, y: y + headingHeight });
    const notes = this.#drawNotes({ x, y: y + headingHeight + (this.#picture?.box.height ?? 0) }, nodes);
    return [{ ...textElement(this.#selector, heading, []), dependencies }, ...nodes, ...notes];
  }

  #label(text: string): TextLayout {
    const width = (LARGEST_PICTURE.width - 2 * INDENT) * PANGO_SCALE;
    return this.#tools.typesetter.layout({
      text,
      font: SMALL_FONT,
      width,
      singleParagraph: true,
      direction: "ltr",
      wrap: "word-char",
    });
  }

  #drawPicture({ x, y }: Point): ShotElement[] {
    const [picture, { target, styles }] = [this.#picture, this.#tools];
    if (!picture) return [];
    target.canvas.translate(x, y, () => target.canvas.clip(picture.box, () => picture.draw(target)));
    return elementsUnder(picture.root, styles, ({ name, visible, drawnAt }) => ({
      type: name,
      rect: translate(picture.box, x, y),
      ownRect: drawnAt ? translate(drawnAt, x, y) : rect(0, 0, 0, 0),
      isShown: visible,
    }));
  }

  /** Such as the text colour of a slider, or a line that a stronger rule beats in this window. */
  #drawNotes({ x, y }: Point, nodes: readonly ShotElement[]): ShotElement[] {
    const { theme, target, meanings } = this.#tools;
    const read = new Set(nodes.flatMap(({ reads }) => reads.map(({ origin }) => origin?.at)));
    const notes = this.#lines
      .filter(({ declaration }) => isDrawable(declaration))
      .map(({ rule, declaration }) => ({
        key: declaration.property,
        text: meanings.inWords(declaration),
        ...theme.prepared.originsOf(rule, declaration),
      }))
      .filter(({ origin }) => !read.has(origin.at))
      .sort((a, b) => byText(a.key, b.key) || byText(a.text, b.text));
    let top = y;
    return notes.map((note) => {
      const layout = this.#label(shortened(`${note.key}: ${note.text}`, LONGEST_NOTE));
      const box = rect(x, top, LARGEST_PICTURE.width, layout.pixels.height);
      layout.draw(target.canvas, x + INDENT, top, GRAY);
      top += box.height;
      return textElement(`${this.#selector} { ${note.key} }`, box, [note]);
    });
  }
}
