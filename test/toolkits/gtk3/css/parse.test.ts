import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { printed, themeFor } from "./support.ts";

function messages(css, others) {
  return themeFor(css, others).diagnostics.map(
    ({ at, severity, message }) => `${at.line}:${at.column} ${severity}: ${message}`,
  );
}

for (const [css, ...expected] of [
  ["a { colr: red }", '1:5 error: GTK has no property "colr"; did you mean "color"?'],
  ["a { color: gren; }", '1:12 error: "gren" is not a colour; did you mean "green"?'],
  ["a {\n color: red\n margin: 0 }", '3:2 error: "margin:" does not belong in the value of color; is a ";" missing?'],
  ["a { color: red !important }", "1:16 error: GTK has no !important; use a more specific selector"],
  [
    "a { padding: -1px; margin: 2 }",
    "1:14 error: this value cannot be negative",
    "1:28 warning: a length without a unit is deprecated; write 2px",
  ],
  [
    "a:insensitive { icon-shadow: none }",
    "1:2 warning: :insensitive is deprecated; write :disabled",
    "1:17 warning: icon-shadow is now called -gtk-icon-shadow",
  ],
  ["a:hovr {}", '1:2 error: GTK has no pseudo-class ":hovr"; did you mean "hover"?'],
  ["a { background: url(a.png) }", '1:21 error: GTK needs quotes in url(); write url("…")'],
  ["a { -gtk-icon-transform: scale(2) }", '1:35 error: expected ";", which must follow a transform, but found "}"'],
  ["a { color: red;\n", '2:1 error: the block from line 1 lacks its "}"'],
  ["/* a\n/* b */", '2:1 error: a comment cannot hold "/*"; is an earlier one not closed?'],
  [
    "a { -GtkCheckButton-inner_border: 1 }",
    "1:35 warning: the style property -GtkCheckButton-inner_border is deprecated",
  ],
  ["@keyframes k { to { border-style: solid; } }", "1:21 error: border-style cannot be animated"],
  [
    '@binding-set K { bind "<Control>nokey" { "a" () }; }',
    '1:18 error: in this binding, "<Control>nokey" is not a key',
  ],
  [
    '@import "gtk.css";\n@import url("b.css");',
    '1:1 error: "gtk.css" imports itself',
    '2:1 error: cannot find "b.css" to import',
  ],
  [
    "a { box-shadow: 0 0 red blue }",
    '1:25 notice: "blue" does not belong in this shadow; GTK drops the declaration without a word',
  ],
]) {
  test(`says what is wrong with ${JSON.stringify(css)}`, () => assert.equal(messages(css), expected));
}

test("an error costs one declaration, and one in a selector the whole rule", () => {
  assert.equal(printed('label { color: f(; "}" ;); opacity: 0 }'), { opacity: "0" });
  assert.equal(printed("label, :nope { color: red } label { opacity: 0 }"), { opacity: "0" });
});

test("a stray bracket or a byte-order mark costs the next rule", () => {
  for (const start of ["}", "\uFEFF"])
    assert.equal(printed(`${start} label { color: red } label { opacity: 0 }`), { opacity: "0" });
});

test("a bad colour in `background` is reported, and the rest of the value is kept", () => {
  const css = "label { background: nocolour no-repeat }";
  assert.is(messages(css).length, 1);
  assert.is(printed(css)["background-repeat"], "no-repeat");
});

test("an import counts where it stands, and names files from its own folder", () => {
  const theme = themeFor('a { color: red } @import "sub/b.css"; c { color: red }', {
    "sub/b.css": 'b { background: url("../x.png") }',
  });
  assert.equal(
    theme.sheet.rules.map(({ span }) => span.text),
    ["a", "b", "c"],
  );
  assert.equal(theme.sheet.rules[1].block.declarations[0].files, ["/theme/x.png"]);
});

test("deep nesting is refused, and deep brackets are skipped", () => {
  assert.throws(() => themeFor(`a { color: ${"darker(".repeat(300)} }`), /nested more than 200 deep/);
  assert.throws(() => themeFor(`${"a ".repeat(300)}{}`), /more than 200 parts/);
  assert.is(messages(`a { x: ${"(".repeat(100_000)}`).length, 2);
});

test("spaces and comments between the parts of a rule change nothing", () => {
  const parts = [
    "window",
    ">",
    "label",
    "{",
    "border",
    ":",
    "1px ",
    "solid ",
    "alpha",
    "(",
    "red",
    ",",
    "0.5",
    ")",
    ";",
    "}",
  ];
  const gaps = fc.array(fc.constantFrom("", " ", "\r\n", "\t", "/* ; } */"), {
    minLength: parts.length,
    maxLength: parts.length,
  });
  const expected = printed(parts.join(""));
  assert.is(expected["border-left-color"], "rgba(255,0,0,0.5)");
  const property = fc.property(gaps, (between) =>
    assert.equal(printed(parts.map((part, at) => between[at] + part).join("")), expected),
  );
  fc.assert(property, { seed: 3, numRuns: 50 });
});

test.run();
