import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packRuns, unpackPixels } from "../../harness/raster/packed.ts";

function roundTrip(pixels, width) {
  const runs = packRuns(pixels, width);
  const packed = { width, height: pixels.length / width, runs: new Uint8Array(runs.buffer, 0, runs.byteLength) };
  return new Int32Array(unpackPixels(packed).data.buffer);
}

test("equal rows become one run", () => {
  assert.equal([...packRuns(Int32Array.of(7, 7, 9, 7, 7, 9, 7, 7, 9), 3)], [2, 7, 1, 9, 6, 0]);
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

test("noise outgrows the first buffer", () => {
  const pixels = Int32Array.from({ length: 200 * 200 }, (_, index) => Math.imul(index, 0x9e3779b1));
  assert.ok(Buffer.from(roundTrip(pixels, 200).buffer).equals(Buffer.from(pixels.buffer)));
});

test.run();
