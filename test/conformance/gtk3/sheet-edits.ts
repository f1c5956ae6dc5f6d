// Seeded edits of the kinds that authors make, to the rules of a copy of an installed GTK 3 theme.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { Files } from "../../../harness/base/files/files.ts";
import { Catalog, isDrawable, selectorText } from "../../../harness/toolkits/gtk3/record/catalog.ts";
import { applicationOf } from "../../../harness/toolkits/gtk3/specimens/sheet-names.ts";
import { loadTheme } from "../../../harness/toolkits/gtk3/theme/theme.ts";
import { OTHER_COLOR, otherNumber, replacing } from "../theme-copy.ts";
import { atLines, SourceText, withOneDot } from "./file-edits.ts";

const NUMBER = replacing(/(?<![\w#.@"/-])\d+(?:\.\d+)?(?=px|em|%|m?s\b|deg)|(?<=, )0\.\d+(?=\))/g, otherNumber);
const KEYWORDS = {
  solid: "dashed",
  bold: "normal",
  transparent: "gray",
  white: "silver",
  black: "gray",
  inherit: "initial",
};
const KEYWORD = replacing(
  new RegExp(`(?<![\\w"/@-])(${Object.keys(KEYWORDS).join("|")})(?![\\w-])`, "g"),
  (word) => KEYWORDS[word],
);
/** Drops the last letter of a name or a class. */
const TYPO = replacing(/(?<![\w:(-])[a-z][\w-]{3,}/gi, (word) => word.slice(0, -1));
const NEW_LINES = [
  "opacity: 0.7",
  "margin-left: 7px",
  "background-color: #7a3b5c",
  "min-height: 37px",
  "font-style: italic",
];

export class SheetEditor {
  #dice;
  #catalog;
  #colors;
  #text = new SourceText();
  /** `{ rules, declaration }` for each declaration. */
  #lines;
  #blocks;

  constructor(css, dice) {
    const theme = loadTheme({ css }, new Files());
    this.#dice = dice;
    this.#catalog = Catalog.of(theme);
    this.#colors = theme.sheet.colors.filter((color) => this.#catalog.isLive(color));
    this.#lines = [...this.#catalog.blocks].flatMap(([block, rules]) =>
      block.declarations.map((declaration) => ({ rules, declaration })),
    );
    this.#blocks = [...this.#catalog.blocks.values()].filter(([first]) => first.selector);
  }

  /** By name. Each gives an edit that changes what the theme means, or nothing if its pick has no place for one. */
  live = {
    colour: () => this.#valueEdit(this.#pickLine(), OTHER_COLOR),
    number: () => this.#valueEdit(this.#pickLine(), NUMBER),
    keyword: () => this.#valueEdit(this.#pickLine(), KEYWORD),
    "application's value": () => {
      const line = this.#pickLine(({ rules }) => rules.every((rule) => applicationOf(selectorText(rule))));
      return this.#valueEdit(line, this.#dice.pick([OTHER_COLOR, NUMBER]));
    },
    motion: () =>
      this.#valueEdit(
        this.#pickLine(({ rules, declaration }) => !rules[0].selector || !isDrawable(declaration)),
        NUMBER,
      ),
    "@define-color": () => this.#valueEdit({ declaration: this.#dice.pick(this.#colors) }, OTHER_COLOR),
    "dropped declaration": () => {
      const { rules, declaration } = this.#pickLine();
      const isInBlock = atLines(rules[0].span.at, rules[0].block.declarations.at(-1).name.at.line);
      return this.#dropping(declaration, (cause) => cause.property === declaration.property && isInBlock(cause));
    },
    "added declaration": () => {
      const { name } = this.#pickBlock()[0].block.declarations[0];
      return this.#text.edit(name.at, name.at, `${this.#dice.pick(NEW_LINES)}; `);
    },
    "selector typo": () => {
      const { span } = this.#pickSelector(this.#pickBlock());
      return TYPO.fits(span.text) && this.#text.edit(span.at, span.end, TYPO.apply(this.#text.of(span), this.#dice));
    },
    "added selector": () => {
      const { span } = this.#dice.pick(this.#pickBlock());
      return this.#text.edit(span.at, span.at, `.new-application ${span.text}, `);
    },
    "dropped selector": () => {
      const rules = this.#pickBlock();
      const rule = this.#pickSelector(rules);
      const index = rules.indexOf(rule);
      if (rules.length === 1) return undefined;
      const [from, to] = index === 0 ? [rule.span.at, rules[1].span.at] : [rules[index - 1].span.end, rule.span.end];
      const isInList = atLines(rules[0].span.at, rules.at(-1).span.at.line);
      return this.#text.edit(from, to, "", (cause) => cause.property === rule.span.text && isInList(cause));
    },
    "dropped block": () => {
      const rules = this.#pickBlock();
      const { at } = rules[0].span;
      const isThere = (cause) => cause.file === at.file && Math.abs(cause.line - at.line) <= this.#gapAfter(rules);
      const isNamedBy = (cause) => isThere(cause) && rules.some(({ span }) => span.text === cause.property);
      return this.#text.edit(at, this.#text.after("}", rules[0].block.declarations.at(-1).value.end), "", isNamedBy);
    },
    image: () => {
      const file = this.#dice.pick(this.#pickLine(({ declaration }) => declaration.files.length > 0).declaration.files);
      if (!existsSync(file)) return undefined;
      const naming = this.#lines.filter(({ declaration }) => declaration.files.includes(file));
      const isNamedBy = (cause) =>
        naming.some(({ declaration: { name, value } }) => atLines(name.at, value.end.line)(cause));
      return { file, bytes: withOneDot(file), isNamedBy, shown: basename(file) };
    },
  };

  /** These must pass. Each has the `block` that it lies in. */
  idle = {
    "dead value": () =>
      this.#inBlock(this.#pickDead(), (line) => this.#valueEdit(line, this.#dice.pick([OTHER_COLOR, NUMBER]))),
    "dropped dead line": () => this.#inBlock(this.#pickDead(), ({ declaration }) => this.#dropping(declaration)),
    comment: () =>
      this.#inBlock(this.#pickLine(), ({ declaration: { name } }) =>
        this.#text.edit(name.at, name.at, "\n\n/* note */\t"),
      ),
    "respelt colour": () => {
      const asNumbers = (hex) => `rgb(${[1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))})`;
      return this.#inBlock(this.#pickLine(), (line) => this.#valueEdit(line, replacing(/#[\da-f]{6}\b/gi, asNumbers)));
    },
    "reordered selectors": () =>
      this.#inBlock({ rules: this.#pickBlock() }, ({ rules }) => {
        const reversed = rules.map(({ span }) => span.text).toReversed();
        return rules.length > 1 && this.#text.edit(rules[0].span.at, rules.at(-1).span.end, reversed.join(",\n"));
      }),
  };

  #inBlock(line, make) {
    const edit = line && make(line);
    return edit && { block: line.rules[0].block, ...edit };
  }

  #pickLine(isWanted = () => true) {
    return this.#dice.pick(this.#lines.filter((line) => this.#catalog.isLive(line.declaration) && isWanted(line)));
  }

  #pickDead() {
    return this.#dice.pick(this.#lines.filter(({ declaration }) => !this.#catalog.isLive(declaration)));
  }

  #pickBlock() {
    return this.#dice.pick(
      this.#blocks.filter(([{ block }]) => block.declarations.some((each) => this.#catalog.isLive(each))),
    );
  }

  /** One that gets a value from its block, and that the block does not have twice. */
  #pickSelector(rules) {
    const texts = rules.map(selectorText);
    const isLive = (text) =>
      texts.indexOf(text) === texts.lastIndexOf(text) &&
      rules[0].block.declarations.some((each) => this.#catalog.holds(text, each));
    return this.#dice.pick(rules.filter((_, index) => isLive(texts[index]))) ?? rules[0];
  }

  /** The lines between a block and the next one, which takes its place once it is dropped. */
  #gapAfter(rules) {
    const next = this.#blocks[this.#blocks.indexOf(rules) + 1] ?? rules;
    return Math.abs(next[0].span.at.line - rules[0].block.declarations.at(-1).value.end.line);
  }

  #valueEdit({ declaration: { value } }, { fits, apply }) {
    const text = this.#text.of(value);
    return fits(text) && this.#text.edit(value.at, value.end, apply(text, this.#dice));
  }

  /** The semicolon stays, which GTK allows. */
  #dropping({ name, value }, isNamedBy) {
    return this.#text.edit(name.at, value.end, "", isNamedBy);
  }
}
