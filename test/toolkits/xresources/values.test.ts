import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColorShort } from "../../../harness/base/color/color.ts";
import { formatFontDescription } from "../../../harness/graphics/text/font-description.ts";
import { parseFontName, parseLucidFontName } from "../../../harness/toolkits/xresources/values/font-name.ts";
import { EMACS_COLOR, GEOMETRY, TOOLKIT_COLOR } from "../../../harness/toolkits/xresources/values/kinds.ts";

const COLORS = {
  "#102030": "#102030",
  "#abc": "#a0b0c0",
  "#123456789": "#124578",
  "rgb:1/20/300": "#112030",
  "rgbi:1/0.5/0": "#ff8000",
  green: "#00ff00",
  "Web Green": "#008000",
  gray: "#bebebe",
  "Navajo White": "#ffdead",
  XtDefaultForeground: "#000000",
};
for (const [text, expected] of Object.entries(COLORS)) {
  test(`colour ${text}`, () => assert.is(formatColorShort(TOOLKIT_COLOR.parse(text)), expected));
}

test("Emacs itself repeats short digits", () => assert.is(formatColorShort(EMACS_COLOR.parse("#abc")), "#aabbcc"));

test("no colours", () => {
  for (const text of [
    "",
    "#12345",
    "102030",
    "rgb:1/2",
    "rgb:1/2/3/4",
    "rgb:1/2/g",
    "rgbi:2/0/0",
    "webred",
    "red ! x",
  ]) {
    assert.is(TOOLKIT_COLOR.parse(text), undefined, text);
  }
});

const FONTS = {
  "-*-courier-bold-r-*--14-*-*-*-*-*-*-*": ["courier Bold 14px", "Sans 12"],
  "Courier-12.5": ["Courier 12.5", "Courier 12.5"],
  "Serif-9:bold:slant=italic": ["Serif Bold Italic 9", "Serif Bold Italic 9"],
  "Mono:pixelsize=17:antialias=true": ["Mono 17px", "Mono 17px"],
  "Serif Bold 14": ["Serif Bold 14", "Serif Bold, 14"],
  Serif: ["Serif 12", "Serif 12"],
};
for (const [name, expected] of Object.entries(FONTS)) {
  test(`font ${name}`, () =>
    assert.equal([parseFontName(name), parseLucidFontName(name)].map(formatFontDescription), expected));
}

test("geometry", () => {
  const parsed = ["=80x24+0-0", "x30", "+5+5", "80*24"].map(GEOMETRY.parse);
  assert.equal(parsed, [{ columns: 80, rows: 24 }, { rows: 30 }, {}, undefined]);
});

test.run();
