import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { murrine } from "../../../harness/engines/murrine/index.ts";
import { cropBitmap } from "../../../harness/images/bitmap.ts";
import { comparePixels } from "../../conformance/pixels.ts";
import { paintWithBlock } from "../inline.ts";
import { pixelsOfSheet } from "../recording.ts";
import { paintSheet } from "../sheet.ts";
import { MURRINE_CASES } from "./cases.ts";

/** Another rasterizer smooths a pixel or two of a curve differently. */
const STRAY_PIXELS = 2;

const real = PNG.sync.read(readFileSync(MURRINE_CASES.recording));
let ours: ReturnType<typeof pixelsOfSheet> | undefined;

function cell(picture, area) {
  const { data } = cropBitmap({ ...picture, data: new Uint8Array(picture.data) }, area);
  return { ...area, data: Buffer.from(data) };
}

MURRINE_CASES.steps.forEach(({ call: { area } }, index) => {
  test(MURRINE_CASES.titles[index], async () => {
    ours ??= pixelsOfSheet(paintSheet(MURRINE_CASES));
    const { wrong } = comparePixels(cell(real, area), cell(await ours, area));
    assert.ok(wrong <= STRAY_PIXELS, `${wrong} pixels differ from GTK's`);
  });
});

function readsOf(block, given) {
  return [...paintWithBlock("murrine", block, given).style.reads.keys()].filter((key) => key !== "engine").sort();
}

test("a separator reads only its colour, its style and the contrast", () => {
  assert.equal(readsOf("", { function: "hline" }), ["bg[NORMAL]", "murrine.contrast", "murrine.separatorstyle"]);
});

test("the style of a glow is read only when there is one", () => {
  const button = { function: "box", detail: "button" };
  assert.not.ok(readsOf("glowstyle = 2", button).includes("murrine.glowstyle"));
  assert.ok(readsOf("glowstyle = 2 glow_shade = 1.2", button).includes("murrine.glowstyle"));
});

test("a frame without a shadow reads nothing", () => {
  assert.equal(readsOf("", { function: "shadow", detail: "frame", shadow: "none" }), []);
});

test("a flat face needs no gradient", () => {
  const flat = "gradient_shades = { 1.0, 1.0, 1.0, 1.0 } highlight_shade = 1.0 lightborder_shade = 1.0";
  assert.not.match(paintWithBlock("murrine", flat, { function: "box", detail: "button" }).svg, "Gradient");
});

test("an insensitive icon is grey and translucent", () => {
  const icon = { width: 1, height: 1, hasAlpha: false, data: Uint8Array.of(200, 100, 0, 255) };
  assert.equal([...murrine.iconInState(icon, "insensitive").data], [127, 117, 107, 76]);
  assert.is(murrine.iconInState(icon, "active"), icon);
});

test.run();
