import { test } from "uvu";
import * as assert from "uvu/assert";
import { BLACK, rgba } from "../../harness/color/color.ts";
import { rect } from "../../harness/geometry/rect.ts";
import { createBitmap } from "../../harness/images/bitmap.ts";
import { Canvas } from "../../harness/svg/canvas.ts";
import { linearGradient } from "../../harness/svg/ink.ts";
import { num } from "../../harness/svg/number.ts";
import { Path } from "../../harness/svg/path.ts";

function drawn(draw) {
  const canvas = new Canvas();
  draw(canvas);
  const lines = canvas.toSvg({ width: 9, height: 9 }).split("\n");
  const end = lines.indexOf("</defs>");
  return { definitions: lines.slice(2, end), body: lines.slice(end + 1, -2) };
}

test("keeps the high byte of a colour", () => {
  const { body } = drawn((canvas) => canvas.fillRect(rect(1, 2, 3, 4), { red: 0x12ff, green: 0x3400, blue: 0xffff }));
  assert.equal(body, ['<rect x="1" y="2" width="3" height="4" fill="#1234ff"/>']);
});

test("an empty group leaves no trace", () => {
  const nothing = drawn((canvas) => canvas.clip(rect(0, 0, 5, 5), () => canvas.fillRect(rect(0, 0, -1, 4), BLACK)));
  assert.equal(nothing, { definitions: [], body: [] });
});

test("stores equal images once", () => {
  const { definitions, body } = drawn((canvas) => {
    canvas.image(createBitmap(1, 2), 3, 4);
    canvas.stripes(createBitmap(1, 2), rect(1, 1, 7, 2));
  });
  assert.is(definitions.length, 1);
  assert.equal(body, ['<use href="#d0" x="3" y="4"/>', '<use href="#d0" transform="matrix(7 0 0 1 1 1)"/>']);
});

test("sorts a gradient's stops", () => {
  const ink = linearGradient(0, 0, 0, 9, [
    [2, rgba(1, 1, 1, 0.5)],
    [0, rgba(0, 0, 0)],
  ]);
  const [gradient] = drawn((canvas) => canvas.fillRect(rect(0, 0, 9, 9), ink)).definitions;
  assert.match(
    gradient,
    '<stop offset="0" stop-color="#000000"/><stop offset="1" stop-color="#ffffff" stop-opacity="0.5"/>',
  );
});

test("writes numbers that every machine agrees on", () => {
  assert.equal([0.1 + 0.2, -0, -1e-9, Number.NaN].map(num), ["0.3", "0", "0", "0"]);
});

test("draws an arc either way round", () => {
  assert.is(new Path().arc(0, 0, 2, 0, Math.PI / 2).data, "M2 0L1.7321 1L1 1.7321L0 2");
  assert.is(new Path().arcBack(0, 0, 2, 0, -Math.PI / 2).data, "M2 0L1.7321 -1L1 -1.7321L0 -2");
});

test.run();
