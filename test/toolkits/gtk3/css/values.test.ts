import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodeAt, printed, stylesFor } from "./support.ts";

const SHEET = "@define-color blue #00f; window { color: #123; font-size: 20px; font-weight: 300; opacity: 0.5 }";

for (const [declarations, name, expected] of [
  ["color: mix(@blue, white, 0.25)", "color", "rgb(64,64,255)"],
  ["color: shade(#3584e4, 0.7)", "color", "rgb(46,93,151)"],
  ["color: alpha(currentColor, 0.5)", "color", "rgba(17,34,51,0.5)"],
  ["color: @nothing", "color", "rgb(255,255,255)"],
  ["outline-color: @nothing", "outline-color", "rgb(17,34,51)"],
  ["background-color: @nothing", "background-color", "rgba(0,0,0,0)"],
  ["font-size: 50%; margin: 1em 3pt", "margin-top", "10px"],
  ["margin: 1em 3pt", "margin-left", "4px"],
  ["margin: calc(8px / 2 * 2)", "margin-top", "2px"],
  ["font-size: 1.5rem", "font-size", "20px"],
  ["font-weight: bolder", "font-weight", "normal"],
  ["font: Serif Bold 9", "font-size", "9px"],
  ['font: italic 9pt DejaVu Sans, "B"', "font-family", '"DejaVu Sans", "B"'],
  ["border-width: 2px", "border-top-width", "0"],
  ["border: solid 2px", "border-top-width", "2px"],
  ["border-radius: 1px 2px / 50%", "border-bottom-left-radius", "2px 50%"],
  ["border-image: none 1 2 1 2 / auto", "border-image-slice", "1 2"],
  ["opacity: inherit", "opacity", "0.5"],
  ["all: unset", "color", "rgb(17,34,51)"],
  ["box-shadow: inset 0 1px, 1px 2px 0 3px red", "box-shadow", "0 1px rgb(17,34,51) inset, 1px 2px 0 3px rgb(255,0,0)"],
  ["background: none top / cover, none calc(100% - 1em) 0", "background-position", "top, calc(-20px + 100%) 0"],
  ["background: content-box", "background-clip", "content-box"],
  [
    "background: linear-gradient(0.25turn, red 1em, @blue)",
    "background-image",
    "linear-gradient(90deg, rgb(255,0,0) 20px, rgb(0,0,255))",
  ],
  [
    "background: radial-gradient(red, red)",
    "background-image",
    "radial-gradient(circle farthest-corner at center, rgb(255,0,0), rgb(255,0,0))",
  ],
  [
    "background: -gtk-gradient(linear, 0 0, 0 1, to(@blue))",
    "background-image",
    "-gtk-gradient (linear, left top, left bottom, to (@blue))",
  ],
  [
    "-gtk-icon-transform: matrix(1,0,0,1,0,0) translateY(1em)",
    "-gtk-icon-transform",
    "matrix(0, 0, 0, 0, 0, 0) translate(0, 20px)",
  ],
  ["transition: 200ms ease-in color", "transition-duration", "0.2s"],
]) {
  test(`${declarations} gives ${name}: ${expected}`, () => {
    assert.is(printed(`${SHEET} label { ${declarations}; }`)[name], expected);
  });
}

function computed(declaration, options) {
  return stylesFor(`label { ${declaration}; }`, options).of(nodeAt("label")).get(declaration.split(":")[0]);
}

test("a list of transforms applies its last one first", () => {
  assert.equal(computed("-gtk-icon-transform: translate(1px, 2px) scale(2, 3)"), [2, 0, 0, 3, 1, 2]);
  assert.equal(computed("-gtk-icon-transform: matrix(1, 2, 3, 4, 5, 6)"), [1, 4, 2, 5, 3, 6]);
});

test("-gtk-scaled() picks by the scale, and does not recolour its first image", () => {
  const source = '-gtk-icon-source: -gtk-scaled(-gtk-recolor(url("a.svg")), -gtk-recolor(url("b.svg")))';
  assert.equal(computed(source), { kind: "scaled", scale: 1, image: { kind: "url", file: "/theme/a.svg" } });
  const { scale, image } = computed(source, { scale: 3 });
  assert.equal([scale, image.kind, image.file], [2, "recolor", "/theme/b.svg"]);
});

test("the desktop's font is the initial one", () => {
  const style = stylesFor("", { font: "Serif 12" }).of(nodeAt("window label"));
  assert.equal([style.get("font-family"), style.get("font-size")], [["Serif"], 16]);
});

test("a measure that cannot be drawn is refused at its line", () => {
  for (const value of ["1e9px", "calc(1px / 0)"]) {
    assert.throws(
      () => computed(`min-width: ${value}`),
      ({ message, at }) => /the limit is/.test(message) && at.line === 1,
    );
  }
});

test("colours that define each other are undefined, and doubling ones are resolved once", () => {
  assert.is(
    printed("@define-color a @b; @define-color b @a; label { background-color: @a }")["background-color"],
    "rgba(0,0,0,0)",
  );
  const chain = Array.from({ length: 60 }, (_, n) => `@define-color c${n + 1} mix(@c${n}, @c${n}, 0.5);`).join("");
  assert.is(printed(`@define-color c0 red; ${chain} label { color: @c60 }`).color, "rgb(255,0,0)");
});

test.run();
