import type { Position } from "../../../base/diagnostics/diagnostic.ts";
import type { Host } from "./host.ts";
import { ownTable, type RcStyle } from "./rc-style.ts";
import type { Reader } from "./reader.ts";
import type { StockSource } from "./sheet.ts";
import { readIndex, readState } from "./words.ts";

/** The next field of a source, unless it is `*` or the source ends first. */
function readField<T>(reader: Reader, read: (reader: Reader) => T): T | undefined {
  if (reader.sees("}")) return undefined;
  reader.expect(",");
  return reader.accept("*") ? undefined : read(reader);
}

/** `{ "file", direction, state, "size" }`, or nothing when the file is not found. */
function parseSource(reader: Reader, host: Host, property: string, style: string): StockSource | undefined {
  const { at, start } = reader.peek();
  reader.expect("{");
  const named = reader.accept("@");
  const image = reader.take("string", 'a file\'s name in quotes or @"icon-name"');
  const file = named ? undefined : host.findImage(image.text, image.at);
  const direction = readField(reader, () => (reader.word(["LTR", "RTL"], "LTR, RTL or *") === "LTR" ? "ltr" : "rtl"));
  const state = readField(reader, readState);
  const size = readField(reader, () => reader.string("a size's name in quotes or *"));
  reader.expect("}");
  if (!named && file === undefined) return undefined;
  const origin = host.sheet.note({ at, property, text: reader.textFrom(start).replace(/\s+/g, " "), style });
  return { file, iconName: named ? image.text : undefined, direction, state, size, origin };
}

/** What follows the word `stock`. */
export function parseStock(reader: Reader, host: Host, style: RcStyle, at: Position): void {
  const table = ownTable(style.stocks);
  const id = readIndex(reader, () => reader.string("a stock id in quotes"));
  const property = `stock[${JSON.stringify(id)}]`;
  const sources: StockSource[] = [];
  reader.expect("{");
  // GTK leaves the brace of an empty list unread, where it goes on to close the style.
  if (reader.sees("}")) return;
  do {
    const source = parseSource(reader, host, property, style.name);
    if (source) sources.push(source);
  } while (reader.accept(","));
  if (!reader.accept("}")) reader.fail(reader.next(), '"," or "}"');
  if (sources.length === 0) return;
  const text = sources.map((source) => source.origin.text).join(", ");
  table.declare(id, { value: sources, origin: { at, property, text, style: style.name } });
}
