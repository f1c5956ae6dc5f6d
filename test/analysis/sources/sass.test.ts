import { join, relative } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseStatements, withoutComments } from "../../../harness/analysis/sources/sass/statements.ts";
import { isSameValue } from "../../../harness/analysis/sources/sass/values.ts";
import { createSourceMap } from "../../../harness/analysis/sources/sources.ts";
import { folderWith } from "../../support/render.ts";

/** Where the declaration on a line of a style sheet was written. */
async function sourceOf(files, line = 2, sheet = "gtk.css") {
  const root = folderWith(files);
  const at = (await createSourceMap({ root }, true)).position({ file: join(root, sheet), line, column: 3 });
  return `${relative(root, at.file)}:${at.line}`;
}

const RED = "a {\n  color: red; }";

test("values are the same however a compiler writes them", () => {
  assert.ok(isSameValue("0 .5px white", "0 0.5px #FFF"));
  assert.ok(isSameValue("rgba(12.4, 0, 0, 0.5)", "rgba(12,0,0,.5)"));
  assert.ok(isSameValue("hsl(120, 100%, 25%)", "green"));
  assert.ok(isSameValue("calc(1px)", "1px"));
  assert.not.ok(isSameValue("#123456", "#123457"));
  assert.not.ok(isSameValue("1px", "2px"));
});

test("marks in strings, addresses, comments and interpolations end no statement", () => {
  const text = 'a#{$b} { // c;\n  d: "e;{" url(f://g;h); /* i {\n} */ @if j { k: l } @else { $m: n }\n}';
  const found = parseStatements("x", withoutComments(text)).map(({ kind, at, parent }) => [
    kind,
    at.line,
    parent?.kind,
  ]);
  assert.equal(found, [
    ["rule", 1, undefined],
    ["declaration", 2, "rule"],
    ["@if", 3, "rule"],
    ["declaration", 3, "@if"],
    ["@else", 3, "rule"],
    ["assignment", 3, "@else"],
  ]);
});

test("in any text, each statement is found where it says that it stands", () => {
  const piece = fc.constantFrom(..."{};\n \"'\\a", "#{", "//", "/*", "*/", "$a:", "@else", "@if", "url(", ")");
  const property = fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
    const text = withoutComments(pieces.join(""));
    assert.is(text.length, pieces.join("").length);
    for (const { head, start, at } of parseStatements("x", text)) {
      assert.ok(text.startsWith(head, start));
      assert.is(text.split("\n")[at.line - 1][at.column - 1], head[0]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the entry with the sheet's values is taken, whatever its name", async () => {
  const files = { "gtk.css": RED, "gtk.scss": "a { color: blue; }", "x.scss": "\n\na { color: red; }" };
  assert.equal(await sourceOf(files), "x.scss:3");
});

test("Sass that is unrelated, broken, endless or reads outside the project leaves the CSS line", async () => {
  const outside = join(folderWith({ "_a.scss": "a { color: red; }" }), "a");
  const endless = "@mixin m { @include m; } a { @include m; }";
  for (const text of ["b { margin: 0; }", "a { color: $none; }", "a { color: red", endless, `@import "${outside}";`]) {
    assert.equal(await sourceOf({ "gtk.css": RED, "gtk.scss": text }), "gtk.css:2");
  }
});

test("what only sassc accepts does not lose the file", async () => {
  const lenient = "c { @extend a.b; @extend *:link; } $d: #111 + #222; e { color: $d * 2; }";
  const files = { "gtk.css": "a.b, c {\n  color: red; }", "gtk.scss": `${lenient}\na.b {\n  color: red;\n}` };
  assert.equal(await sourceOf(files), "gtk.scss:3");
});

test("a file on a load path is the nearest one of its name", async () => {
  const rule = "a { color: red; }";
  const files = { "gtk.css": RED, "src/3/gtk.scss": '@import "parts/a";', "src/lib/parts/_a.scss": rule };
  assert.equal(await sourceOf({ ...files, "old/parts/_a.scss": rule }), "src/lib/parts/_a.scss:1");
});

const VARIANTS = "a {\n  @if $variant == 'dark' { color: red; }\n  @else if $variant == 'light' { color: blue; }\n}";

test("an entry that the build made and did not keep is made again, from a template or from another variant", async () => {
  const entries = [
    { "gtk.scss.in": "$variant: '@variant@';\n@import '@srcdir@/../sass/a';" },
    { "gtk.scss": "$variant: 'light';\n@import 'sass/a';" },
    { "gtk.scss": "@import 'sass/a';" },
  ];
  for (const entry of entries) {
    assert.equal(await sourceOf({ "gtk.css": RED, "sass/_a.scss": VARIANTS, ...entry }), "sass/_a.scss:2");
  }
});

test("a template may configure a module", async () => {
  const files = {
    "gtk.css": RED,
    "gtk.scss.in": '@use "@dir@/a" with ($compact: @compact@);',
    "_a.scss": "$compact: false !default;\na {\n  @if $compact { color: red; }\n  @else { color: blue; }\n}",
  };
  assert.equal(await sourceOf(files), "_a.scss:3");
});

test.run();
