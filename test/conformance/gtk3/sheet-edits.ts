// Seeded edits of the kinds that authors make, to the rules of a copy of an installed GTK 3 theme.
// An edit is `{ file, start, end, text }`, by offsets. `isNamedBy` says whether a cause, with an absolute path, names it.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { PNG } from "pngjs";
import { Files } from "../../../harness/base/files/files.ts";
import { readBundle } from "../../../harness/base/files/gresource.ts";
import { Catalog, isDrawable, selectorText } from "../../../harness/toolkits/gtk3/record/catalog.ts";
import { applicationOf } from "../../../harness/toolkits/gtk3/specimens/sheet-names.ts";
import { loadTheme } from "../../../harness/toolkits/gtk3/theme/theme.ts";
import { OTHER_COLOR, otherNumber, replacing, ThemeCopy } from "../theme-copy.ts";
import { sheetOf } from "./gtk.ts";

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

/** A theme that keeps its rules in a bundle gets them as files. */
export function copyOf(theme) {
  const copy = new ThemeCopy(sheetOf(theme), {});
  const bundle = join(dirname(copy.main), "gtk.gresource");
  if (!existsSync(bundle)) return copy;
  for (const [path, read] of readBundle(readFileSync(bundle), bundle)) {
    mkdirSync(dirname(join(dirname(bundle), path)), { recursive: true });
    writeFileSync(join(dirname(bundle), path), read());
  }
  rmSync(bundle);
  writeFileSync(copy.main, readFileSync(copy.main, "utf8").replace("resource:///", ""));
  return copy;
}

/** Runs `work` with all the edits in place. They must not overlap. */
export async function withEdits(edits, work) {
  const originals = new Map(edits.map(({ file }) => [file, readFileSync(file)]));
  for (const { file, start, end, text, bytes } of edits.toSorted((a, b) => b.start - a.start)) {
    const old = readFileSync(file, "utf8");
    writeFileSync(file, bytes ?? old.slice(0, start) + text + old.slice(end));
  }
  try {
    return await work();
  } finally {
    for (const [file, bytes] of originals) writeFileSync(file, bytes);
  }
}

function atLines({ file, line: first }, last = first) {
  return (cause) => cause.file === file && cause.line >= first && cause.line <= last;
}

export class SheetEditor {
  #dice;
  #catalog;
  #colors;
  #files = new Map();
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
      return this.#edit(name.at, name.at, `${this.#dice.pick(NEW_LINES)}; `);
    },
    "selector typo": () => {
      const { span } = this.#pickSelector(this.#pickBlock());
      return TYPO.fits(span.text) && this.#edit(span.at, span.end, TYPO.apply(this.#textOf(span), this.#dice));
    },
    "added selector": () => {
      const { span } = this.#dice.pick(this.#pickBlock());
      return this.#edit(span.at, span.at, `.new-application ${span.text}, `);
    },
    "dropped selector": () => {
      const rules = this.#pickBlock();
      const rule = this.#pickSelector(rules);
      const index = rules.indexOf(rule);
      if (rules.length === 1) return undefined;
      const [from, to] = index === 0 ? [rule.span.at, rules[1].span.at] : [rules[index - 1].span.end, rule.span.end];
      const isInList = atLines(rules[0].span.at, rules.at(-1).span.at.line);
      return this.#edit(from, to, "", (cause) => cause.property === rule.span.text && isInList(cause));
    },
    "dropped block": () => {
      const rules = this.#pickBlock();
      const { at } = rules[0].span;
      const isThere = (cause) => cause.file === at.file && Math.abs(cause.line - at.line) <= this.#gapAfter(rules);
      const edit = this.#edit(
        at,
        at,
        "",
        (cause) => isThere(cause) && rules.some(({ span }) => span.text === cause.property),
      );
      return { ...edit, end: this.#endOf(rules), shown: `${edit.shown}${rules[0].span.text.slice(0, 60)} {…}` };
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
      this.#inBlock(this.#pickLine(), ({ declaration: { name } }) => this.#edit(name.at, name.at, "\n\n/* note */\t")),
    "respelt colour": () => {
      const asNumbers = (hex) => `rgb(${[1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16))})`;
      return this.#inBlock(this.#pickLine(), (line) => this.#valueEdit(line, replacing(/#[\da-f]{6}\b/gi, asNumbers)));
    },
    "reordered selectors": () =>
      this.#inBlock({ rules: this.#pickBlock() }, ({ rules }) => {
        const reversed = rules.map(({ span }) => span.text).toReversed();
        return rules.length > 1 && this.#edit(rules[0].span.at, rules.at(-1).span.end, reversed.join(",\n"));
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

  #source(file) {
    if (!this.#files.has(file)) {
      const text = readFileSync(file, "utf8");
      this.#files.set(file, { text, starts: [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)] });
    }
    return this.#files.get(file);
  }

  #offsetOf({ file, line, column }) {
    return this.#source(file).starts[line - 1] + column - 1;
  }

  #textOf({ at, end }) {
    return this.#source(at.file).text.slice(this.#offsetOf(at), this.#offsetOf(end));
  }

  #endOf(rules) {
    const { end } = rules[0].block.declarations.at(-1).value;
    return this.#source(end.file).text.indexOf("}", this.#offsetOf(end)) + 1;
  }

  /** The lines between a block and the next one, which takes its place once it is dropped. */
  #gapAfter(rules) {
    const next = this.#blocks[this.#blocks.indexOf(rules) + 1] ?? rules;
    return Math.abs(next[0].span.at.line - rules[0].block.declarations.at(-1).value.end.line);
  }

  #edit(at, end, text, isNamedBy) {
    const old = this.#textOf({ at, end });
    const same = [...old].findIndex((char, index) => char !== text[index]);
    const line = at.line + old.slice(0, Math.max(0, same)).split("\n").length - 1;
    const shown = `${basename(at.file)}:${line} ${old.slice(0, 60)} → ${text.slice(0, 60)}`.replace(/\s+/g, " ");
    const [start, stop] = [this.#offsetOf(at), this.#offsetOf(end)];
    return (
      old !== text && { file: at.file, start, end: stop, text, shown, isNamedBy: isNamedBy ?? atLines({ ...at, line }) }
    );
  }

  #valueEdit({ declaration: { value } }, { fits, apply }) {
    const text = this.#textOf(value);
    return fits(text) && this.#edit(value.at, value.end, apply(text, this.#dice));
  }

  /** The semicolon stays, which GTK allows. */
  #dropping({ name, value }, isNamedBy) {
    return this.#edit(name.at, value.end, "", isNamedBy);
  }
}

function withOneDot(file) {
  if (file.endsWith(".svg"))
    return readFileSync(file, "utf8").replace(
      /<\/svg>\s*$/,
      '<rect x="2" y="2" width="1" height="1" fill="#f0f"/></svg>',
    );
  const picture = PNG.sync.read(readFileSync(file));
  picture.data.set([255, 0, 255, 255], 4 * Math.floor(picture.data.length / 8));
  return PNG.sync.write(picture);
}
