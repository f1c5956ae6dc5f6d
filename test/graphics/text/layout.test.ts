import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BLACK } from "../../../harness/base/color/color.ts";
import { Canvas } from "../../../harness/graphics/svg/canvas.ts";
import { positioned } from "../../../harness/graphics/text/caret.ts";
import { ELLIPSIZE_MODES, toPixels, WRAP_MODES } from "../../../harness/graphics/text/types.ts";
import { typeset } from "./typeset.ts";

/** Each glyph that has ink, as `id@x,y`. */
function glyphsOf({ lines }) {
  const placed = (line, { cluster: { glyphs, item }, x }) =>
    glyphs
      .filter(({ id, box }) => box || item.font.ink(id).width > 0)
      .map((glyph) => `${glyph.id}@${toPixels(x + glyph.x)},${toPixels(line.baseline - item.rise + glyph.y)}`);
  return lines.flatMap((line) => positioned(line).flatMap((part) => placed(line, part))).join(" ");
}

function drawn(markup, method = "draw", ...more) {
  const canvas = new Canvas();
  typeset(markup).layout[method](canvas, 0, 0, BLACK, ...more);
  return canvas.toSvg({ width: 100, height: 20 });
}

const rectsIn = (svg) => svg.match(/<rect [^>]*>/g) ?? [];
const inPixels = (box) => Object.values(box).map((units) => units / 1024);

// Recorded from Pango 1.50.12.
const RECORDED = JSON.parse(readFileSync(new URL("recorded/layouts.json", import.meta.url), "utf8"));

for (const { title, markup, extents, glyphs, ...options } of RECORDED) {
  test(title, () => {
    const { layout } = typeset(markup, options);
    assert.equal(Object.values(layout.extents), extents);
    assert.is(glyphsOf(layout), glyphs);
  });
}

test("a caret divides a ligature evenly", () => {
  assert.equal(inPixels(typeset("fi").layout.caret(1)), [4, 4, 0, 17]);
});

test("a caret has two places where the direction changes", () => {
  const { layout } = typeset("a אב");
  assert.equal(inPixels(layout.caret(2)), [12, layout.pixels.width, 0, 17]);
});

test("a selection has a box for each line", () => {
  assert.equal(typeset("ab\ncd").layout.selection(1, 4).map(inPixels), [
    [8, 0, 8, 17],
    [0, 17, 7, 17],
  ]);
});

test("an underline lies where Debian's DejaVu puts it", () => {
  assert.equal(rectsIn(drawn("<u>a</u>")), ['<rect x="0" y="13.2607" width="8" height="0.5859" fill="#000000"/>']);
});

test("a low underline clears a descender", () => {
  assert.match(rectsIn(drawn("<span underline='low'>g</span>"))[0], 'y="16.5859"');
});

test("an underline runs on through a change of weight", () => {
  assert.is(rectsIn(drawn("<u>a<b>b</b></u>")).length, 1);
});

test("plain drawing leaves out the spans' colours", () => {
  const markup = "<span color='red' background='blue'>a</span>";
  assert.equal(drawn(markup).match(/#[\da-f]{6}/g), ["#0000ff", "#ff0000"]);
  assert.equal(drawn(markup, "draw", true).match(/#[\da-f]{6}/g), ["#000000"]);
});

test("insensitive text is embossed, or stippled when it has a colour", () => {
  assert.equal(drawn("a", "drawInsensitive").match(/#[\da-f]{6}|clip-path/g), ["#ffffff", "#000000"]);
  assert.equal(drawn("<span color='red'>a</span>", "drawInsensitive").match(/#[\da-f]{6}|clip-path/g), [
    "clip-path",
    "#ff0000",
  ]);
});

test("a text that is too long is refused", () => {
  assert.throws(() => typeset("a".repeat(10_001)), /has 10001 characters; the limit is 10000/);
});

test("any text is set in lines that keep its order and lose only paragraph breaks", () => {
  const pieces = fc.constantFrom(..."ab fi-\t\n\r\u2028\u00ad\u0301\u200dאבمر1(日😀", "\ud800");
  const options = fc.record({
    width: fc.option(fc.integer({ min: 0, max: 80 }), { nil: undefined }),
    wrap: fc.constantFrom(...WRAP_MODES),
    ellipsize: fc.constantFrom(...ELLIPSIZE_MODES),
    justify: fc.boolean(),
  });
  const holds = (parts, request) => {
    const text = parts.join("");
    const { layout } = typeset("", { ...request, text });
    assert.is(layout.lines.map(({ start, end }) => text.slice(start, end)).join(""), text.replace(/[\r\n]/g, ""));
    assert.ok(Object.values(layout.extents).every(Number.isInteger));
    layout.draw(new Canvas(), 0, 0, BLACK);
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 20 }), options, holds), { seed: 1, numRuns: 200 });
});

test.run();
