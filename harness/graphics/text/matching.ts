import type { Face } from "./faces.ts";
import { stretchRank } from "./font-description.ts";
import type { FontDescription } from "./types.ts";

const DEFAULT_FAMILY = "dejavusans";
const ALIASES = new Map([
  ["monospace", "dejavusansmono"],
  ["courier", "dejavusansmono"],
  ["serif", "dejavuserif"],
  ["times", "dejavuserif"],
]);
const GENERIC_FAMILIES = ["sans", "sans-serif", "sansserif", "serif", "monospace", "emoji"];

// Fontconfig measures how near two faces are on scales of its own.
const SLANTS = { normal: 0, italic: 100, oblique: 110 };
const WIDTHS = [50, 63, 75, 87, 100, 113, 125, 150, 200];
const WEIGHT_SCALE: readonly (readonly [openType: number, fontconfig: number])[] = [
  [100, 0],
  [200, 40],
  [300, 50],
  [350, 55],
  [380, 75],
  [400, 80],
  [500, 100],
  [600, 180],
  [700, 200],
  [800, 205],
  [900, 210],
  [1000, 215],
];

function heaviness(weight: number): number {
  let [from, low] = [0, 0];
  for (const [to, high] of WEIGHT_SCALE) {
    if (weight <= to) return low + ((high - low) * (weight - from)) / (to - from);
    [from, low] = [to, high];
  }
  return low;
}

/** Case and spaces do not matter in a family's name. */
function fold(family: string): string {
  return family.toLowerCase().replaceAll(" ", "");
}

function belongsTo(face: Face, foldedFamily: string): boolean {
  return face.families.some((family) => fold(family) === foldedFamily);
}

function familiesIn(font: FontDescription): string[] {
  return (font.family ?? "").split(",").filter(Boolean).map(fold);
}

/** Every face, the best match first: by family, then slant, weight and width. */
export function rankFaces(faces: readonly Face[], font: FontDescription): Face[] {
  const wanted = familiesIn(font).flatMap((family) => [ALIASES.get(family) ?? family, family]);
  const distances = (face: Face): number[] => {
    const place = wanted.findIndex((family) => belongsTo(face, family));
    return [
      place < 0 ? wanted.length : place,
      belongsTo(face, DEFAULT_FAMILY) ? 0 : 1,
      Math.abs(SLANTS[face.style] - SLANTS[font.style ?? "normal"]),
      Math.abs(heaviness(face.weight) - heaviness(font.weight ?? 400)),
      Math.abs((WIDTHS[face.stretch] ?? 100) - (WIDTHS[stretchRank(font.stretch)] ?? 100)),
    ];
  };
  const compare = (a: number[], b: number[]): number =>
    a.map((distance, index) => distance - (b[index] ?? 0)).find(Boolean) ?? 0;
  return faces
    .map((face) => ({ face, distances: distances(face) }))
    .sort((a, b) => compare(a.distances, b.distances))
    .map(({ face }) => face);
}

/** What to tell the user when `chosen` is not of the family that they named first. */
export function describeSubstitution(font: FontDescription, chosen: Face): string | undefined {
  const [first] = familiesIn(font);
  if (first === undefined || GENERIC_FAMILIES.includes(first) || belongsTo(chosen, first)) return undefined;
  const name = font.family?.split(",").find(Boolean);
  return `The font "${name}" is drawn as ${chosen.families[0]}; to use the real one, list its files in the "fonts" setting`;
}

/** Pango makes up four faces for each generic family. */
function genericFaceName({ weight = 400, style = "normal", stretch = "normal" }: FontDescription): string | undefined {
  if (stretch !== "normal") return undefined;
  const names: Record<string, string> = {
    "400 normal": "Regular",
    "700 normal": "Bold",
    "400 italic": "Italic",
    "700 italic": "Bold Italic",
  };
  return names[`${weight} ${style}`];
}

/** The name that a font chooser lists `font` under within its family. */
export function exactFaceName(faces: readonly Face[], font: FontDescription): string | undefined {
  const { family = "", weight = 400, style = "normal", stretch, variant = "normal" } = font;
  if (variant !== "normal") return undefined;
  if (["sans", "serif", "monospace", "system-ui"].includes(family.toLowerCase())) return genericFaceName(font);
  const isExact = (face: Face): boolean =>
    face.weight === weight && face.style === style && face.stretch === stretchRank(stretch);
  return faces.find((face) => face.families[0]?.toLowerCase() === family.toLowerCase() && isExact(face))?.name;
}
