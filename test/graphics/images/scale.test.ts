import { test } from "uvu";
import * as assert from "uvu/assert";
import { cropBitmap } from "../../../harness/graphics/images/bitmap.ts";
import { decodePng } from "../../../harness/graphics/images/formats/png.ts";
import { scaleBitmap } from "../../../harness/graphics/images/scale.ts";
import { fingerprint, fixture } from "./support.ts";

const RECORDED = [
  ["enlarges with alpha", "rgba-8.png", 23, 17, "23x17 rgba 49d79b95ffd6"],
  ["enlarges without alpha", "rgb-8.png", 23, 17, "23x17 rgb 3952ae5c4f29"],
  ["shrinks with alpha", "rgba-8.png", 4, 3, "4x3 rgba 25f1ee239dad"],
  ["shrinks without alpha", "rgb-8.png", 4, 3, "4x3 rgb 934b41927ac9"],
  ["grows one way and shrinks the other", "rgb-8.png", 20, 2, "20x2 rgb 6042e85918c9"],
  ["keeps one axis", "rgba-8.png", 9, 31, "9x31 rgba 708d4482bfe1"],
  ["shrinks very far in two steps", "rgb-large.png", 1, 1, "1x1 rgb c86eccafcf3d"],
];

for (const [title, name, width, height, expected] of RECORDED) {
  test(title, () => assert.is(fingerprint(scaleBitmap(decodePng(fixture(name)), width, height)), expected));
}

test("a region is that part of the whole", () => {
  const [source, region] = [decodePng(fixture("rgb-8.png")), { x: 5, y: 3, width: 18, height: 7 }];
  assert.equal(scaleBitmap(source, 23, 17, region), cropBitmap(scaleBitmap(source, 23, 17), region));
});

test("refuses a result past the limit", () => {
  assert.throws(
    () => scaleBitmap(decodePng(fixture("rgb-8.png")), 5000, 5000),
    /scaled to 5000×5000 pixels; the limit is/,
  );
});

test.run();
