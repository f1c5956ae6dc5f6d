import { test } from "uvu";
import * as assert from "uvu/assert";
import { comparePictures } from "../../../harness/runner/baselines/compare.ts";

function picture(width, colors) {
  const data = Uint8Array.from(colors.flatMap((color) => (Array.isArray(color) ? color : [color, color, color, 255])));
  return { width, height: colors.length / width, data, hasAlpha: true };
}

const verdict = (...args) => {
  const { pixels, passed } = comparePictures(...args);
  return [pixels, passed];
};

test("equal pictures", () => {
  assert.equal(verdict(picture(2, [1, 2]), picture(2, [1, 2])), [0, true]);
});

test("1/255 in any channel counts, at every level", () => {
  const levels = Array.from({ length: 255 }, (_, level) => level);
  for (const [channel, others] of [0, 1, 2].flatMap((index) => [0, 128, 255].map((level) => [index, level]))) {
    const ramp = (step) =>
      picture(
        255,
        levels.map((level) => [others, others, others, 255].with(channel, level + step)),
      );
    assert.equal(verdict(ramp(0), ramp(1)), [255, false]);
  }
});

test("anti-aliased pixels count", () => {
  const edge = (middle) => picture(5, Array(5).fill([0, 0, middle, 255, 255]).flat());
  assert.equal(verdict(edge(100), edge(150)), [5, false]);
});

test("a threshold hides small differences only", () => {
  assert.equal(verdict(picture(2, [100, 100]), picture(2, [101, 200]), { threshold: 0.05 }), [1, false]);
});

test("a number of pixels may be allowed", () => {
  const [before, after] = [picture(3, [0, 0, 0]), picture(3, [0, 9, 9])];
  assert.equal(verdict(before, after, { pixels: 2 }), [2, true]);
  assert.equal(verdict(before, after, { pixels: 1 }), [2, false]);
});

test("a changed size fails under any tolerance, with a picture", () => {
  const { pixels, passed, diff } = comparePictures(picture(2, [255, 255]), picture(1, [255, 255]), { pixels: 99 });
  assert.equal([pixels, passed, diff.width, diff.height], [2, false, 2, 2]);
  assert.equal([...diff.data], [255, 255, 255, 255, 255, 0, 0, 255, 255, 0, 0, 255, 0, 0, 0, 0]);
});

test.run();
