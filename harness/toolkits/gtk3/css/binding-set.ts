import { formatAccelerator, parseAccelerator } from "../../common/keys/accelerator.ts";
import { Reader } from "./reader.ts";
import { type AtBlock, Block, Span, type WidgetDeclaration } from "./sheet.ts";
import { atDeclarationEnd, readRawValue, skipDeclaration } from "./skip.ts";
import { quoted } from "./specified.ts";

function readArgument(reader: Reader): string | number {
  if (reader.accept("-")) return -(reader.number() ?? reader.expected("a number"));
  return reader.number() ?? (reader.name() || quoted(reader.string()));
}

function readSignal(reader: Reader): string {
  const name = reader.string().replaceAll("_", "-");
  const values: (string | number)[] = [];
  reader.expect("(");
  if (reader.next !== ")") {
    do values.push(readArgument(reader));
    while (reader.accept(","));
  }
  reader.expect(")");
  return `${name}(${values.join(", ")})`;
}

/** `bind "KEY" { "signal" (arguments) … }` or `unbind "KEY"`. What the key does is `parsed`, in one spelling. */
function readBinding(reader: Reader): Pick<WidgetDeclaration, "property" | "parsed"> {
  const verb = reader.acceptAny(["bind", "unbind"]) ?? reader.expected("bind or unbind");
  const key = reader.string();
  const property = `key ${formatAccelerator(parseAccelerator(key) ?? reader.fail(`"${key}" is not a key`))}`;
  if (verb === "unbind") return { property, parsed: "unbound" };
  const signals: string[] = [];
  reader.expect("{");
  while (!reader.accept("}")) signals.push(readSignal(reader));
  return { property, parsed: signals.join(" ") };
}

/** Reads what follows `@binding-set NAME {`. Each binding becomes a declaration of its key. */
export function readBindings(reader: Reader, atRule: AtBlock["atRule"]): AtBlock {
  const block = new Block();
  while (reader.next !== "}" && reader.next !== "") {
    const start = reader.offset;
    const text = reader.attempt(readRawValue);
    if (text !== undefined) {
      const inner = new Reader(text, reader.file, ({ message }) => reader.error(`in this binding, ${message}`, start));
      const [binding, span] = [inner.attempt(readBinding), new Span(reader, start)];
      if (binding)
        block.declarations.push({ name: span, value: span, colorNames: [], files: [], faults: [], ...binding });
      if (reader.accept(";") || atDeclarationEnd(reader)) continue;
      reader.error(`expected ";" after the binding, but found ${reader.found}`);
    }
    skipDeclaration(reader);
  }
  if (!reader.accept("}")) reader.error('the @binding-set lacks its "}"');
  return { span: atRule, block, atRule };
}
