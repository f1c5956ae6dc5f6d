import { didYouMean } from "../../../base/diagnostics/suggest.ts";
import { parseAccelerator, splitAccelerator } from "../../common/keys/accelerator.ts";
import { keyNames } from "../../common/keys/keysyms.ts";
import type { Host } from "./host.ts";
import { RcError, type Reader } from "./reader.ts";
import type { BindingEntry, BoundSignal, SignalArgument } from "./sheet.ts";

function parseArgument(reader: Reader): SignalArgument {
  const negative = reader.accept("-");
  const token = reader.next();
  const { kind } = token;
  if (kind === "int" || kind === "float") return { kind, value: negative ? 0 - token.number : token.number };
  if (!negative && (kind === "string" || kind === "word")) return { kind, value: token.text };
  return reader.fail(token, negative ? "a number" : "an argument: a number, a string or a word");
}

function parseSignal(reader: Reader): BoundSignal {
  const { text: name, at } = reader.take("string", 'a signal\'s name in quotes or "}"');
  const args: SignalArgument[] = [];
  reader.expect("(");
  if (!reader.sees(")")) {
    do args.push(parseArgument(reader));
    while (reader.accept(","));
  }
  reader.expect(")");
  return { name, args, at };
}

function formatSignal({ name, args }: BoundSignal): string {
  const texts = args.map(({ kind, value }) => (kind === "string" ? JSON.stringify(value) : value));
  return `${JSON.stringify(name)} (${texts.join(", ")})`;
}

function parseEntry(reader: Reader, { sheet }: Host, entries: BindingEntry[]): void {
  const { at } = reader.peek();
  const kind = reader.word(["bind", "unbind"], '"bind", "unbind" or "}"');
  const { text: accelerator, at: keyAt } = reader.take("string", "a key in quotes");
  if (!parseAccelerator(accelerator)) {
    const advice = didYouMean(splitAccelerator(accelerator).key, keyNames());
    throw new RcError("unknown-key", `${JSON.stringify(accelerator)} names no key that GTK knows${advice}`, keyAt);
  }
  const signals: BoundSignal[] = [];
  if (kind === "bind" && !reader.sees("{")) reader.expect("{");
  try {
    if (kind === "bind") reader.block(() => signals.push(parseSignal(reader)));
  } finally {
    // GTK keeps the signals that come before an error.
    const text = kind === "bind" ? signals.map(formatSignal).join(" ") : "unbound";
    const origin = sheet.note({ at, property: `${kind} ${JSON.stringify(accelerator)}`, text });
    entries.push({ kind, accelerator, signals, origin });
  }
}

/** What follows the word `binding`. Declaring a set again adds to it. */
export function parseBindingSet(reader: Reader, host: Host): void {
  const name = reader.string("the binding set's name in quotes");
  const { bindingSets } = host.sheet;
  const entries = bindingSets.get(name) ?? [];
  if (reader.sees("{")) bindingSets.set(name, entries);
  reader.block(() => parseEntry(reader, host, entries));
}
