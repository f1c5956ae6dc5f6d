import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  formatFontDescription,
  mergeFonts,
  parseFontDescription,
} from "../../../harness/graphics/text/font-description.ts";

// What Pango prints for each name.
const PRINTED = [
  ["", "Normal"],
  ["Sans 10", "Sans 10"],
  ["sans italic BOLD 10.5", "sans Bold Italic 10.5"],
  ["Sans semibold 12px", "Sans Semi-Bold 12px"],
  ["Sans Demi-Bold Black", "Sans Semi-Bold"],
  [" a , b, 9", "a,b 9"],
  ["Bold, 9", "Bold, 9"],
  ["Foo 3,", "Foo 3,"],
  ["Sans 10 Bold", "Sans 10 Bold"],
  ["Sans weight=450 style=2", "Sans weight=450 Italic"],
  ["Sans Normal Regular Roman 8", "Sans 8"],
  ["Sans 10.3", "Sans 10.2998046875"],
  ["Sans 1e1", "Sans 10"],
  ["Sans -3", "Sans -3"],
  ["Sans 2000000", "Sans 2000000"],
  ["Sans 12PX", "Sans 12PX"],
  ["Sans Small-Caps Condensed East 9 @wght=200", "Sans Condensed Small-Caps Rotated-Left 9 @wght=200"],
];

for (const [name, printed] of PRINTED) {
  test(`"${name}"`, () => assert.is(formatFontDescription(parseFontDescription(name)), printed));
}

test("a name sets every style field, but a family and a size only when it has them", () => {
  assert.equal(parseFontDescription("Bold"), { style: "normal", weight: 700, variant: "normal", stretch: "normal" });
});

test("merging keeps the family and size that the upper font lacks", () => {
  const merged = mergeFonts(parseFontDescription("Serif Italic 12px"), parseFontDescription("Bold"));
  assert.is(formatFontDescription(merged), "Serif Bold 12px");
});

test("a size in points replaces one in pixels", () => {
  assert.is(formatFontDescription(mergeFonts(parseFontDescription("Sans 12px"), { size: 9216 })), "Sans 9");
});

test("what is printed reads back the same", () => {
  const words = fc.constantFrom("Sans", "A,B", "Bold", "semibold", "Italic", "Condensed", "weight=450", "South");
  const sizes = fc.constantFrom("", "9", "10.3", "12px");
  const holds = (parts, size) => {
    const font = parseFontDescription([...parts, size].join(" "));
    assert.equal(parseFontDescription(formatFontDescription(font)), font);
  };
  fc.assert(fc.property(fc.array(words, { maxLength: 5 }), sizes, holds), { seed: 1 });
});

test.run();
