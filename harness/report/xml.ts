import { createRequire } from "node:module";

/** Text that stands for itself anywhere in XML, as shots' names nearly always do. */
const PLAIN = /^[\w@./:, -]*$/;
/** XML 1.0 has no way to write these, escaped or not. */
const ILLEGAL = /[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu;

/** Text for an attribute or an element. xmldom is loaded on demand: that takes longer than all of a passing run's reports. */
export function escaped(text: string): string {
  if (PLAIN.test(text)) return text;
  const xmldom: typeof import("@xmldom/xmldom") = createRequire(import.meta.url)("@xmldom/xmldom");
  const holder = new xmldom.DOMImplementation().createDocument(null, "").createElement("a");
  holder.setAttribute("b", text.replace(ILLEGAL, "?"));
  return new xmldom.XMLSerializer().serializeToString(holder).slice('<a b="'.length, -'"/>'.length);
}

/** `content` is markup, one line for each item. */
export function element(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  content?: readonly string[],
): string {
  const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  return `<${tag}${list.join("")}${content ? `>\n${content.join("\n")}\n</${tag}>` : "/>"}`;
}
