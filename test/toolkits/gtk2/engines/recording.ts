import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import sharp from "sharp";
import * as assert from "uvu/assert";
import { wrongPixels } from "./difference.ts";
import { paintSheet } from "./sheet.ts";

const CELL = { width: 40, height: 32 };
const COLUMNS = 10;

export const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** A step from a case such as `{ function: "box", size: [9, 5], name: "thin" }`. */
export function stepOf(
  { type, name, direction, within, size: [width, height] = [25, 19], at = [4, 4], ...call },
  index = 0,
) {
  const area = { x: (index % COLUMNS) * CELL.width, y: Math.floor(index / COLUMNS) * CELL.height, ...CELL };
  const rect = { x: area.x + at[0], y: area.y + at[1], width, height };
  return { type, name, direction, within, call: { state: "normal", shadow: "out", rect, area, ...call } };
}

/** Cases by title, side by side, for fixtures/NAME.gtkrc. test/conformance/paint/record.ts has GTK draw them. */
export function recordedSheet(name, cases) {
  const steps = Object.values(cases).map(stepOf);
  const size = { width: COLUMNS * CELL.width, height: Math.ceil(steps.length / COLUMNS) * CELL.height };
  return {
    gtkrc: pathOf(`fixtures/${name}.gtkrc`),
    recording: pathOf(`recorded/${name}.png`),
    titles: Object.keys(cases),
    steps,
    ...size,
  };
}

/** Without a browser, to be quick. */
export async function pixelsOfSheet({ svg, width, height }) {
  return { width, height, data: await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer() };
}

/** Adds a test for each case, that we draw what GTK drew. */
export function testAgainstRecording(test, sheet) {
  const real = PNG.sync.read(readFileSync(sheet.recording));
  let ours: ReturnType<typeof pixelsOfSheet> | undefined;
  sheet.steps.forEach(({ call }, index) => {
    test(sheet.titles[index], async () => {
      ours ??= pixelsOfSheet(paintSheet(sheet));
      assert.equal(wrongPixels(real, await ours, call), []);
    });
  });
}
