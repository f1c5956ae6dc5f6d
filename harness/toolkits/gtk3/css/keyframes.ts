import { unknownProperty } from "./declaration.ts";
import { LONGHANDS } from "./longhands.ts";
import { type AtBlock, Block, Span } from "./sheet.ts";
import { propertyNamed, readSettings } from "./shorthands.ts";
import { skipDeclaration } from "./skip.ts";
import type { SheetReader } from "./specified.ts";

function readDeclaration(reader: SheetReader, block: Block): true {
  while (reader.accept(";"));
  const start = reader.offset;
  const written = reader.identifier() ?? reader.expected("the name of a property");
  const name = new Span(reader, start);
  const property = propertyNamed(written) ?? unknownProperty(reader, written, start);
  const { longhands } = property;
  reader.expect(":");
  const valueStart = reader.offset;
  const { result: settings, colorNames, files } = reader.noting(() => readSettings(reader, property));
  const value = new Span(reader, valueStart);
  if (reader.next !== "}") reader.expect(";");
  if (longhands.every((longhand) => LONGHANDS.get(longhand)?.fixed))
    reader.error(`${written} cannot be animated`, start);
  else block.declarations.push({ property: property.name, name, value, colorNames, files, longhands, settings });
  return true;
}

function readPercent(reader: SheetReader): number {
  const word = reader.acceptAny(["from", "to"]);
  if (word) return word === "to" ? 100 : 0;
  const percent = reader.number();
  if (percent === undefined || !reader.accept("%")) reader.expected("from, to or a percentage");
  if (percent < 0 || percent > 100) reader.fail("a keyframe lies between 0% and 100%");
  return percent;
}

function readFrame(reader: SheetReader, atRule: AtBlock["atRule"]): AtBlock {
  const span = { at: reader.positionOf(reader.offset), text: `${atRule.text} ${readPercent(reader)}%` };
  const block = new Block();
  reader.expect("{");
  while (!reader.accept("}")) {
    if (!reader.attempt(() => readDeclaration(reader, block))) skipDeclaration(reader);
    if (reader.next === "") reader.expected('"}"');
  }
  return { span, block, atRule };
}

/** Reads what follows `@keyframes NAME {`. A frame that cannot be read voids them all. */
export function readKeyframes(reader: SheetReader, atRule: AtBlock["atRule"]): AtBlock[] {
  const frames = reader.attempt(() => {
    const read: AtBlock[] = [];
    while (!reader.accept("}")) read.push(readFrame(reader, atRule));
    return read;
  });
  if (!frames) skipDeclaration(reader);
  return frames ?? [];
}
