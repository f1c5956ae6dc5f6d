import { type Bitmap, createBitmap } from "../bitmap.ts";
import { checkSize, corrupt } from "./fault.ts";

const DECLARATION = /^static[ \t]+(?:const[ \t]+)?(?:unsigned[ \t]+)?(char|short)[ \t]+\w*bits\[\].*$/m;

function dimension(text: string, name: string): number {
  const value = new RegExp(`^#define[ \\t]+(?:\\S*_)?${name}[ \\t]+(\\d+)`, "m").exec(text)?.[1];
  if (value === undefined) throw corrupt("XBM", `it does not define its ${name}`);
  return Number(value);
}

/** Set bits are black, and the others white. */
export function decodeXbm(bytes: Buffer): Bitmap {
  const text = bytes.toString("latin1");
  const [width, height] = [dimension(text, "width"), dimension(text, "height")];
  checkSize("XBM", { width, height });
  const declaration = DECLARATION.exec(text);
  if (!declaration) throw corrupt("XBM", "it declares no array of bits");
  const wordBits = declaration[1] === "short" ? 16 : 8;
  const words = text.slice(declaration.index).matchAll(/0x([\da-f]{1,4})/gi);
  const bitmap = createBitmap(width, height, false);
  bitmap.data.fill(255);
  for (let y = 0, word = 0; y < height; y++) {
    for (let x = 0; x < width; x++, word >>= 1) {
      if (x % wordBits === 0) word = Number.parseInt(words.next().value?.[1] ?? "", 16);
      if (Number.isNaN(word)) throw corrupt("XBM", "it is cut short");
      const at = (y * width + x) * 4;
      if (word & 1) bitmap.data.fill(0, at, at + 3);
    }
  }
  return bitmap;
}
