import { test } from "uvu";
import * as assert from "uvu/assert";
import { typeset } from "./typeset.ts";

/** In this font, each letter and the ellipsis are 8 pixels wide. */
function clustersOf(markup, ellipsize, width) {
  return typeset(markup, { font: "Monospace 10", ellipsize, width }).layout.lines[0].clusters;
}

/** The text, with what the ellipsis hides in brackets. */
function cut(text, ellipsize, width) {
  const shown = ({ start, end, item }) => (item.script ? text.slice(start, end) : `[${text.slice(start, end)}]`);
  return clustersOf(text, ellipsize, width).map(shown).join("");
}

test("a line that just fits stays whole", () => assert.is(cut("abcdef", "end", 48), "abcdef"));

test("of two letters equally far from the middle, the right one goes first", () => {
  assert.is(cut("abcdefg", "middle", 48), "abc[de]fg");
  assert.is(cut("abcdefg", "middle", 40), "ab[cde]fg");
});

test("a letter and its accent go together", () => assert.is(cut("abe\u0301cd", "start", 24), "[abe\u0301]cd"));

test("the ellipsis takes up the spare room", () => assert.is(clustersOf("abcdef", "end", 29).at(-1).width, 13 * 1024));

test("the ellipsis has the size of the first letter that it hides", () => {
  const sizeAt = (width) => clustersOf("abc<big>def</big>", "end", width).at(-1).item.font.size;
  assert.ok(sizeAt(40) > sizeAt(24));
});

test("the ellipsis has the lowest bidi level of what it hides", () => {
  const levelOf = (text) => clustersOf(text, "end", 24).find(({ item }) => !item.script).item.level;
  assert.equal([levelOf("aאבגדה"), levelOf("aאבגדe")], [1, 0]);
});

test.run();
