// Which edited line of Sass is named for a difference in the CSS.
import { join, relative } from "node:path";
import { compile } from "sass";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createSourceMap } from "../../../harness/analysis/sources/sources.ts";
import { folderWith } from "../../support/render.ts";

/**
 * The cause of a difference in `a`'s colour, or in what `edit` gives, after some replacements. `sass` is gtk.scss, or
 * several files.
 */
async function causeOf(sass, replacements, edit = {}) {
  const before = typeof sass === "string" ? { "gtk.scss": sass } : sass;
  const replaced = (text) => Object.entries(replacements).reduce((each, [a, b]) => each.replace(a, () => b), text);
  const after = Object.fromEntries(Object.entries(before).map(([name, text]) => [name, replaced(text)]));
  const css = edit.css ?? compile(join(folderWith(after), "gtk.scss"), { logger: { warn() {} } }).css;
  const root = folderWith({ ...after, "gtk.css": css });
  const asked = { property: "color", style: "a", before: "old", after: "new", ...edit };
  const text = asked.isSelector ? asked.after : `${asked.property}:`;
  const line = css.split("\n").findIndex((each) => each.includes(text)) + 1;
  const map = await createSourceMap({ root, past: { root: folderWith(before) } }, true);
  const found = map.root({ at: { file: join(root, "gtk.css"), line, column: 3 }, ...asked });
  return (
    found && `${relative(root, found.at.file)}:${found.at.line} ${found.property} ${found.before} → ${found.after}`
  );
}

const GONE = { before: "red", after: "" };
const CASES = [
  [
    "a variable behind other variables",
    ["$a: #111;\n$b: lighten($a, 5%);\n$c: mix($b, red);\na { color: $c; }", { "#111": "#222" }],
    "gtk.scss:1 $a #111 → #222",
  ],
  [
    "a variable, and not one that is assigned later or overwritten",
    ["$a: #111;\n$a: #333;\na { color: $a; }\n$a: #555;", { "#111": "#222", "#333": "#444", "#555": "#666" }],
    "gtk.scss:2 $a #333 → #444",
  ],
  [
    "a variable, and not its !default",
    ["$a: #111;\n$a: #333 !default;\na { color: $a; }", { "#111": "#222", "#333": "#444" }],
    "gtk.scss:1 $a #111 → #222",
  ],
  [
    "a variable, and not one in a branch that did not run",
    ["$a: #111;\n$b: $a;\n@if false { $b: #333; }\na { color: $b; }", { "#111": "#222", "#333": "#444" }],
    "gtk.scss:1 $a #111 → #222",
  ],
  [
    "a variable, and not one that has changed only for another variant",
    ["$z: #111;\n$a: $z;\n$b: if(true, red, #333);\na { color: mix($a, $b); }", { "#111": "#222", "#333": "#444" }],
    "gtk.scss:1 $z #111 → #222",
  ],
  [
    "the variable of the argument that is used",
    [
      "$x: 1px;\n$y: #111;\n@mixin m($w, $c) { color: $c; }\na { @include m($x, $c: $y); }",
      { "1px": "2px", "#111": "#222" },
    ],
    "gtk.scss:2 $y #111 → #222",
  ],
  [
    "a parameter's default, behind a function",
    [
      "@function f($c) {\n@return darken($c, 5%);\n}\n@mixin m($c: f(red)) {\ncolor: $c; }\na { @include m; }",
      { "5%": "9%" },
    ],
    "gtk.scss:2 @return darken($c, 5%) → darken($c, 9%)",
  ],
  [
    "the include that ran, through another mixin",
    [
      "@mixin m($c) { color: $c; }\n@mixin n($c) { @include m($c); }\na {\n@include n(#111);\n}\nb {\n@include n(#333);\n}",
      { "#111": "#222", "#333": "#444" },
    ],
    "gtk.scss:4 @include n(#111) → n(#222)",
  ],
  [
    "a line inside @content",
    ["@mixin m { a { @content; } }\n@include m {\n  color: #111;\n}", { "#111": "#222" }],
    "gtk.scss:3 color old → new",
  ],
  [
    "a condition that now holds",
    ["a {\n@if 1 == 2 {\ncolor: red;\n} @else {\ncolor: blue;\n}\n}", { "1 == 2": "1 == 1" }],
    "gtk.scss:2 @if 1 == 2 → 1 == 1",
  ],
  [
    "a condition that no longer holds",
    ["$a: red;\n@if 1 == 1 {\n$a: blue;\n}\na { color: $a; }", { "1 == 1": "1 == 2" }],
    "gtk.scss:2 @if 1 == 1 → 1 == 2",
  ],
  [
    "the list of a loop",
    ["$all: (a: #111);\n@each $name, $c in $all {\n#{$name} { color: $c; }\n}", { "#111": "#222" }],
    "gtk.scss:1 $all (a: #111) → (a: #222)",
  ],
  [
    "the line of a map that is asked for",
    ["$m: (\n  one: #111,\n  two: #333,\n);\na { color: map-get($m, two); }", { "#111": "#222", "#333": "#444" }],
    "gtk.scss:3 $m two #333 → #444",
  ],
  [
    "a module's variable, and not its namesake",
    [
      {
        "gtk.scss": '@use "one";\n@use "two";\na { color: one.$c; }',
        "_one.scss": "$c: #111 !default;",
        "_two.scss": "$c: #333 !default;",
      },
      { "#111": "#222", "#333": "#444" },
    ],
    "_one.scss:1 $c #111 → #222",
  ],
  [
    "the configuration of a forwarded module",
    [
      {
        "gtk.scss": '@use "all" with (\n  $c: #111\n);',
        "all/_index.scss": '@forward "one";',
        "all/_one.scss": "$c: red !default;\na { color: $c; }",
      },
      { "#111": "#222" },
    ],
    "gtk.scss:2 $c #111 → #222",
  ],
  [
    "a new @extend",
    ["%p { color: red; }\nb { @extend %p; }\na {\n  margin: 0;\n}", { "0;": "0;\n  @extend %p;" }, { before: "" }],
    "gtk.scss:5 @extend  → %p",
  ],
  [
    "a deleted @extend",
    ["%p { color: red; }\nb { @extend %p; }\na {\n  @extend %p;\n}", { "  @extend %p;\n": "" }, GONE],
    "gtk.scss:4 @extend %p → ",
  ],
  [
    "of two deleted @extends of a compound selector, which only sassc takes, the one that gave the selector",
    [
      "b:hover { color: red; }\nc { @extend b:hover; }\ne { margin: 0; }\nd { @extend b:hover; }",
      { "c { @extend b:hover; }\n": "", "\nd { @extend b:hover; }": "\n" },
      { isSelector: true, before: "d", after: "", css: "b:hover { color: red; }\ne { margin: 0; }" },
    ],
    "gtk.scss:3 @extend d { @extend b:hover; } → ",
  ],
  [
    "a deleted @extend for a selector that only another compiler made of it",
    [
      "b { color: red; }\nc {\n  margin: 0;\n  @extend b;\n}",
      { "  @extend b;\n": "" },
      { isSelector: true, before: "c.flat", after: "" },
    ],
    "gtk.scss:4 @extend b → ",
  ],
  [
    "a deleted line of a mixin",
    ["@mixin m {\n  margin: 0;\n  color: red;\n}\na { @include m; }", { "  color: red;\n": "" }, GONE],
    "gtk.scss:3 color red → ",
  ],
  [
    "a deleted assignment",
    ["$a: blue;\n\n$a: red;\na { color: $a; }", { "$a: red;\n": "" }, { before: "red" }],
    "gtk.scss:3 $a red → ",
  ],
  ...[GONE, { property: "background", before: "" }].map((edit) => [
    `a renamed property alike where it is ${edit === GONE ? "gone" : "new"}`,
    ["a {\n  color: red;\n}", { color: "background" }, edit],
    "gtk.scss:2 declaration color: red → background: red",
  ]),
  [
    "an outer selector",
    ["b {\n  c { color: red; }\n}", { "b {": "d {" }, { isSelector: true, before: "b c", after: "d c" }],
    "gtk.scss:1 selector b → d",
  ],
  ["nothing for an edit that it does not depend on", ["$b: #111;\na { color: red; }", { "#111": "#222" }], undefined],
];

for (const [title, given, expected] of CASES) {
  test(`names ${title}`, async () => assert.equal(await causeOf(...given), expected));
}

test.run();
