import type { Bitmap } from "../images/bitmap.ts";

/**
 * Pixels as they leave the browser, each XOR the one above it. They are 32-bit words in stretches: the number of zeros to
 * skip, the number of values that follow, and those values. Equal pictures give equal words, at a small share of the size.
 */
export interface PackedPixels {
  readonly width: number;
  readonly height: number;
  /** As `abbreviate` gives them. */
  readonly words: Uint8Array;
}

// `packWords`, `hashWords` and `abbreviate` run in the page too, so they may use nothing from outside their own bodies.

/** Packs into `room`, if it is large enough for the worst case. */
export function packWords(pixels: Int32Array, width: number, room = new Int32Array()): Int32Array {
  const most = pixels.length + (pixels.length >> 1) + 2;
  const words = room.length >= most ? room : new Int32Array(most);
  let [length, count, end] = [0, 0, -1];
  for (let at = 0; at < pixels.length; at++) {
    const value = (pixels[at] ?? 0) ^ (at < width ? 0 : (pixels[at - width] ?? 0));
    if (value === 0) continue;
    if (at !== end) {
      words[length++] = at - Math.max(0, end);
      count = length++;
    }
    words[length++] = value;
    words[count] = length - count - 1;
    end = at + 1;
  }
  return words.subarray(0, length);
}

/** 128 bits in hexadecimal, from four differently mixed lanes. A blank page has no `crypto.subtle`. */
export function hashWords(words: Int32Array, width: number, height: number): string {
  const lanes = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f].map((odd) => {
    let state = odd ^ words.length;
    for (let at = -2; at < words.length + 2; at++) {
      const word = at < 0 ? (at === -1 ? height : width) : at < words.length ? (words[at] ?? 0) : 0;
      state = Math.imul(state ^ word, odd);
      state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d);
      state ^= state >>> 13;
    }
    return (state >>> 0).toString(16).padStart(8, "0");
  });
  return lanes.join("");
}

/** The hash that the browser gives for these pixels. */
export function hashPixels({ width, height, data }: Bitmap): string {
  return hashWords(packWords(new Int32Array(new Uint8Array(data).buffer), width), width, height);
}

/**
 * Words as they travel, in about a third of the bytes. Each is the byte that names its slot in a table of recent words or,
 * if the table does not hold it, 255, the word and then that byte.
 */
export function abbreviate(words: Int32Array): Uint8Array {
  const recent = new Int32Array(255);
  const bytes = new Uint8Array(6 * words.length);
  const view = new DataView(bytes.buffer);
  let length = 0;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? 0;
    const slot = (Math.imul(word, 0x9e3779b1) >>> 16) % 255;
    if (recent[slot] !== word) {
      recent[slot] = word;
      bytes[length] = 255;
      view.setInt32(length + 1, word);
      length += 5;
    }
    bytes[length++] = slot;
  }
  return bytes.subarray(0, length);
}

function expand(bytes: Uint8Array): Int32Array {
  const recent = new Int32Array(255);
  const words = new Int32Array(bytes.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 255) {
      at += 5;
      recent[bytes[at] ?? 0] = view.getInt32(at - 4);
    }
    words[length++] = recent[bytes[at] ?? 0] ?? 0;
  }
  return words.subarray(0, length);
}

export function unpackPixels({ width, height, words: bytes }: PackedPixels): Bitmap {
  const words = expand(bytes);
  const pixels = new Int32Array(width * height);
  for (let from = 0, at = 0; from < words.length; ) {
    at += words[from++] ?? 0;
    for (let count = words[from++] ?? 0; count > 0; count--) pixels[at++] = words[from++] ?? 0;
  }
  for (let at = width; at < pixels.length; at++) pixels[at] = (pixels[at] ?? 0) ^ (pixels[at - width] ?? 0);
  return { width, height, data: new Uint8Array(pixels.buffer), hasAlpha: true };
}
