import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  formatFontDescription,
  mergeFonts,
  parseFontDescription,
  parseFontField,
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

const PLAIN = { style: "normal", weight: 400, variant: "normal", stretch: "normal" };

const PARSED = {
  "Foo Bold, 10": { family: "Foo Bold", size: 10240, absolute: false },
  "Foo,Bold": { family: "Foo", weight: 700 },
  " Foo  Bar\t,\nBaz ,": { family: "Foo  Bar,Baz" },
  "Foo\u00a0Bold": { family: "Foo\u00a0Bold" },
  "Foo @a=1,b=2": { family: "Foo", variations: "a=1,b=2" },
  "Foo,@a=1": { family: "Foo,@a=1" },
  ".5": { size: 512, absolute: false },
  "+5.px": { size: 5120, absolute: true },
  "+0X1f": { size: 31744, absolute: false },
  "0.00048828125": { size: 1, absolute: false },
  "1e6": { size: 1_024_000_000, absolute: false },
  "allsmall-CAPS": { variant: "all-small-caps" },
  "Bo-ld": { family: "Bo-ld" },
  "weight=Light stretch=+0 style=3": { weight: 300, stretch: "ultra-condensed" },
  "weight=2147483648": { family: "weight=2147483648" },
  "Weight=300": { family: "Weight=300" },
  "style=Normal": { family: "style=Normal" },
  "style=Bold": { family: "style=Bold" },
};

for (const [name, fields] of Object.entries(PARSED)) {
  test(`the fields of ${JSON.stringify(name)}`, () =>
    assert.equal(parseFontDescription(name), { ...PLAIN, ...fields }));
}

test("a markup attribute takes its own field's keywords, a number, or Normal", () => {
  assert.equal(parseFontField("weight", "ultrabold"), { weight: 800 });
  assert.equal(parseFontField("style", "1"), { style: "oblique" });
  assert.equal(parseFontField("stretch", "NORMAL"), { stretch: "normal" });
  assert.equal(parseFontField("gravity", "Normal"), { gravity: "south" });
  assert.is(parseFontField("weight", "Italic"), undefined);
});

test("a family that ends in a number needs no comma before a size", () => {
  assert.is(formatFontDescription({ family: "Foo 3", size: 9216 }), "Foo 3 9");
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
