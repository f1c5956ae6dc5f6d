import { remember } from "../../../base/cache/remember.ts";
import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { ColorReader } from "./color-expression.ts";
import type { EngineSyntax, OptionReader } from "./engine-syntax.ts";
import type { Host } from "./host.ts";
import { type EngineBlock, type RcStyle, Table } from "./rc-style.ts";
import { RcError, type Reader } from "./reader.ts";
import { noteSkippedEngine } from "./skipped-engine.ts";

function optionReader(reader: Reader, host: Host, style: RcStyle, colors: ColorReader): OptionReader {
  return {
    peek: () => reader.peek(),
    next: () => reader.next(),
    accept: (text) => reader.accept(text),
    expect: (text) => reader.expect(text),
    int: () => reader.int(),
    number: () => reader.number(),
    string: () => reader.string(),
    word: (allowed) => reader.word(allowed),
    color: () => colors.expression(),
    findImage: (name, at) => host.findImage(name, at),
    origin: (at, property, text) => ({ at, property, text, style: style.name }),
    warn: (rule, message, at) => host.warn(rule, message, at),
    fail: (token, expected) => reader.fail(token, expected),
  };
}

function parseOption(reader: Reader, host: Host, style: RcStyle, syntax: EngineSyntax, block: EngineBlock): void {
  const { text, at, start } = reader.take("word", `an option of the ${syntax.name} engine or "}"`);
  const option = syntax.options.find(({ name }) => name === text);
  if (!option) {
    const advice = didYouMean(
      text,
      syntax.options.map(({ name }) => name),
    );
    throw new RcError("unknown-engine-option", `the ${syntax.name} engine has no option "${text}"${advice}`, at);
  }
  const colors = new ColorReader(reader, style.symbolic);
  const value = option.read(optionReader(reader, host, style, colors), at);
  if (value === undefined) {
    const written = reader.textFrom(start).replace(/^[^=]*=\s*/, "");
    host.sheet.retiredOptions.push({ at, property: text, text: written, style: style.name });
    return;
  }
  if (option.repeatable) host.budget.spend("images", 1, at);
  const name = option.aliasOf ?? option.name;
  const origin = host.sheet.note({
    at,
    property: name,
    text: option.format(value),
    style: style.name,
    uses: colors.uses,
  });
  if (option.sets) style.thickness.declare(option.sets, { value: Number(value), origin });
  else if (option.repeatable) remember(block.lists, name, () => []).push({ value, origin });
  else (option.global ? block.globals : block.options).declare(name, { value, origin });
}

/** A second block for the same engine in one style adds to the first. */
function openBlock(name: string, style: RcStyle, host: Host, at: Position): EngineBlock {
  host.budget.spend("copies", style.bulk, at);
  const earlier = style.engine?.name === name ? style.engine : undefined;
  return {
    name,
    origin: host.sheet.note({ at, property: "engine", text: JSON.stringify(name), style: style.name }),
    options: new Table(earlier?.options),
    globals: remember(host.sheet.engineGlobals, name, () => new Table()),
    lists: new Map([...(earlier?.lists ?? [])].map(([option, entries]) => [option, [...entries]])),
  };
}

function parseBuiltIn(reader: Reader, host: Host, style: RcStyle, at: Position): RcStyle {
  reader.expect("{");
  reader.expect("}");
  const block = openBlock("", style, host, at);
  if (style.engine?.name) return style.handOver(block);
  style.engine = block;
  return style;
}

/** What follows the word `engine`. Returns the style that the rest of the `style` statement goes to. */
export function parseEngine(reader: Reader, host: Host, style: RcStyle, at: Position): RcStyle {
  const name = reader.take("string", "the engine's name in quotes");
  if (name.text === "") return parseBuiltIn(reader, host, style, at);
  const syntax = host.engine(name.text);
  if (!syntax) {
    const message = `themeshot does not draw the engine ${JSON.stringify(name.text)}; its block is skipped`;
    host.warn(
      "unknown-engine",
      `${message}, as in a GTK that lacks it${didYouMean(name.text, host.engineNames)}`,
      name.at,
    );
    noteSkippedEngine(style, name.text, reader.skipBlock(), at);
    return style;
  }
  const block = { ...openBlock(syntax.name, style, host, at), ownShades: syntax.ownShades };
  if (syntax.options.length === 0 && !syntax.wantsEmptyBlock) reader.skipBlock();
  else reader.block(() => parseOption(reader, host, style, syntax, block));
  return style.handOver(block);
}
