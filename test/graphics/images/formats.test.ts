import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { encodePng } from "../../../harness/graphics/images/encode-png.ts";
import { ImageFault } from "../../../harness/graphics/images/formats/fault.ts";
import { decodePng } from "../../../harness/graphics/images/formats/png.ts";
import { decoderFor } from "../../../harness/graphics/images/formats/sniff.ts";
import { fingerprint, fixture, loadBytes } from "./support.ts";

const RECORDED = {
  "1-bit.bmp": "5x3 rgb 12b843d13eb1",
  "16-bit-565.bmp": "5x3 rgb d0af36089eef",
  "16-bit.bmp": "5x3 rgb f0dc0801499b",
  "24-bit-top-down.bmp": "5x3 rgb 5b6418d5da9c",
  "32-bit-alpha.bmp": "5x3 rgba c157882f739f",
  "32-bit.bmp": "5x3 rgba 1b0d5ae9d70e",
  "4-bit-os2.bmp": "5x3 rgb 858a1ec5cf07",
  "arrow.xbm": "10x3 rgb 2ede2329c6ba",
  "badge.svg": "8x6 rgba e4d7474d119e",
  "cutout.gif": "9x5 rgba 1dcce98e7cfc",
  "grey-1.png": "9x5 rgb 51e2e4679e0a",
  "grey-16.png": "9x5 rgb a67b3b31cba3",
  "grey-2-keyed.png": "9x5 rgba 32790d06cfbb",
  "grey-alpha-8.png": "9x5 rgba e306c9dde98c",
  "inches.svg": "45x15 rgba 47debc241ebd",
  "names.xpm": "5x2 rgba 039f7287ea84",
  "opaque.xpm": "2x2 rgb d9de99901b5c",
  "palette-2-interlaced.png": "9x5 rgb aa91100f6baf",
  "palette-4-alpha.png": "9x5 rgba 0bc33e96335a",
  "photo.jpg": "9x5 rgb 56f61a14fb08",
  "rgb-16-keyed.png": "9x5 rgba 20849d8cc340",
  "rgb-8.png": "9x5 rgb 6ba6d83b1ca8",
  "rgb-large.png": "40x36 rgb f8b021dd661b",
  "rgba-16-interlaced.png": "9x5 rgba 58da83a89a01",
  "rgba-8.png": "9x5 rgba 85153c7de652",
  "runs-4.bmp": "5x3 rgba 19e06395dd02",
  "runs-8.bmp": "5x3 rgba d79db4644451",
};

for (const [name, expected] of Object.entries(RECORDED)) {
  test(`reads ${name} as gdk-pixbuf does`, async () => {
    const { image, diagnostics } = await loadBytes(fixture(name));
    assert.equal(diagnostics, []);
    assert.is(fingerprint(image.bitmap), expected);
  });
}

/** Makes every checksum right again, so that damage reaches the decoder behind them. */
function resealed(png) {
  for (
    let at = 8;
    at + 12 <= png.length && at + 12 + png.readUInt32BE(at) <= png.length;
    at += 12 + png.readUInt32BE(at)
  ) {
    const end = at + 8 + png.readUInt32BE(at);
    png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
  }
  return png;
}

const DOT = encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4), hasAlpha: true });

function dotHolding(raw) {
  const body = deflateSync(raw);
  const chunk = Buffer.concat([Buffer.from("....IDAT"), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length);
  return resealed(Buffer.concat([DOT.subarray(0, 33), chunk, DOT.subarray(-12)]));
}

test("ignores bytes after a PNG's end", () => {
  assert.equal([...decodePng(Buffer.concat([DOT, Buffer.from("junk")])).data], [1, 2, 3, 4]);
});

test("refuses a PNG with a wrong checksum", () => {
  assert.throws(() => decodePng(Buffer.from(DOT.with(42, 0xff))), /the checksum of its IDAT chunk is wrong/);
});

test("refuses a PNG that inflates far past its size", () => {
  assert.throws(() => decodePng(dotHolding(Buffer.alloc(1 << 20))), /do not decompress to the size in its header/);
});

test("refuses a PNG with too few pixels", () => {
  assert.throws(() => decodePng(dotHolding(Buffer.alloc(3))), /fewer pixels than its header says/);
});

test("checks each format's size before it decodes", async () => {
  const [png, bmp, gif] = [Buffer.from(DOT), fixture("runs-8.bmp"), fixture("cutout.gif")];
  for (const at of [16, 20]) png.writeUInt32BE(5000, at);
  for (const at of [18, 22]) bmp.writeUInt32LE(5000, at);
  const frame = gif.indexOf(Buffer.from([0x2c, 0, 0, 0, 0]));
  for (const at of [6, 8, frame + 5, frame + 7]) gif.writeUInt16LE(5000, at);
  const texts = [
    '/* XPM */ { "5000 5000 1 1" }',
    "#define a_width 5000\n#define a_height 5000",
    '<svg xmlns="http://www.w3.org/2000/svg" width="5000" height="5000"/>',
  ];
  for (const bytes of [resealed(png), bmp, gif, ...texts]) {
    const { diagnostics } = await loadBytes(bytes);
    assert.equal(diagnostics, ['error image-too-large: the image "image" has 5000×5000 pixels; the limit is 16777216']);
  }
});

test("reads back any PNG that it wrote", () => {
  const bitmaps = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 })).chain(([width, height]) => {
    const length = width * height * 4;
    return fc
      .uint8Array({ minLength: length, maxLength: length })
      .map((data) => ({ width, height, data, hasAlpha: true }));
  });
  fc.assert(
    fc.property(bitmaps, (bitmap) => assert.equal(decodePng(encodePng(bitmap)), bitmap)),
    { seed: 1 },
  );
});

test("a damaged file gives whole pixels or a fault", () => {
  const names = Object.keys(RECORDED).filter((name) => /\.(png|bmp|xpm|xbm)$/.test(name));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
  const survives = (name, changes, cut) => {
    const bytes = fixture(name);
    const decode = decoderFor(bytes);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    try {
      const { width, height, data } = decode((name.endsWith("png") ? resealed(bytes) : bytes).subarray(0, cut));
      return data.length === width * height * 4;
    } catch (error) {
      return error instanceof ImageFault;
    }
  };
  const cuts = fc.oneof(fc.constant(undefined), fc.nat(300));
  fc.assert(fc.property(fc.constantFrom(...names), edits, cuts, survives), { seed: 1, numRuns: 1000 });
});

test.run();
