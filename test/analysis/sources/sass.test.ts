import { join, relative } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { isSameValue } from "../../../harness/analysis/sources/sass/values.ts";
import { createSourceMap } from "../../../harness/analysis/sources/sources.ts";
import { folderWith } from "../../support/render.ts";

/** The source of a line of gtk.css. With `past`, that of a change to its value. */
function sourceOf(files, line, past?) {
  const root = folderWith(files);
  const map = createSourceMap({ root, past: past && { root: folderWith({ ...files, ...past }) } });
  const { at } = map.edit({
    at: { file: join(root, "gtk.css"), line, column: 3 },
    property: "p",
    before: "a",
    after: "b",
  });
  return `${relative(root, at.file)}:${at.line}`;
}

test("values are the same however a compiler writes them", () => {
  assert.ok(isSameValue("0 .5px white", "0 0.5px #FFF"));
  assert.ok(isSameValue("rgba(12.4, 0, 0, 0.5)", "rgba(12,0,0,.5)"));
  assert.ok(isSameValue("hsl(120, 100%, 25%)", "green"));
  assert.not.ok(isSameValue("#123456", "red"));
  assert.not.ok(isSameValue("1px", "2px"));
});

test("the entry with the sheet's values is taken, whatever its name", () => {
  const files = {
    "gtk.css": "a {\n  color: red; }",
    "gtk.scss": "a { color: blue; }",
    "x.scss": "\n\na { color: red; }",
  };
  assert.equal(sourceOf(files, 2), "x.scss:3");
});

test("Sass that is unrelated, broken or reads outside the project leaves the CSS line", () => {
  const outside = join(folderWith({ "_a.scss": "a { color: red; }" }), "a");
  for (const text of ["b { margin: 0; }", "a { color: $none; }", `@import "${outside}";`]) {
    assert.equal(sourceOf({ "gtk.css": "a {\n  color: red; }", "gtk.scss": text }, 2), "gtk.css:2");
  }
});

test("an @extend that only sassc accepts does not lose the file", () => {
  const files = {
    "gtk.css": "a.b, c {\n  color: red; }",
    "gtk.scss": "c { @extend a.b; @extend *:link; }\na.b {\n  color: red;\n}",
  };
  assert.equal(sourceOf(files, 2), "gtk.scss:3");
});

test("an edit is found through modules, functions and maps of several lines", () => {
  const theme =
    "$sizes: (\n  small: 1px,\n  large: 4px,\n);\n@function size($name) {\n  @return map-get($sizes, $name) * 2;\n}";
  const files = {
    "gtk.css": "a {\n  margin: 8px; }",
    "gtk.scss": '@use "theme";\na { margin: theme.size(large); }',
    "_theme.scss": theme,
  };
  assert.equal(sourceOf(files, 2, {}), "gtk.scss:2");
  assert.equal(sourceOf(files, 2, { "_theme.scss": theme.replace("4px", "3px") }), "_theme.scss:3");
  assert.equal(sourceOf(files, 2, { "_theme.scss": theme.replace("* 2", "* 3") }), "_theme.scss:6");
});

test.run();
