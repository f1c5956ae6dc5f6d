import { test } from "uvu";
import * as assert from "uvu/assert";
import { BLACK, rgba } from "../../../harness/base/color/color.ts";
import { rect } from "../../../harness/base/geometry/rect.ts";
import { createBitmap } from "../../../harness/graphics/images/bitmap.ts";
import { Canvas } from "../../../harness/graphics/svg/canvas.ts";
import { linearGradient } from "../../../harness/graphics/svg/ink.ts";
import { num } from "../../../harness/graphics/svg/number.ts";
import { Path } from "../../../harness/graphics/svg/path.ts";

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

const BOX = rect(2, 2, 4, 4);

/** Whether the clip to `BOX` is written. */
function clips(draw, around = (_, clipped) => clipped()) {
  return drawn((canvas) => around(canvas, () => canvas.clip(BOX, () => draw(canvas)))).body.some((line) =>
    line.includes("clip-path"),
  );
}

const fillBox = (canvas) => canvas.fillRect(BOX, BLACK);
const dot = Path.rect(rect(0, 0, 1, 1));

test("leaves out a clip that cuts nothing", () => {
  const inside = [
    fillBox,
    (canvas) => canvas.image(createBitmap(4, 4), 2, 2),
    (canvas) => canvas.stamp([{ path: dot, x: 5, y: 5 }], BLACK),
    (canvas) => canvas.transform([0, 1, 1, 0, 0, 0], () => fillBox(canvas)),
    (canvas) => canvas.fade(0.5, () => fillBox(canvas)),
  ];
  assert.equal(
    inside.filter((draw) => clips(draw)),
    [],
  );
});

test("keeps a clip that may cut", () => {
  const crossing = [
    (canvas) => canvas.fillRect(rect(2, 2, 4.1, 4), BLACK),
    (canvas) => canvas.fill(new Path().moveTo(3, 3).curveTo(30, 3, 4, 4, 3, 5), BLACK),
    (canvas) => canvas.stroke(Path.rect(BOX), BLACK),
    (canvas) => canvas.image(createBitmap(5, 4), 2, 2),
    (canvas) => canvas.stripes(createBitmap(1, 4), rect(2, 2, 5, 4)),
    (canvas) => canvas.tile(createBitmap(1, 1), rect(1, 2, 4, 4), BOX),
    (canvas) => canvas.stamp([{ path: dot, x: 6, y: 5 }], BLACK),
    (canvas) => canvas.translate(0, 1, () => fillBox(canvas)),
    (canvas) => canvas.fade(0.5, () => canvas.fill(dot, BLACK)),
    (canvas) => canvas.outline(BLACK, () => fillBox(canvas)),
  ];
  assert.equal(
    crossing.filter((draw) => !clips(draw)),
    [],
  );
});

test("keeps a clip that lies across pixels", () => {
  assert.ok(clips(fillBox, (canvas, clipped) => canvas.translate(0.5, 0, clipped)));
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
