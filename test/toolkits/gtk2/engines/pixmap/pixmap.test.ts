import { test } from "uvu";
import * as assert from "uvu/assert";
import { satisfies } from "../../../../../harness/toolkits/gtk2/engines/pixmap/conditions.ts";
import { paintWithBlock } from "../inline.ts";
import { pathOf, testAgainstRecording } from "../recording.ts";
import { PIXMAP_CASES } from "./cases.ts";

testAgainstRecording(test, PIXMAP_CASES);

const RULE = 'image {\nfunction = BOX\nfile = "rgb-8.png"\nborder = { 1, 2, 1, 2 }\ngap_file = "grey-1.png"\n}';
const KEY = "pixmap.image[BOX NORMAL OUT HORIZONTAL]";

const imageReads = (block) =>
  [...paintWithBlock("pixmap", block).style.reads.values()].filter(({ key }) => key.includes("image"));
const complaints = (block) => paintWithBlock("pixmap", block).complaints;

test("records each statement that mattered, with its own line", () => {
  assert.equal(
    imageReads(RULE).map(({ key, text, origin }) => [key, text, origin.at.line]),
    [
      [KEY, "BOX", 2],
      [`${KEY}.function`, "BOX", 3],
      [`${KEY}.file`, "rgb-8.png e487e6db6353", 4],
      [`${KEY}.border`, "{ 1, 2, 1, 2 }", 5],
    ],
  );
});

test("records the image's path", () => {
  assert.equal(
    imageReads(RULE).flatMap(({ file }) => file ?? []),
    [pathOf("fixtures/rgb-8.png")],
  );
});

test("an unrelated rule changes no key and no text", () => {
  const summary = (block) => imageReads(block).map(({ key, text }) => [key, text]);
  assert.equal(summary(`image { function = CHECK }\n${RULE}`), summary(RULE));
});

test("a rule that takes over is recorded under the same key", () => {
  const [{ key, text }] = imageReads(`image { function = BOX shadow = OUT }\n${RULE}`);
  assert.equal([key, text], [KEY, "BOX OUT"]);
});

test("warns of borders that do not fit", () => {
  assert.equal(complaints('image { function = BOX file = "rgb-8.png"\nborder = { 5, 5, 1, 1 } }'), [
    '3: image-border: border = { 5, 5, 1, 1 } does not fit in "rgb-8.png", which is 9×5; GTK uses { 4, 5, 1, 1 }',
  ]);
});

test("warns of options without a file, at the block's end", () => {
  assert.equal(complaints("image { function = BOX overlay_stretch = FALSE\n}"), [
    "3: image-without-file: this image block has no usable overlay_file, so it draws nothing in its place",
  ]);
});

test("warns of an unknown function, and reads on", () => {
  const [first, ...others] = complaints("image { function = BUTTON }");
  assert.match(first, "2: unknown-image-function: function = BUTTON is ignored; it must be one of ARROW, BOX,");
  assert.equal(others, []);
});

test("an unknown statement is a syntax error", () => {
  assert.match(complaints("image { function = BOX\nstrech = TRUE }")[0], /^3: .*one of function, detail, state/);
});

test("a large box is not one large image", () => {
  const block = 'image { function = BOX file = "rgb-8.png" border = { 4, 4, 2, 2 } }';
  const huge = { function: "box", size: [3000, 3000], area: undefined };
  const { svg } = paintWithBlock("pixmap", block, huge, { width: 3010, height: 3010 });
  assert.equal(
    [...svg.matchAll(/<image [^>]*width="(\d+)" height="(\d+)"/g)]
      .map(([, width, height]) => `${width}x${height}`)
      .sort(),
    ["1x2", "1x2", "4x1", "4x1", "4x2", "4x2", "4x2", "4x2"],
  );
});

test("a rule hides one that asks for more", () => {
  const [wide, narrow] = [{ function: "box" }, { function: "box", state: "active" }];
  assert.equal([satisfies(narrow, wide), satisfies(wide, narrow), satisfies({}, {})], [true, false, false]);
});

test.run();
