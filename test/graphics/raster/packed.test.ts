import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { abbreviate, hashPixels, packWords, unpackPixels } from "../../../harness/graphics/raster/packed.ts";

function roundTrip(pixels, width) {
  const words = packWords(pixels, width);
  const packed = { width, height: pixels.length / width, words: abbreviate(words) };
  return new Int32Array(unpackPixels(packed).data.buffer);
}

test("equal rows cost nothing", () => {
  assert.equal([...packWords(Int32Array.of(7, 7, 9, 7, 7, 9, 7, 7, 8), 3)], [0, 3, 7, 7, 9, 5, 1, 1]);
});

test("a word that came lately travels as one byte", () => {
  assert.is(abbreviate(Int32Array.of(-7, 9, -7, -7, 9, 0)).length, 2 * 6 + 4);
});

test("any picture survives packing", () => {
  const pixel = fc.oneof(fc.constantFrom(0, -1), fc.integer());
  const rows = fc
    .integer({ min: 1, max: 6 })
    .chain((width) => fc.array(fc.array(pixel, { minLength: width, maxLength: width }), { minLength: 1 }));
  const survives = (picture) =>
    assert.equal([...roundTrip(Int32Array.from(picture.flat()), picture[0].length)], picture.flat());
  fc.assert(fc.property(rows, survives), { seed: 1 });
});

test("the worst case has room", () => {
  const pixels = Int32Array.of(1, 0, 2, 0, 3, 0, 4);
  assert.equal(roundTrip(pixels, 7), pixels);
});

test("every bit and the size count in each lane of the hash", () => {
  const flipped = Array.from({ length: 6 * 32 }, (_, bit) => {
    const data = new Uint8Array(6 * 4).fill(200);
    data[bit >> 3] ^= 1 << (bit & 7);
    return { width: 3, height: 2, data };
  });
  const blank = [1, 2, 3, 6].map((width) => ({ width, height: 6 / width, data: new Uint8Array(6 * 4) }));
  const lanes = [...flipped, ...blank].flatMap((bitmap) => hashPixels(bitmap).match(/.{8}/g));
  assert.is(new Set(lanes).size, 4 * (flipped.length + blank.length));
});

test.run();
