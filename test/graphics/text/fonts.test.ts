import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseFontDescription } from "../../../harness/graphics/text/font-description.ts";
import { loadFonts } from "../../../harness/graphics/text/typesetter.ts";
import { folderWith } from "../../support/render.ts";
import { typeset } from "./typeset.ts";

/** A bundled font under the family "Sample …", as a user's own file. */
function sampleFont(name) {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`), "latin1");
  const wide = (word) => [...word].join("\0");
  return Buffer.from(bytes.replaceAll("DejaVu", "Sample").replaceAll(wide("DejaVu"), wide("Sample")), "latin1");
}

function fontsFrom(files) {
  const folder = folderWith(files);
  return loadFonts({ files: Object.keys(files).map((name) => join(folder, name)) });
}

const metricsOf = (font, dpi) =>
  Object.values(typeset("", { dpi }).typesetter.metrics(parseFontDescription(font))).slice(0, 4);
const faceName = (font) => typeset("").typesetter.faceName(parseFontDescription(font));
const failureOf = (loading) =>
  loading.then(
    () => "loaded",
    ({ message }) => message,
  );

test("metrics are Pango's", () => {
  assert.equal(metricsOf("Sans 10", 96), [13312, 4096, 7077, 8192]);
  assert.equal(metricsOf("Sans 10", 192), [25600, 7168, 14156, 17408]);
  assert.equal(metricsOf("Courier 9", 96), [12288, 3072, 7398, 7168]);
});

test("a substituted font is noted once a shot, also when its layout is remembered", () => {
  for (const _shot of [1, 2]) {
    const { typesetter, notes } = typeset("a", { font: "Cantarell 11" });
    typesetter.metrics(parseFontDescription("Cantarell Bold 9"));
    assert.equal(notes, [
      'The font "Cantarell" is drawn as DejaVu Sans; to use the real one, list its files in the "fonts" setting',
    ]);
  }
});

test("generic and bundled families are not noted", () => {
  for (const font of ["Sans 9", "sans-serif 9", "Monospace 9", "dejavu serif 9"])
    assert.equal(typeset("a😀", { font }).notes, []);
});

test("a missing character is noted", () => {
  assert.match(typeset("日").notes[0], "No font has the character U+65E5");
});

test("a user's font is chosen by family, weight and slant", async () => {
  const fonts = await fontsFrom({ "a.ttf": sampleFont("DejaVuSerif"), "b.ttf": sampleFont("DejaVuSerif-BoldItalic") });
  for (const style of ["", "Bold Italic"]) {
    const { layout, notes } = typeset("Some words", { fonts, font: `Sample Serif ${style} 12` });
    assert.equal(layout.extents, typeset("Some words", { font: `Serif ${style} 12` }).layout.extents);
    assert.equal(notes, []);
  }
});

test("a file that is no font is refused", async () => {
  assert.match(await failureOf(fontsFrom({ "a.ttf": "text" })), "a.ttf is not a TrueType or OpenType font");
});

test("a missing font file is refused", async () => {
  assert.match(await failureOf(loadFonts({ files: [join(folderWith(), "a.ttf")] })), "a.ttf does not exist");
});

test("a face has a name only when it matches exactly", () => {
  const fonts = [
    "Sans Bold Italic",
    "Sans Oblique",
    "DejaVu Sans",
    "DejaVu Sans Semi-Condensed Bold Oblique",
    "Cantarell",
  ];
  assert.equal(fonts.map(faceName), ["Bold Italic", undefined, "Book", "Condensed Bold Oblique", undefined]);
});

test.run();
