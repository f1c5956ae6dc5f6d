import { DOMParser, type Element } from "@xmldom/xmldom";
import { InputError, type Position } from "../../../base/diagnostics/diagnostic.ts";
import { LIMITS } from "../../../base/files/limits.ts";
import { isLfsPointer } from "../../../base/files/text.ts";
import type { Tag } from "../../../model/object-spec.ts";

/** Elements may nest this many times deeper than widgets: `<child>` and `<object>` for each, and a few more. */
const DEEPEST = 2 * LIMITS.nesting + 20;
const MOST_ELEMENTS = 20 * LIMITS.widgets;

function positionIn(text: string, index: number, file: string): Position {
  const before = text.slice(0, index).split("\n");
  return { file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 };
}

function declaredEncoding(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0x3c && bytes[1] === 0) return "utf-16le";
  const declared = /^<\?xml[^>]*\bencoding=["']([\w-]+)["']/.exec(bytes.toString("latin1", 0, 200))?.[1] ?? "utf-8";
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return /^utf-?16/i.test(declared) ? "utf-8" : declared;
}

/** Decodes by the byte-order mark or the XML declaration. */
export function decodeXml(bytes: Buffer, file: string): string {
  const encoding = declaredEncoding(bytes);
  const start: Position = { file, line: 1, column: 1 };
  let text: string;
  try {
    text = new TextDecoder(encoding).decode(bytes);
  } catch {
    throw new InputError(`the encoding "${encoding}" is not known; save the file as UTF-8`, start);
  }
  if (text.includes("\0")) throw new InputError("this is a binary file, not a GtkBuilder file", start);
  if (isLfsPointer(text)) throw new InputError("this is a Git LFS pointer, not a scene; run `git lfs pull`", start);
  if (text.trim() === "") throw new InputError("the file is empty", start);
  const broken = bytes.includes("\uFFFD") ? -1 : text.indexOf("\uFFFD");
  if (broken < 0) return text;
  const cure = 'save it as UTF-8, or name its encoding, as in <?xml version="1.0" encoding="ISO-8859-1"?>';
  throw new InputError(`the file is not valid ${encoding.toUpperCase()}; ${cure}`, positionIn(text, broken, file));
}

function toTag(element: Element, file: string, depth: number): Tag {
  const at = { file, line: element.lineNumber ?? 1, column: element.columnNumber ?? 1 };
  if (depth > DEEPEST) throw new InputError(`widgets nest more than ${LIMITS.nesting} deep`, at);
  const children: Tag[] = [];
  let text = "";
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.ELEMENT_NODE) children.push(toTag(child as Element, file, depth + 1));
    else if (child.nodeType === child.TEXT_NODE || child.nodeType === child.CDATA_SECTION_NODE) text += child.nodeValue;
  }
  const attributes = Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value]));
  return { name: element.tagName, attributes, children, text, at };
}

function refuseHazards(text: string, file: string): void {
  const entity = text.indexOf("<!ENTITY");
  if (entity >= 0)
    throw new InputError("XML entities are not read; write their text out", positionIn(text, entity, file));
  let elements = 0;
  for (const { index } of text.matchAll(/<[^/]/g)) {
    if (++elements > MOST_ELEMENTS) {
      throw new InputError(`the file has more than ${MOST_ELEMENTS} elements`, positionIn(text, index, file));
    }
  }
}

/** GTK allows `--` inside a comment, and XML does not. Every character keeps its place. */
function withPlainComments(text: string): string {
  return text.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|<!--(.*?)(-->|$)/gs, (whole, comment?: string, end?: string) =>
    comment === undefined ? whole : `<!--${comment.replaceAll("-", " ")}${end}`,
  );
}

/** The document's root element, with a position on every element. */
export function parseXml(text: string, file: string): Tag {
  refuseHazards(text, file);
  let failure: InputError | undefined;
  const parser = new DOMParser({
    // Only carriage returns end a line: the default also rewrites U+2028 and U+0085, which are a label's own text.
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, "\n"),
    onError(_level, message, handler) {
      if (message.includes("replacement character")) return;
      const at = { file, line: handler.locator?.lineNumber || 1, column: handler.locator?.columnNumber || 1 };
      const curly = /=\s*[“”‘’]/.test(text.split("\n", at.line).at(-1) ?? "");
      failure ??= new InputError(
        `bad XML: ${curly ? 'curly quotes; write straight ones (")' : message.split("\n")[0]}`,
        at,
      );
      throw failure;
    },
  });
  let root: Element | null = null;
  try {
    root = parser.parseFromString(withPlainComments(text).trimEnd(), "text/xml").documentElement;
  } catch (error) {
    if (!failure) throw new InputError(`bad XML: ${(error as Error).message}`, { file, line: 1, column: 1 });
  }
  if (failure || !root) throw failure ?? new InputError("the file is empty", { file, line: 1, column: 1 });
  return toTag(root, file, 0);
}
