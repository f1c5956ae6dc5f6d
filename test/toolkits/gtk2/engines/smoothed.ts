import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import * as assert from "uvu/assert";
import { cropBitmap } from "../../../../harness/graphics/images/bitmap.ts";
import { comparePixels } from "../../../conformance/pixels.ts";
import { paintWithBlock } from "./inline.ts";
import { pixelsOfSheet } from "./recording.ts";
import { paintSheet } from "./sheet.ts";

/** Another rasterizer smooths a pixel or two of a curve differently. */
const STRAY_PIXELS = 2;

function cell(picture, area) {
  const { data } = cropBitmap(picture, area);
  return { ...area, data: Buffer.from(data) };
}

const asBitmap = (picture) => ({ ...picture, data: new Uint8Array(picture.data) });

/** Adds a test for each case of an engine that draws with cairo, that we draw what GTK drew. */
export function testSmoothedRecording(test, sheet) {
  const real = asBitmap(PNG.sync.read(readFileSync(sheet.recording)));
  let ours: Promise<ReturnType<typeof asBitmap>> | undefined;
  sheet.steps.forEach(({ call: { area } }, index) => {
    test(sheet.titles[index], async () => {
      ours ??= pixelsOfSheet(paintSheet(sheet)).then(asBitmap);
      const { wrong } = comparePixels(cell(real, area), cell(await ours, area));
      assert.ok(wrong <= STRAY_PIXELS, `${wrong} pixels differ from GTK's`);
    });
  });
}

/** What an engine reads from the style to draw one case. */
export function readsOf(engine, block, given) {
  return [...paintWithBlock(engine, block, given).style.reads.keys()].filter((key) => key !== "engine").sort();
}
