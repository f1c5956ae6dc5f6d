import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import type { Host } from "./host.ts";
import { parseBindingSet } from "./parse-binding.ts";
import { parseSetting } from "./parse-setting.ts";
import { parseStyle } from "./parse-style.ts";
import { KEYWORDS, RcError, type Reader } from "./reader.ts";
import type { Token } from "./scanner.ts";
import { PATTERN_TYPES, type PatternType, PRIORITIES } from "./sheet.ts";

type Statement = (reader: Reader, host: Host, at: Position) => void;

function parsePattern(type: PatternType): Statement {
  return (reader, { sheet, budget, priority: usual }, at) => {
    budget.spend("patterns", 1, at);
    const pattern = reader.string("a pattern in quotes");
    const kind = reader.word(["style", "binding"], '"style" or "binding"');
    const stated = reader.accept(":") ? reader.word(PRIORITIES) : undefined;
    const { text: target, at: targetAt } = reader.take("string", `the ${kind}'s name in quotes`);
    const [known, rules] =
      kind === "style" ? [sheet.styles, sheet.styleRules] : [sheet.bindingSets, sheet.bindingRules];
    if (!known.has(target)) {
      const message = `the ${kind} ${JSON.stringify(target)} is not defined before this line`;
      throw new RcError(`undefined-${kind}`, message + didYouMean(target, known.keys()), targetAt);
    }
    const text = `${kind}${stated ? ` : ${stated}` : ""} ${JSON.stringify(target)}`;
    const origin = sheet.note({ at, property: `${type} ${JSON.stringify(pattern)}`, text });
    rules.push({ type, pattern, priority: stated ?? usual, order: rules.length, target, origin });
  };
}

function parseInclude(reader: Reader, host: Host): void {
  const { text, at } = reader.take("string", "a file's name in quotes");
  host.include(text, at);
}

function parsePixmapPath(reader: Reader, { sheet }: Host): void {
  sheet.pixmapPath = reader.string().split(":");
}

function parseModulePath(reader: Reader, host: Host, at: Position): void {
  reader.string();
  if (host.dialect === "gtk2") host.warn("ignored-statement", "GTK 2 ignores module_path; remove it", at);
}

const STATEMENTS: ReadonlyMap<string, Statement> = new Map<string, Statement>([
  ["style", parseStyle],
  ["binding", parseBindingSet],
  ["include", parseInclude],
  ["pixmap_path", parsePixmapPath],
  ["module_path", parseModulePath],
  ["im_module_file", (reader) => reader.string()],
  ...PATTERN_TYPES.map((type) => [type, parsePattern(type)] as const),
]);

function isSetting(word: Token, reader: Reader): boolean {
  return word.kind === "word" && !KEYWORDS.has(word.text) && reader.sees("=");
}

function parseStatement(reader: Reader, host: Host): void {
  const first = reader.next();
  const statement = first.kind === "word" ? STATEMENTS.get(first.text) : undefined;
  if (statement) statement(reader, host, first.at);
  else if (isSetting(first, reader)) parseSetting(reader, host, first);
  else {
    const advice = first.kind === "word" ? didYouMean(first.text, STATEMENTS.keys()) : "";
    reader.fail(first, "a statement, such as style, class, include or setting = value", advice);
  }
}

/** Reads one file's statements into the host's sheet. What comes before an `RcError` stays there. */
export function parseStatements(reader: Reader, host: Host): void {
  while (reader.peek().kind !== "end") reader.attempt(() => parseStatement(reader, host));
}
