import { test } from "uvu";
import * as assert from "uvu/assert";
import { rgba } from "../../../harness/base/color/color.ts";
import { rect } from "../../../harness/base/geometry/rect.ts";
import { createBitmap } from "../../../harness/graphics/images/bitmap.ts";
import { aloneOnPage, Sheet } from "../../../harness/graphics/raster/sheet.ts";
import { Canvas } from "../../../harness/graphics/svg/canvas.ts";
import { linearGradient } from "../../../harness/graphics/svg/ink.ts";
import { Path } from "../../../harness/graphics/svg/path.ts";
import { sentSvg, sharedRasterizer } from "../../support/browser.ts";

function picture(draw, size = { width: 40, height: 30 }) {
  const canvas = new Canvas();
  draw(canvas);
  return { ...size, svg: canvas.toSvg(size) };
}

function noise(seed) {
  const bitmap = createBitmap(3, 2);
  bitmap.data.set(bitmap.data.map((_, index) => (index + seed) * 53));
  return bitmap;
}

const BLUE = rgba(0.1, 0.3, 0.9, 0.8);
const GLYPH = Path.circle(0, 0, 2.3);

/** Uses each thing that a canvas can do, and spills over its edges. */
function busy(seed) {
  const ramp = linearGradient(0, 0.3, 9, 20 + seed, [
    [0, BLUE],
    [1, rgba(1, 0.5, 0)],
  ]);
  const draw = (canvas) => {
    if (seed % 2) canvas.tile(noise(seed), rect(0, 0, 20, 900), { x: 1, y: seed });
    canvas.clip(Path.circle(20.1, 9.7, 11), () => canvas.fillRect(rect(-5, -5, 60, 60), ramp));
    canvas.stripes({ ...noise(seed % 3), width: 1, height: 6 }, rect(25, 20, 9, 6));
    canvas.translate(0.5, 0.5, () => canvas.stroke(Path.line(3.3, -9, 30.1, 999), BLUE, { dash: [2, 1] }));
    canvas.transform([1.2345, 0, 0, 1, 3.21, 6.5], () => canvas.fill(Path.circle(1, 1, 4.4), ramp));
    canvas.fade(0.6, () => canvas.stamp([{ path: GLYPH, x: seed, y: 28 }], BLUE));
  };
  return picture(draw, { width: 40 + seed, height: 30 + 50 * seed });
}

const hashOf = async (each) => (await sharedRasterizer.rasterizeUnlessKnown(each)).hash;

test("a picture has the same pixels on a sheet as alone", async () => {
  const turned = picture((canvas) => canvas.transform([0.8, 0.6, -0.6, 0.8, 9.1, 0.3], () => canvas.fill(GLYPH, BLUE)));
  const pictures = Array.from({ length: 12 }, (_, seed) => (seed === 5 ? turned : busy(seed)));
  const alone = [];
  for (const each of pictures) alone.push(await hashOf(each));
  assert.is(new Set(alone).size, pictures.length);
  assert.equal(await Promise.all(pictures.map(hashOf)), alone);
  assert.equal(await Promise.all(pictures.toReversed().map(hashOf)), alone.toReversed());
});

test("a dense picture with blended layers has the same pixels on a sheet as alone", async () => {
  const pictures = [0, 1, 2, 3].map((seed) => {
    const canvas = new Canvas(2);
    canvas.blend("normal", () => {
      canvas.tile(noise(seed), rect(0, 0, 20, 15), { x: 0.5, y: 1.5 });
      canvas.blend("multiply", () => canvas.fill(Path.circle(9.3, 7.1, 6), BLUE));
    });
    canvas.image(noise(seed), 2.5, 3.5);
    return { width: 40, height: 30, svg: canvas.toSvg({ width: 20, height: 15 }) };
  });
  const alone = [];
  for (const each of pictures) alone.push(await hashOf(each));
  assert.is(new Set(alone).size, pictures.length);
  assert.equal(await Promise.all(pictures.map(hashOf)), alone);
});

test("a glyph has the same pixels from a style rule as from its definition", async () => {
  const marks = [0, 1, 2].map((index) => ({ path: GLYPH, x: 4.3 + 3.1 * index, y: 5.6 }));
  const stamped = picture((canvas) => canvas.stamp(marks, BLUE));
  const keptAsWritten = { ...stamped, svg: stamped.svg.replace("<path id", "<path  id") };
  const hasUses = (each) => sentSvg(aloneOnPage(each)).includes("<use");
  assert.equal([stamped, keptAsWritten].map(hasUses), [false, true]);
  assert.is(await hashOf(stamped), await hashOf(keptAsWritten));
});

test("pictures share their definitions", () => {
  const sheet = new Sheet();
  assert.equal([sheet.add(busy(0)), sheet.add(busy(1))], [true, true]);
  const image = sheet.toPageImage();
  assert.equal(
    image.frames.map(({ top }) => top),
    [0, 30],
  );
  assert.is(sentSvg(image).split(`path("${GLYPH.data}")`).length - 1, 1);
});

test("a move that an offset could round stays off the sheet", () => {
  const moved = (y) => picture((canvas) => canvas.translate(0, y, () => canvas.fill(GLYPH, BLUE)));
  assert.equal(
    [2, 2.5, 2.55, 2.3].map((y) => new Sheet().add(moved(y))),
    [true, true, false, false],
  );
});

test("only what moves things up or down keeps a picture off the sheet", () => {
  const fits = (matrix) =>
    new Sheet().add(picture((canvas) => canvas.transform(matrix, () => canvas.fill(GLYPH, BLUE))));
  const withFraction = (place) => [1, 0, 0, 1, 0, 0].map((each, index) => (index === place ? 0.3 : each));
  assert.equal([0, 1, 2, 3, 4, 5].map(withFraction).map(fits), [true, false, true, false, true, false]);
  const stamped = (x, y) => new Sheet().add(picture((canvas) => canvas.stamp([{ path: GLYPH, x, y }], BLUE)));
  assert.equal([stamped(0.3, 1), stamped(1, 0.3)], [true, false]);
});

test("an SVG of another form stays off the sheet", () => {
  assert.not(new Sheet().add({ width: 1, height: 1, svg: '<svg xmlns="http://www.w3.org/2000/svg"/>' }));
});

test.run();
