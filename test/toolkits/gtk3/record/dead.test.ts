import { test } from "uvu";
import * as assert from "uvu/assert";
import { themeFor } from "../css/support.ts";

/** For each dead line, its number, its kind, and the line that it loses to. */
function deadLines(...lines) {
  const { declarations } = themeFor(lines.join("\n")).declarations.inventory();
  return declarations.flatMap(({ origin, dead }) =>
    dead ? [[origin.at.line, dead.kind, dead.by?.line].join(" ").trim()] : [],
  );
}

test("a declaration is overridden only when all its longhands are, under all its selectors", () => {
  assert.equal(deadLines("a, b { margin: 0 }", "a { margin: 1px }", "b { margin-top: 1px }"), []);
  assert.equal(deadLines("a, b { margin-top: 0 }", "a { margin: 1px }", "b { all: unset }"), ["1 overridden 2"]);
  assert.equal(deadLines("a, a { color: red;", "color: blue }"), ["1 overridden 2"]);
});

test("two spellings of a selector are one", () => {
  assert.equal(deadLines("a>b:hover:focus { color: red }", "a > b:focus:hover { color: blue }"), ["1 overridden 2"]);
});

test("the last keyframes of a name hold, and binding sets add up", () => {
  assert.equal(deadLines("@keyframes a { from { opacity: 0 } }", "@keyframes a { to { opacity: 1 } }"), [
    "1 overridden 2",
  ]);
  const sets = ['@binding-set a { unbind "a";', 'unbind "b" }', '@binding-set a { bind "b" { "close" () } }'];
  assert.equal(deadLines(...sets), ["2 overridden 3"]);
});

test("the last definition of a colour holds", () => {
  assert.equal(deadLines("@define-color a red;", "@define-color b @a;", "@define-color a blue;"), ["1 overridden 3"]);
});

test("engines and misplaced style properties are dead, and motion and an application's own are not", () => {
  const lines = [
    "engine: none; transition: none;",
    "-GtkCheckButton-image-spacing: 1;",
    "-GtkDialog-button-spacing: x;",
    "-Own-size: 1;",
  ];
  assert.equal(deadLines("a {", ...lines, "}"), ["2 ignored-by-gtk", "3 ignored-by-gtk", "4 ignored-by-gtk"]);
});

test("an image is dead when only dead lines name it", () => {
  const css = 'a { background: url("x.png"), url("y.png"); background: url("y.png") }';
  assert.equal(themeFor(css).declarations.inventory().deadImages, ["/theme/x.png"]);
});

test.run();
