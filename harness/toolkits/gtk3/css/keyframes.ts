import { unknownProperty } from "./declaration.ts";
import { LONGHANDS } from "./longhands.ts";
import { propertyNamed, readSettings } from "./shorthands.ts";
import { skipDeclaration } from "./skip.ts";
import type { SheetReader } from "./specified.ts";

function checkDeclaration(reader: SheetReader): true {
  while (reader.accept(";"));
  const start = reader.offset;
  const name = reader.identifier() ?? reader.expected("the name of a property");
  const property = propertyNamed(name) ?? unknownProperty(reader, name, start);
  reader.expect(":");
  readSettings(reader, property);
  if (reader.next !== "}") reader.expect(";");
  if (property.longhands.every((longhand) => LONGHANDS.get(longhand)?.fixed)) {
    reader.error(`${name} cannot be animated`, start);
  }
  return true;
}

function checkFrame(reader: SheetReader): void {
  if (!reader.acceptAny(["from", "to"])) {
    const percent = reader.number();
    if (percent === undefined || !reader.accept("%")) reader.expected("from, to or a percentage");
    if (percent < 0 || percent > 100) reader.fail("a keyframe lies between 0% and 100%");
  }
  reader.expect("{");
  while (!reader.accept("}")) {
    if (!reader.attempt(checkDeclaration)) skipDeclaration(reader);
    if (reader.next === "") reader.expected('"}"');
  }
}

/** Reads what follows `@keyframes NAME {`. Pictures are taken with animations off, so only the errors matter. */
export function checkKeyframes(reader: SheetReader): void {
  const isWhole = reader.attempt(() => {
    while (!reader.accept("}")) checkFrame(reader);
    return true;
  });
  if (!isWhole) skipDeclaration(reader);
}
