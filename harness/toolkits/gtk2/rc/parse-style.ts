import { BLACK, type Color, formatColorShort } from "../../../base/color/color.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { parseFontDescription } from "../../../graphics/text/font-description.ts";
import type { FontDescription } from "../../../graphics/text/types.ts";
import type { Origin } from "../../../model/origin.ts";
import { checkProperty } from "../style/properties.ts";
import { ColorReader } from "./color-expression.ts";
import type { Host } from "./host.ts";
import { parseEngine } from "./parse-engine.ts";
import { parseStock } from "./parse-stock.ts";
import { readAssignment } from "./raw-value.ts";
import { COLOR_ROLES, type ColorRole, ownTable, RcStyle, stateKey, type Thickness } from "./rc-style.ts";
import { KEYWORDS, type Reader } from "./reader.ts";
import type { Token } from "./scanner.ts";
import { readIndex, readState } from "./words.ts";
import { parseXlfd } from "./xlfd.ts";

/** One statement of a style, whose first word has been taken. */
interface Line {
  readonly reader: Reader;
  readonly host: Host;
  readonly style: RcStyle;
  readonly at: Position;
}

function originOf({ host, style, at }: Line, property: string, text: string, uses?: readonly Origin[]): Origin {
  return host.sheet.note({ at, property, text, style: style.name, uses });
}

function parseStateColor(line: Line, role: ColorRole): void {
  const { reader, style } = line;
  const key = stateKey(role, readIndex(reader, readState));
  const colors = new ColorReader(reader, style.symbolic, KEYWORDS);
  const declare = (value: Color): void =>
    style.colors.declare(key, { value, origin: originOf(line, key, formatColorShort(value), colors.uses) });
  try {
    declare(colors.expression());
  } catch (error) {
    // GTK marks the colour as set before it reads it, which shows in a style that was declared before.
    declare({ ...(style.colors.get(key)?.value ?? BLACK), ...colors.partial });
    throw error;
  }
}

function parseSymbolicColor(line: Line): void {
  const { reader, style } = line;
  const name = readIndex(reader, () => reader.string("the colour's name in quotes"));
  const colors = new ColorReader(reader, style.symbolic, KEYWORDS);
  const value = colors.expression();
  ownTable(style.symbolic).declare(name, { value, origin: originOf(line, name, formatColorShort(value), colors.uses) });
}

function parseThickness(line: Line, key: Thickness): void {
  line.reader.expect("=");
  const value = line.reader.int();
  const origin = originOf(line, key, String(value));
  if (value < 0) line.style.thickness.delete(key);
  else line.style.thickness.declare(key, { value, origin });
}

function parseBgPixmap(line: Line): void {
  const { reader, host, style } = line;
  const key = stateKey("bg_pixmap", readIndex(reader, readState));
  const { text, at } = reader.take("string", "a file's name in quotes");
  const value = text === "<parent>" || text === "<none>" ? text : host.findImage(text, at);
  if (value !== undefined) style.pixmaps.declare(key, { value, origin: originOf(line, key, JSON.stringify(text)) });
}

function parseFont(line: Line, property: string, understand: (name: string) => FontDescription | undefined): void {
  const { reader, style } = line;
  reader.expect("=");
  const name = reader.string("a font's name in quotes");
  const value = understand(name);
  if (value) style.font = { value, origin: originOf(line, property, JSON.stringify(name)), replaces: style.font };
}

function parseXFont(line: Line, property: string): void {
  parseFont(line, property, (names) => {
    if (line.host.dialect === "gtk2") return undefined;
    const font = names.split(",").map(parseXlfd).find(Boolean);
    if (!font) line.host.warn("invalid-font", `${JSON.stringify(names)} is not an X font name (XLFD)`, line.at);
    return font;
  });
}

function parseProperty(line: Line, owner: string): void {
  const { reader, host, style, at } = line;
  reader.expect(":");
  reader.expect(":");
  const word = reader.take("word", "a property's name");
  if (KEYWORDS.has(word.text)) reader.fail(word, "a property's name", ", which is a keyword");
  const name = word.text.replaceAll("_", "-");
  const colors = new ColorReader(reader, style.symbolic);
  const value = readAssignment(reader, colors);
  const key = `${owner}::${name}`;
  const { text, problem } = checkProperty(owner, name, value);
  const origin = originOf(line, key, text, colors.uses);
  if (problem) host.warn(problem.rule, `${key} ${problem.message}`, at);
  style.properties.declare(key, { value, origin });
  host.sheet.assignments.push({ owner, name, value, origin });
}

const STATEMENTS: ReadonlyMap<string, (line: Line) => void> = new Map<string, (line: Line) => void>([
  ...COLOR_ROLES.map((role) => [role, (line: Line) => parseStateColor(line, role)] as const),
  ["color", parseSymbolicColor],
  ["xthickness", (line) => parseThickness(line, "xthickness")],
  ["ythickness", (line) => parseThickness(line, "ythickness")],
  ["bg_pixmap", parseBgPixmap],
  ["font_name", (line) => parseFont(line, "font_name", parseFontDescription)],
  ["font", (line) => parseXFont(line, "font")],
  ["fontset", (line) => parseXFont(line, "fontset")],
  ["stock", ({ reader, host, style, at }) => parseStock(reader, host, style, at)],
]);

function parseLine(line: Line, first: Token): void {
  const { reader } = line;
  const word = first.kind === "word" ? first.text : undefined;
  const statement = STATEMENTS.get(word ?? "");
  if (statement) statement(line);
  else if (word && !KEYWORDS.has(word) && reader.sees(":")) parseProperty(line, word);
  else {
    const advice = word ? didYouMean(word, ["engine", ...STATEMENTS.keys()]) : "";
    reader.fail(first, 'a style\'s statement, such as bg[NORMAL] or Class::property, or "}"', advice);
  }
}

function parseParent(reader: Reader, host: Host, style: RcStyle): void {
  const { text, at } = reader.take("string", "the parent style's name in quotes");
  const { styles, parents } = host.sheet;
  const parent = styles.get(text);
  parents.add(text);
  if (parent) host.budget.spend("copies", parent.bulk, at);
  else host.budget.spend("searches", styles.size, at);
  const origin = { at, property: "parent", text: JSON.stringify(text), style: style.name };
  if (parent) style.parent = origin;
  if (parent === style) {
    host.warn(
      "own-parent",
      "a style that is its own parent loses its properties, and can crash GTK; remove the parent",
      at,
    );
    style.inheritFromItself(origin);
  } else if (parent) style.inherit(parent);
  else {
    const message = `the parent style ${JSON.stringify(text)} is not defined before this line, so GTK ignores it`;
    host.warn("undefined-style", message + didYouMean(text, styles.keys()), at);
  }
}

/** What follows the word `style`. After an error, a new style is lost, while one declared before keeps its changes. */
export function parseStyle(reader: Reader, host: Host, at: Position): void {
  const { styles, scheme } = host.sheet;
  const name = reader.string("the style's name in quotes");
  if (!styles.has(name)) host.budget.spend("styles", 1, at);
  let style = styles.get(name) ?? new RcStyle(name, at);
  if (reader.accept("=")) parseParent(reader, host, style);
  if (style.symbolic.size === 0) {
    ownTable(style.symbolic);
    style.symbolic.add(scheme);
  }
  reader.block(() => {
    const first = reader.next();
    if (first.kind === "word" && first.text === "engine") style = parseEngine(reader, host, style, first.at);
    else parseLine({ reader, host, style, at: first.at }, first);
  });
  styles.set(name, style);
}
