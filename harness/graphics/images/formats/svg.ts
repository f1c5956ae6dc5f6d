import { gunzipSync } from "node:zlib";
import { DOMParser, type Document, type Element, onErrorStopParsing, XMLSerializer } from "@xmldom/xmldom";
import { LIMITS } from "../../../base/files/limits.ts";
import { decodeText } from "../../../base/files/text.ts";
import { corrupt, ImageFault } from "./fault.ts";

export interface SafeSvg {
  readonly bytes: Buffer;
  /** What was taken out that GTK would have drawn. */
  readonly omitted: readonly string[];
}

const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"&%<]{0,1000})"|'([^'&%<]{0,1000})')\s*>/g;
const INTERNAL_REFERENCE = /^(?:#|data:image\/(?:png|jpe?g|gif);base64,)/;

/** librsvg's pixels to each absolute unit, when gdk-pixbuf loads it. */
const UNITS: Record<string, number> = { in: 90, cm: 90 / 2.54, mm: 9 / 2.54, pt: 90 / 72, pc: 15 };

function tooLong(): ImageFault {
  return new ImageFault("image-too-large", `holds more than ${LIMITS.textBytes} bytes of SVG`);
}

function textOf(bytes: Buffer): string {
  if (bytes.length > LIMITS.textBytes) throw tooLong();
  if (bytes[0] !== 0x1f) return decodeText(bytes).replace(/^\uFEFF/, "");
  try {
    return decodeText(gunzipSync(bytes, { maxOutputLength: LIMITS.textBytes }));
  } catch (error) {
    throw error instanceof RangeError ? tooLong() : corrupt("SVG", "it does not decompress");
  }
}

/** Drawing programs abbreviate namespaces and styles as entities. Any that could nest or name a file is refused. */
function expandEntities(text: string): string {
  const values = new Map<string, string>();
  const rest = text.replace(PLAIN_ENTITY, (_, name: string, double?: string, single?: string) => {
    values.set(name, double ?? single ?? "");
    return "";
  });
  if (rest.includes("<!ENTITY")) throw corrupt("SVG", "it declares an entity that is more than a short, plain text");
  let length = rest.length;
  return rest.replace(/&([\w.-]+);/g, (reference, name: string) => {
    const value = values.get(name) ?? reference;
    length += value.length - reference.length;
    if (length > LIMITS.textBytes) throw tooLong();
    return value;
  });
}

function parse(text: string): Document {
  try {
    return new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, "text/xml");
  } catch {
    throw corrupt("SVG", "it is not well-formed XML");
  }
}

/** Why an element would make the picture depend on more than the file, if it would. */
function objectionTo(element: Element): string | undefined {
  if (element.localName === "text") return "text, which depends on the fonts installed (convert it to paths)";
  if (element.hasAttribute("systemLanguage")) return "parts that depend on the language";
  const outside = [...element.attributes].some(
    ({ localName, value }) => localName === "href" && !INTERNAL_REFERENCE.test(value),
  );
  return outside && ["image", "feImage", "use", "include"].includes(element.localName ?? "")
    ? "references to other files"
    : undefined;
}

function sizeInPixels(root: Element): void {
  for (const name of ["width", "height"]) {
    const [, amount, unit = ""] = /^([\d.]+)([a-z]{2})$/.exec(root.getAttribute(name) ?? "") ?? [];
    const factor = UNITS[unit];
    if (factor) root.setAttribute(name, String(Number(amount) * factor));
  }
}

/**
 * Reduces an SVG file to what stands on its own. librsvg runs no script, and without a base address it follows no
 * reference from a style sheet either.
 */
export function selfContainedSvg(bytes: Buffer, css?: string): SafeSvg {
  const document = parse(expandEntities(textOf(bytes)));
  const root = document.documentElement;
  if (root?.localName !== "svg") throw corrupt("SVG", "its root element is not <svg>");
  const omitted = new Set<string>();
  for (const element of [...root.getElementsByTagName("*")]) {
    const objection = objectionTo(element);
    if (!objection) continue;
    omitted.add(objection);
    element.parentNode?.removeChild(element);
  }
  sizeInPixels(root);
  if (css) root.appendChild(document.createElementNS(root.namespaceURI, "style")).textContent = css;
  return { bytes: Buffer.from(new XMLSerializer().serializeToString(root)), omitted: [...omitted] };
}
