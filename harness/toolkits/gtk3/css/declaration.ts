import type { Diagnostic } from "../../../base/diagnostics/diagnostic.ts";
import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { type Block, type Declaration, Span } from "./sheet.ts";
import { PROPERTIES, type Property, propertyNamed, readSettings } from "./shorthands.ts";
import { atDeclarationEnd, readRawValue, skipDeclaration } from "./skip.ts";
import { SheetReader } from "./specified.ts";

/** What the toolkit's widgets add to the language. Names are written without their first `-`. */
export interface WidgetPropertyTable {
  /** Reads a value for the property, if there is such a property. */
  parserOf(name: string): ((reader: SheetReader) => unknown) | undefined;
  isDeprecated(name: string): boolean;
  defaultOf(name: string): unknown;
}

/** Reads a value with `read`, and gives it with its declaration. `name` has just been read. */
export function declare<T>(reader: SheetReader, property: string, name: Span, read: () => T): [Declaration, T] {
  const start = reader.offset;
  reader.colorNames = [];
  reader.files = [];
  const result = read();
  return [
    { property, name, value: new Span(reader, start), colorNames: reader.colorNames, files: reader.files },
    result,
  ];
}

export function unknownProperty(reader: SheetReader, name: string, start: number): never {
  reader.fail(`GTK has no property "${name}"${didYouMean(name, PROPERTIES.keys())}`, start, "unknown-property");
}

function readProperty(reader: SheetReader, property: Property, name: Span, block: Block): void {
  const [declaration, settings] = declare(reader, property.name, name, () => readSettings(reader, property));
  if (!atDeclarationEnd(reader)) {
    const hint = reader.sees("!important") ? "GTK has no !important" : 'is a ";" missing?';
    reader.fail(`${reader.found} does not belong in the value of ${property.name}; ${hint}`);
  }
  block.declarations.push(declaration);
  for (const [index, longhand] of property.longhands.entries()) {
    block.longhands.set(longhand, { declaration, setting: settings[index] ?? "initial" });
  }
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
  const [raw, text] = declare(reader, written, name, () => readRawValue(reader));
  const faults: Diagnostic[] = [];
  const inner = new SheetReader(reader.context, text, reader.file, (fault) =>
    faults.push({ ...fault, at: raw.value.at }),
  );
  const parse = table.parserOf(key);
  const value = parse && inner.attempt(parse);
  const declaration = { ...raw, colorNames: inner.colorNames };
  block.declarations.push(declaration);
  block.widgetProperties.set(key, { declaration, value, faults });
}

function readDeclaration(reader: SheetReader, block: Block, table: WidgetPropertyTable): true {
  const start = reader.offset;
  const written = reader.identifier();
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
  const block: Block = { declarations: [], longhands: new Map(), widgetProperties: new Map() };
  const readOne = (): true => readDeclaration(reader, block, table);
  while (reader.next !== "}" && reader.next !== "") {
    if (!reader.attempt(readOne)) skipDeclaration(reader);
  }
  return block;
}
