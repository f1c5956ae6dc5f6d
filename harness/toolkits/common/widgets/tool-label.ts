import type { Properties } from "../builder/properties.ts";
import { stockItem } from "../icons/stock-items.ts";

/** Drops the marks of mnemonics: an underscore before a letter, or the whole `(_F)` that some languages append. */
function withoutMnemonic(text: string): string {
  return text.replace(/\(_[^_\P{ASCII}]\)|_(.)/gsu, "$1");
}

/** The text of a tool button, which never shows a mnemonic. */
export function toolLabel(props: Properties): string {
  const text = props.string("label");
  if (text === undefined) return withoutMnemonic(stockItem(props.string("stock-id") ?? "")?.label ?? "");
  return props.flag("use-underline", false) ? withoutMnemonic(text) : text;
}
