import { test } from "uvu";
import * as assert from "uvu/assert";
import { earlierColor, earlierTextColor, middleColor } from "../../../harness/analysis/parity/pixels.ts";
import { compareColors } from "../../../harness/analysis/parity/roles.ts";
import { formatColorShort } from "../../../harness/base/color/color.ts";
import { parseColor } from "../../../harness/base/color/parse.ts";
import { rect } from "../../../harness/base/geometry/rect.ts";

const grey = (level) => ({ red: level * 0x101, green: level * 0x101, blue: level * 0x101 });
const strip = (...levels) => ({
  width: levels.length,
  height: 1,
  data: Uint8Array.from(levels.flatMap((level) => [level, level, level, 255])),
  hasAlpha: true,
});
const change = (today, earlier) => ({ area: rect(0, 0, today.width, 1), today, earlier });
const compare = (role, a, b, opacity = 1) =>
  compareColors(role, { opacity: 1, ...parseColor(a) }, { opacity, ...parseColor(b) });

test("a colour is the mean of the middle, without the border", () => {
  assert.is(formatColorShort(middleColor(strip(0, 0, 0x10, 0x30, 0, 0), rect(0, 0, 6, 1))), "#202020");
  assert.is(middleColor(strip(0), rect(5, 0, 3, 1)), undefined);
});

test("the earlier colour is read where today's stands", () => {
  assert.equal(earlierColor(grey(200), change(strip(0, 200, 0), strip(9, 90, 9))), grey(90));
});

test("it is unknown if the layout has changed, or the colour is not there", () => {
  assert.is(earlierColor(grey(200), change(strip(0, 200), strip(9, 90, 9))), undefined);
  assert.is(earlierColor(grey(100), change(strip(0, 200), strip(9, 90))), undefined);
});

test("text that covers no pixel fully still tells its colour", () => {
  assert.equal(earlierTextColor(grey(0), change(strip(200, 50, 200), strip(40, 190, 40))), grey(240));
  assert.is(earlierTextColor(grey(0), change(strip(200, 200), strip(40, 190))), undefined);
});

test("differences are perceptual", () => {
  assert.equal(compare("window", "#000000", "#ffffff"), { difference: 100, differs: true });
  assert.not.ok(compare("window", "#f5f5f5", "#efefef").differs);
  assert.ok(compare("selection", "#3584e4", "#7764d8").differs, "another hue of about the same lightness");
});

test("a translucent colour differs only if it does over every backdrop", () => {
  assert.equal(
    ["#000000", "#353535", "#808080"].map((color) => compare("tooltip", color, "#000000", 0.8).differs),
    [false, false, true],
  );
});

test("text must differ by more than an area", () => {
  assert.equal(
    ["button", "text"].map((role) => compare(role, "#333333", "#444444").differs),
    [true, false],
  );
});

test.run();
