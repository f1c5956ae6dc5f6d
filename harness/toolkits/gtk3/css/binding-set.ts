import { parseAccelerator } from "../../common/keys/accelerator.ts";
import { Reader } from "./reader.ts";
import { atDeclarationEnd, readRawValue, skipDeclaration } from "./skip.ts";

function checkArgument(reader: Reader): void {
  if (reader.accept("-")) {
    if (reader.number() === undefined) reader.expected("a number");
  } else if (reader.number() === undefined && reader.name() === "") reader.string();
}

/** `bind "KEY" { "signal" (arguments) … }` or `unbind "KEY"`. */
function checkBinding(reader: Reader): void {
  const verb = reader.acceptAny(["bind", "unbind"]) ?? reader.expected("bind or unbind");
  const key = reader.string();
  if (!parseAccelerator(key)) reader.fail(`"${key}" is not a key`);
  if (verb === "unbind") return;
  reader.expect("{");
  while (!reader.accept("}")) {
    reader.string();
    reader.expect("(");
    if (reader.accept(")")) continue;
    do checkArgument(reader);
    while (reader.accept(","));
    reader.expect(")");
  }
}

/** Reads what follows `@binding-set NAME {`. Keys do not show in a picture, so only the errors matter. */
export function checkBindings(reader: Reader): void {
  while (reader.next !== "}" && reader.next !== "") {
    const start = reader.offset;
    const text = reader.attempt(readRawValue);
    if (text !== undefined) {
      new Reader(text, reader.file, ({ message }) => reader.error(`in this binding, ${message}`, start)).attempt(
        checkBinding,
      );
      if (reader.accept(";") || atDeclarationEnd(reader)) continue;
      reader.error(`expected ";" after the binding, but found ${reader.found}`);
    }
    skipDeclaration(reader);
  }
  if (!reader.accept("}")) reader.error('the @binding-set lacks its "}"');
}
