import { test } from "uvu";
import * as assert from "uvu/assert";
import { typeset } from "./typeset.ts";

// The text's size, then the box's width and height and the line's baseline, all in pixels.
const BOXES = {
  "small text has one row of digits, a pixel smaller": [5, 19, 8, 7],
  "one row's digits are at most 6 pixels": [11, 23, 10, 9],
  "two rows hang two gaps below the baseline": [34, 25, 31, 30],
  "a box taller than the ascent hangs lower": [17, 15, 19, 15],
  "one that would then pass the descent is divided as the font is": [16, 15, 19, 16],
  "the gap grows with the font": [37, 30, 38, 33],
};

for (const [title, [size, ...expected]] of Object.entries(BOXES)) {
  test(title, () => {
    const { ink, lines } = typeset("日", { font: `Sans ${size}px` }).layout;
    assert.equal(
      [ink.width, ink.height, lines[0].baseline].map((units) => units / 1024),
      expected,
    );
  });
}

test.run();
