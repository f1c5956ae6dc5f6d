import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { Block, Span } from "./sheet.ts";
import { PROPERTIES, type Property, propertyNamed, readSettings } from "./shorthands.ts";
import { atDeclarationEnd, readRawValue, skipDeclaration } from "./skip.ts";
import { SheetReader } from "./specified.ts";
import { cureForProperty, WEB_ONLY } from "./web.ts";

/** What the toolkit's widgets add to the language. Names are written without their first `-`. */
export interface WidgetPropertyTable {
  /** Reads a value for the property, if there is such a property. */
  parserOf(name: string): ((reader: SheetReader) => unknown) | undefined;
  isDeprecated(name: string): boolean;
  defaultOf(name: string): unknown;
}

const NESTED_RULE = /[^;{}]{0,400}\{/y;
const VALUE = /[^;{}]+(?=;)/y;

export function unknownProperty(reader: SheetReader, name: string, start: number): never {
  const cure = cureForProperty(name);
  if (cure) reader.fail(`GTK 3 has no property "${name}"; ${cure}`, start, WEB_ONLY);
  reader.fail(`GTK has no property "${name}"${didYouMean(name, PROPERTIES.keys())}`, start, "css-unknown-property");
}

function readProperty(reader: SheetReader, property: Property, name: Span, block: Block): void {
  const start = reader.offset;
  const { result, colorNames, files } = reader.shared(property, VALUE, () =>
    reader.noting(() => readSettings(reader, property)),
  );
  if (!atDeclarationEnd(reader)) {
    reader.fail(`${reader.found} does not belong in the value of ${property.name}; is a ";" missing?`);
  }
  const { name: proper, longhands } = property;
  const value = new Span(reader, start);
  block.declarations.push({ property: proper, name, value, colorNames, files, longhands, settings: result });
}

function readWidgetProperty(
  reader: SheetReader,
  written: string,
  name: Span,
  block: Block,
  table: WidgetPropertyTable,
): void {
  const key = written.slice(1);
  if (table.isDeprecated(key)) reader.deprecated(`the style property ${written} is deprecated`);
  const start = reader.offset;
  const text = readRawValue(reader);
  const value = new Span(reader, start);
  const faults: Diagnostic[] = [];
  const inner = new SheetReader(reader.context, text, reader.file, (fault) => faults.push({ ...fault, at: value.at }));
  const parse = table.parserOf(key);
  const { result, colorNames, files } = inner.noting(() => parse && inner.attempt(parse));
  block.declarations.push({ property: written, name, value, colorNames, files, parsed: result, faults });
}

/** Where a declaration should begin and cannot, a whole rule may stand. */
function refuseNestedRule(reader: SheetReader, start: number): void {
  if (!reader.seesMatch(NESTED_RULE)) return;
  reader.fail(
    'a rule cannot stand inside another; is a "}" missing above, or is this Sass that was not compiled?',
    start,
  );
}

function readDeclaration(reader: SheetReader, block: Block, table: WidgetPropertyTable): true {
  const start = reader.offset;
  const written = reader.identifier();
  if (written === undefined || !(written.startsWith("-") || propertyNamed(written))) refuseNestedRule(reader, start);
  if (written !== undefined) {
    const [name, property] = [new Span(reader, start), propertyNamed(written)];
    if (!property && (!written.startsWith("-") || written.startsWith("-gtk-"))) unknownProperty(reader, written, start);
    if (property && property.name !== written) reader.deprecated(`${written} is now called ${property.name}`, start);
    if (written === "engine") reader.deprecated("the engine property has no effect any more", start);
    reader.expect(":");
    if (property) readProperty(reader, property, name, block);
    else readWidgetProperty(reader, written, name, block, table);
  }
  if (!reader.accept(";") && !atDeclarationEnd(reader)) reader.expected(written ? '";"' : "the name of a property");
  return true;
}

/** Reads declarations up to the closing bracket. One with an error is left out. */
export function readBlock(reader: SheetReader, table: WidgetPropertyTable): Block {
  const block = new Block();
  const readOne = (): true => readDeclaration(reader, block, table);
  while (reader.next !== "}" && reader.next !== "") {
    if (!reader.attempt(readOne)) skipDeclaration(reader);
  }
  return block;
}
