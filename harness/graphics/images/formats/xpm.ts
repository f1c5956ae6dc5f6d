import { parseColor } from "../../../base/color/parse.ts";
import { type Bitmap, createBitmap } from "../bitmap.ts";
import { checkSize, corrupt } from "./fault.ts";

type Pixel = readonly [red: number, green: number, blue: number, alpha: number];

const TRANSPARENT: Pixel = [0, 0, 0, 0];
const LONGEST_CODE = 31;
const MOST_COLORS = 1 << 20;

/** The kinds of display that an entry can give a colour for, the best first. `s` gives a symbol, not a colour. */
const VISUALS = ["c", "g", "g4", "m"];

/** The quoted strings after the opening brace, with comments skipped. */
function* stringsOf(text: string): Generator<string, undefined> {
  const opening = /"|\/\*/g;
  opening.lastIndex = text.indexOf("{");
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const closing = found[0] === '"' ? '"' : "*/";
    const end = text.indexOf(closing, opening.lastIndex);
    if (end < 0) return;
    if (closing === '"') yield text.slice(opening.lastIndex, end);
    opening.lastIndex = end + closing.length;
  }
}

/** Picks from pairs such as `m white c light grey`, where a name may have several words. */
function colorName(entry: string): string | undefined {
  const names = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const word of entry.trim().split(/\s+/)) {
    if (current?.length !== 0 && (word === "s" || VISUALS.includes(word))) {
      current = [];
      if (!names.has(word)) names.set(word, current);
    } else current?.push(word);
  }
  return VISUALS.map((visual) => names.get(visual)?.join(" ")).find(Boolean);
}

/** gdk-pixbuf makes a colour that it does not know transparent, like `None`. It knows no name with a space in it. */
function pixelOf(entry: string): Pixel {
  const name = colorName(entry);
  const color = name && !name.includes(" ") && parseColor(name);
  return color ? [color.red >> 8, color.green >> 8, color.blue >> 8, 255] : TRANSPARENT;
}

export function decodeXpm(bytes: Buffer): Bitmap {
  const strings = stringsOf(bytes.toString("latin1"));
  const next = (shortest: number): string => {
    const { value } = strings.next();
    if (value === undefined || value.length < shortest) throw corrupt("XPM", "it holds less than its header says");
    return value;
  };
  const header = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)/.exec(next(0)) ?? [];
  const [width = 0, height = 0, colors = 0, codeLength = 0] = header.slice(1).map(Number);
  if (colors < 1 || colors > MOST_COLORS || codeLength < 1 || codeLength > LONGEST_CODE) {
    throw corrupt("XPM", "its first string must give the width, height, number of colours and characters a pixel");
  }
  checkSize("XPM", { width, height });
  const palette = new Map<string, Pixel>();
  for (let count = 0; count < colors; count++) {
    const entry = next(codeLength);
    palette.set(entry.slice(0, codeLength), pixelOf(entry.slice(codeLength)));
  }
  const [fallback = TRANSPARENT] = palette.values();
  const bitmap = createBitmap(width, height, [...palette.values()].includes(TRANSPARENT));
  for (let y = 0; y < height; y++) {
    const row = next(width * codeLength);
    for (let x = 0; x < width; x++) {
      bitmap.data.set(palette.get(row.slice(x * codeLength, (x + 1) * codeLength)) ?? fallback, (y * width + x) * 4);
    }
  }
  return bitmap;
}
