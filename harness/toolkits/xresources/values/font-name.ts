import { mergeFonts, parseFontDescription, parseFontField } from "../../../graphics/text/font-description.ts";
import { type FontDescription, PANGO_SCALE } from "../../../graphics/text/types.ts";
import { parseXlfd } from "../../gtk2/rc/xlfd.ts";

const USUAL: FontDescription = { family: "Sans", size: 12 * PANGO_SCALE };
/** Fontconfig's numbers for the weights that have a face of their own in most families. */
const BOLD_FROM = 180;

function sized(text: string, absolute: boolean): FontDescription {
  return Number(text) > 0 ? { size: Math.round(Number(text) * PANGO_SCALE), absolute } : {};
}

/** One of the `:key=value` or `:constant` parts of a Fontconfig name. */
function parseElement(element: string): FontDescription {
  const [, key = "", value = ""] = /^(?:([^=]*)=)?(.*)$/s.exec(element) ?? [];
  if (key === "family") return { family: value };
  if (key === "size" || key === "pixelsize") return sized(value, key === "pixelsize");
  if (key === "weight" && /^\d+$/.test(value)) return { weight: Number(value) >= BOLD_FROM ? 700 : 400 };
  if (!["", "style", "weight", "slant", "width"].includes(key)) return {};
  const words = value.split(" ").filter((word) => /^[a-z-]+$/i.test(word));
  const fields = words.flatMap((word) =>
    (["style", "weight", "stretch"] as const).map((field) => parseFontField(field, word)),
  );
  return Object.assign({}, ...fields);
}

/** `FAMILY-SIZE:ELEMENT…` */
function parseFontconfigName(name: string): FontDescription {
  const [head = "", ...elements] = name.split(":");
  const [family = "", size = ""] = head.split(/(?<!\\)-/);
  const first = { ...(family && { family: family.replaceAll("\\", "") }), ...sized(size, false) };
  return [first, ...elements.map(parseElement)].reduce(mergeFonts, USUAL);
}

/** Reads an XLFD, Fontconfig or Pango name, as Emacs does for frames and faces. */
export function parseFontName(name: string): FontDescription {
  const xlfd = parseXlfd(name);
  if (xlfd) return mergeFonts(USUAL, xlfd);
  if (!/:|-[\d.]+$/.test(name)) return mergeFonts(USUAL, parseFontDescription(name));
  return parseFontconfigName(name.replace(/(?<!\\)-(?![\d.]+(?::|$))/g, "\\-"));
}

/** Lucid widgets hand every name to Fontconfig. Of Pango's form they understand only the size at the end. */
export function parseLucidFontName(name: string): FontDescription {
  return parseFontconfigName(name.replace(/ (\d+)$/, "-$1"));
}

/** Why a Lucid widget will not get the font that a name describes, if it will not. */
export function lucidFontFault(name: string): string | undefined {
  if (parseXlfd(name)) return "take no X core font, and fall back to Sans 12";
  const { weight, style } = /[:-]/.test(name) ? USUAL : parseFontDescription(name);
  return (weight ?? 400) === 400 && (style ?? "normal") === "normal"
    ? undefined
    : "read the style as a part of the family";
}
