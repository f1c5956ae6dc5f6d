import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as hb from "harfbuzzjs";
import { InputError } from "../../base/diagnostics/diagnostic.ts";
import { Files } from "../../base/files/files.ts";
import type { FontDescription } from "./types.ts";

/** One font file's design, described well enough to choose it without opening it. */
export interface Face {
  readonly families: readonly string[];
  /** Within its family, such as `Bold Oblique`. */
  readonly name: string;
  /** From 1 to 1000, as in OpenType. */
  readonly weight: number;
  readonly style: NonNullable<FontDescription["style"]>;
  /** From 0 for ultra-condensed to 8 for ultra-expanded. */
  readonly stretch: number;
  open(): hb.Face;
}

const NORMAL_STRETCH = 4;
const SEMI_CONDENSED = 3;
/** Offsets in an entry of a file's list of tables, and in the `post` table. */
const TABLE_OFFSET = 8;
const POST = { underlinePosition: 8, underlineThickness: 10 };
const SANS_STYLES = ["-Bold", "-BoldOblique", "-Oblique", ""];
const SERIF_STYLES = ["-Bold", "-BoldItalic", "-Italic", ""];

/** In the order of the files' names, by which Fontconfig breaks ties. */
const BUNDLED: readonly (readonly [family: string, styles: readonly string[]])[] = [
  ["DejaVu Math TeX Gyre", [""]],
  ["DejaVu Sans", ["-Bold", "-BoldOblique", "-ExtraLight", "-Oblique", ""]],
  ["DejaVu Sans Condensed", SANS_STYLES],
  ["DejaVu Sans Mono", SANS_STYLES],
  ["DejaVu Serif", SERIF_STYLES],
  ["DejaVu Serif Condensed", SERIF_STYLES],
];

function slantIn(styleName: string): Face["style"] {
  if (/italic/i.test(styleName)) return "italic";
  return /oblique/i.test(styleName) ? "oblique" : "normal";
}

/** These files give the underline's lower edge. Linux distributions build DejaVu with its upper edge, as OpenType asks. */
function raiseUnderline(file: Buffer): Buffer {
  const table = file.readUInt32BE(file.indexOf("post") + TABLE_OFFSET);
  const [position, thickness] = [table + POST.underlinePosition, table + POST.underlineThickness];
  file.writeInt16BE(file.readInt16BE(position) + file.readInt16BE(thickness), position);
  return file;
}

function bundledFace(family: string, styleName: string): Face {
  const file = `dejavu-fonts-ttf/ttf/${family.replaceAll(" ", "")}${styleName}.ttf`;
  const light = styleName.includes("Light");
  const condensed = family.endsWith(" Condensed");
  const words = `${condensed ? "Condensed" : ""}${styleName}`.match(/(Extra)?[A-Z][a-z]+/g) ?? [];
  let opened: hb.Face | undefined;
  return {
    families: [family.replace(" Condensed", ""), light ? `${family} Light` : family],
    name: words.join(" ") || (family.includes("Math") ? "Regular" : "Book"),
    weight: styleName.includes("Bold") ? 700 : light ? 200 : 400,
    style: slantIn(styleName),
    stretch: condensed ? SEMI_CONDENSED : NORMAL_STRETCH,
    open: () => {
      opened ??= new hb.Face(new hb.Blob(raiseUnderline(readFileSync(createRequire(import.meta.url).resolve(file)))));
      return opened;
    },
  };
}

export function bundledFaces(): Face[] {
  return BUNDLED.flatMap(([family, styles]) => styles.map((styleName) => bundledFace(family, styleName)));
}

/** Numbers in the `name` table, and offsets in the `OS/2` table. */
const FAMILY_NAMES = [21, 16, 1];
const STYLE_NAMES = [22, 17, 2];
const OS2 = { weight: 4, width: 6, selection: 62 };
const COLLECTION_TAG = "ttcf";
const MOST_FACES_IN_COLLECTION = 256;

function describe(face: hb.Face): Face | undefined {
  const entries = face.listNames();
  const names = (ids: readonly number[]): string[] =>
    ids.flatMap((id) => entries.filter(({ nameId }) => nameId === id).map((name) => face.getName(id, name.language)));
  const families = [...new Set(names(FAMILY_NAMES))];
  if (families.length === 0 || face.collectUnicodes().length === 0) return undefined;
  const table = face.referenceTable("OS/2") ?? [];
  const word = (offset: number): number => ((table[offset] ?? 0) << 8) | (table[offset + 1] ?? 0);
  const named = slantIn(names(STYLE_NAMES).join(" "));
  return {
    families,
    name: names(STYLE_NAMES)[0] ?? "Regular",
    weight: word(OS2.weight) || 400,
    style: named === "normal" && word(OS2.selection) & 1 ? "italic" : named,
    stretch: word(OS2.width) ? word(OS2.width) - 1 : NORMAL_STRETCH,
    open: () => face,
  };
}

/** The faces in one of the user's font files. */
export function readFaces(path: string): Face[] {
  const bytes = new Files().read(path);
  if (!bytes) throw new InputError(`The font file ${path} does not exist`);
  const isCollection = bytes.length >= 12 && bytes.toString("latin1", 0, 4) === COLLECTION_TAG;
  const count = isCollection ? Math.min(bytes.readUInt32BE(8), MOST_FACES_IN_COLLECTION) : 1;
  const blob = new hb.Blob(bytes);
  const faces = Array.from({ length: count }, (_, index) => describe(new hb.Face(blob, index)) ?? []).flat();
  if (faces.length === 0) throw new InputError(`${path} is not a TrueType or OpenType font (.ttf, .otf or .ttc)`);
  return faces;
}
