import { basename, dirname, isAbsolute, relative } from "node:path";
import { InputError, type Position, type Report } from "../../../base/diagnostics/diagnostic.ts";
import { Budget } from "../../../base/files/budget.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { readBindings } from "./binding-set.ts";
import { readBlock, type WidgetPropertyTable } from "./declaration.ts";
import { readKeyframes } from "./keyframes.ts";
import { readColor } from "./properties/color.ts";
import { readUrl } from "./properties/image.ts";
import { readSelector } from "./selector.ts";
import { type Sheet, Span } from "./sheet.ts";
import { skipAtRule, skipRule } from "./skip.ts";
import { type SheetContext, SheetReader, separatedByCommas } from "./specified.ts";

/** Where a sheet's files come from. */
export interface SheetHost extends Pick<SheetContext, "locate"> {
  /** The text of a file that `from` imports, or undefined if there is none. */
  read(file: string, from: Position): string | undefined;
  readonly widgetProperties: WidgetPropertyTable;
  readonly report: Report;
}

class Parser {
  readonly sheet: Sheet = { rules: [], atBlocks: [], emptySelectors: [], colors: [], sources: new Set() };
  readonly #host: SheetHost;
  readonly #budget = new Budget();
  readonly #bindingSets = new Set<string>();
  /** The files that are being read, the outermost first. */
  readonly #open: string[] = [];

  constructor(host: SheetHost) {
    this.#host = host;
  }

  readFile(text: string, file: string, from?: Position): void {
    this.#budget.spend("bytes", text.length, from);
    this.sheet.sources.add(file);
    this.#open.push(file);
    const context = { locate: this.#host.locate, bindingSets: this.#bindingSets };
    const reader = new SheetReader(context, text, file, (diagnostic) => {
      this.#budget.spend("warnings", 1, diagnostic.at);
      this.#host.report(diagnostic);
    });
    reader.skipSpace();
    while (reader.next !== "") {
      if (reader.next === "@") this.#readAtRule(reader);
      else if (!reader.acceptAny(["<!--", "-->"])) this.#readRule(reader);
    }
    this.#open.pop();
  }

  #readRule(reader: SheetReader): void {
    const selectors = reader.attempt(() => {
      const list = separatedByCommas(reader, () => {
        const start = reader.offset;
        return { selector: readSelector(reader), span: new Span(reader, start) };
      });
      reader.expect("{");
      return list;
    });
    if (!selectors) {
      skipRule(reader);
      return;
    }
    const block = readBlock(reader, this.#host.widgetProperties);
    if (!reader.accept("}")) reader.error(`the block from line ${selectors[0]?.span.at.line} lacks its "}"`);
    const { rules, emptySelectors } = this.sheet;
    if (block.declarations.length === 0) {
      for (const { span } of selectors) emptySelectors.push(span);
      return;
    }
    for (const { selector, span } of selectors) {
      if (rules.length >= LIMITS.selectors)
        throw new InputError(`the theme has more than ${LIMITS.selectors} selectors`, span.at);
      rules.push({ selector, span, index: rules.length, block });
    }
  }

  #readAtRule(reader: SheetReader): void {
    const start = reader.offset;
    const name = reader.acceptAny(["@import", "@define-color", "@binding-set", "@keyframes"]);
    const isWhole = reader.attempt(() => {
      if (name === "@import") this.#readImport(reader, start);
      else if (name === "@define-color") this.#readColor(reader, start);
      else if (name) this.#readNamedBlock(reader, name, start);
      else reader.fail(`GTK has no rule ${reader.found}; it has @import, @define-color, @keyframes and @binding-set`);
      return true;
    });
    if (!isWhole) skipAtRule(reader);
    if (name === "@binding-set" && reader.next === ";") {
      reader.deprecated('a ";" after a @binding-set is deprecated');
      reader.accept(";");
    }
  }

  #readImport(reader: SheetReader, start: number): void {
    const isQuoted = reader.next === '"' || reader.next === "'";
    const file = isQuoted ? this.#host.locate(reader.string(), reader.file, false) : readUrl(reader);
    if (!reader.take(";")) reader.expected('";"');
    const at = reader.positionOf(start);
    this.#budget.spend("includes", 1, at);
    if (this.#open.length >= LIMITS.nesting)
      throw new InputError(`imports are nested more than ${LIMITS.nesting} deep`, at);
    if (this.#open.includes(file)) reader.error(`"${basename(file)}" imports itself`, start, "css-import-cycle");
    else {
      const text = this.#host.read(file, at);
      const address = isAbsolute(file) ? relative(dirname(reader.file), file) : file.slice(1, -1);
      if (text === undefined) reader.error(`cannot find "${address}" to import`, start, "missing-include");
      else this.readFile(text, file, at);
    }
    reader.skipSpace();
  }

  #readColor(reader: SheetReader, start: number): void {
    const property = reader.name();
    const [name, valueStart] = [new Span(reader, start), reader.offset];
    const { result, colorNames, files } = reader.noting(() => readColor(reader));
    const value = new Span(reader, valueStart);
    reader.expect(";");
    this.sheet.colors.push({ property, name, value, colorNames, files, color: result });
  }

  #readNamedBlock(reader: SheetReader, kind: "@binding-set" | "@keyframes", start: number): void {
    const name = reader.identifier() ?? reader.expected(`a name for the ${kind}`);
    if (kind === "@binding-set") this.#bindingSets.add(name);
    reader.expect("{");
    const atRule = { at: reader.positionOf(start), text: `${kind} ${name}` };
    const blocks = kind === "@keyframes" ? readKeyframes(reader, atRule) : [readBindings(reader, atRule)];
    for (const block of blocks) this.sheet.atBlocks.push(block);
  }
}

/** Reads a style sheet and its imports. It keeps what GTK keeps of a sheet with errors, and reports them. */
export function parseSheet(text: string, file: string, host: SheetHost): Sheet {
  const parser = new Parser(host);
  parser.readFile(text, file);
  return parser.sheet;
}
