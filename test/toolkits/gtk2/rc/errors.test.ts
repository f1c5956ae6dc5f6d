import { test } from "uvu";
import * as assert from "uvu/assert";
import { findings, subjectOf, themeOf } from "../../../support/theme.ts";

function says(gtkrc, place, message, severity = "error") {
  const theme = themeOf(gtkrc);
  assert.equal(findings(theme), [place]);
  assert.is(theme.diagnostics[0].severity, severity);
  assert.match(theme.diagnostics[0].message, message);
}

const warns = (gtkrc, place, message) => says(gtkrc, place, message, "warning");
const inStyle = (line) => `style "s" {\n${line} }`;

test("a colour without quotes", () =>
  says(inStyle("bg[NORMAL] = #ff0000"), "2:14 syntax-error", 'in quotes: "#ff0000"'));
test("a state in lower case", () => says(inStyle("bg[normal] = 'red'"), "2:4 syntax-error", 'did you mean "NORMAL"?'));
test("a misspelt statement", () => says(inStyle("xthicknes = 1"), "2:1 syntax-error", 'did you mean "xthickness"?'));
test("a negative thickness", () => says(inStyle("xthickness = -1"), "2:14 syntax-error", "without a sign"));
test("a whole shade factor", () => says(inStyle("bg[NORMAL] = shade (1, 'red')"), "2:21 syntax-error", "such as 1.0"));
test("a one-letter colour name", () => says(inStyle("bg[NORMAL] = @x"), "2:15 syntax-error", "two letters"));
test("a keyword as a colour name", () => says(inStyle("bg[NORMAL] = @text"), "2:15 syntax-error", "keyword"));
test("an unknown colour", () => says(inStyle('bg[NORMAL] = "#12"'), "2:14 invalid-color", '"#12" is not a colour'));
test("a quoted symbolic colour", () => says(inStyle('bg[NORMAL] = "@ink"'), "2:14 quoted-color", "without quotes"));
test("an undefined symbolic colour", () =>
  says(inStyle("color['paper'] = 'red' bg[NORMAL] = @papr"), "2:38 undefined-color", 'did you mean "paper"?'));
test("stock sources with no comma", () =>
  says(inStyle('stock["id"] = { { @"a" } { @"b" } }'), "2:26 syntax-error", 'expected "," or "}", found "{"'));
test("an open style", () => says('style "s" {', "1:12 syntax-error", "found the end of the file"));
test("an equals sign in a pattern line", () => says('class "X" = "s"', "1:11 syntax-error", '"style" or "binding"'));
test("an undefined style", () => says('style "menu" {} class "X" style "menus"', "1:33 undefined-style", '"menu"?'));
test("an undefined binding set", () => says('class "X" binding "b"', "1:19 undefined-binding", '"b" is not defined'));
test("an unknown key", () => says('binding "b" { unbind "<Control>nokey" }', "1:22 unknown-key", "names no key"));

test("a byte-order mark", () => says('\ufeffstyle "s" {}', "1:1 file-encoding", "UTF-8 without one"));
test("UTF-16", () => says(Buffer.from('\ufeffstyle "s" {}', "utf16le"), "1:1 file-encoding", "UTF-16"));
test("UTF-16 that GTK takes for empty", () => says(Buffer.from("# theme", "utf16le"), "1:1 file-encoding", "UTF-16"));
test("CR alone after a comment", () => says('# theme\rstyle "s" {}\r', "1:1 file-encoding", "CR alone"));
test("a Git LFS pointer", () =>
  says("version https://git-lfs.github.com/spec/v1\n", "1:1 git-lfs-pointer", "lfs pull"));
test("curly quotes", () => says("style “s” {}", "1:7 curly-quotes", "straight"));
test("a decimal comma", () => says(inStyle("bg[NORMAL] = shade (1,05, 'red')"), "2:21 decimal-comma", "write 1.05"));
test("a decimal comma in a value", () => says(inStyle("GtkArrow::arrow-scaling = 0,7"), "2:27 decimal-comma", "0.7"));
test("GTK 3's colours", () => says("@define-color ink #000;", "1:1 gtk3-css", "GTK 3"));
test("GTK 3's rules", () => says("GtkButton {\n  color: red;\n}", "1:1 gtk3-css", "GTK 3"));
test("a binary file", () => says(Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "1:1 binary-file", "binary"));

test("an undefined parent", () => warns('style "s" = "p" {}', "1:13 undefined-style", "GTK ignores it"));
test("a style as its own parent", () => warns('style "s" {} style "s" = "s" {}', "1:26 own-parent", "remove"));
test("a missing include", () => warns('include "gone"', "1:9 missing-include", '"gone"'));
test("a missing image", () => warns(inStyle('bg_pixmap[NORMAL] = "a.png"'), "2:21 missing-image", '"a.png"'));
test("an unknown engine", () => warns(inStyle('engine "nova" { a { } }'), "2:8 unknown-engine", '"nova"'));
test("FALSE for a boolean", () =>
  warns(inStyle("GtkButton::interior-focus = FALSE"), "2:1 property-type", "takes 1 or 0, not FALSE"));
test("a value out of range", () =>
  warns(inStyle("GtkArrow::arrow-scaling = 2"), "2:1 property-range", "0 to 1, not 2"));
test("a quoted enumeration", () => warns('gtk-toolbar-style = "icons"', "1:1 property-type", "GTK_TOOLBAR_ICONS"));
test("a quoted symbolic property", () => warns(inStyle('GtkWidget::link-color = "@ink"'), "2:1 quoted-color", "@name"));
test("a bad colour in a scheme", () =>
  warns('gtk-color-scheme = "aa:red\nbb:#1"', "2:1 invalid-color", "leaves bb out"));

test("an application's class is no fault", () => {
  assert.equal(findings(themeOf(inStyle("GimpDock::anything = FALSE"))), []);
});

test("says how much GTK drops", () => {
  const theme = themeOf('style "a" {}\n;\nstyle "b" {}\nstyle "c" {}\n');
  assert.match(theme.diagnostics[0].message, "drops the 2 lines below");
  assert.is(theme.dropped[0].lines, 2);
  assert.equal(
    ["a", "b"].map((name) => theme.sheet.styles.has(name)),
    [true, false],
  );
});

test("an empty stock list closes its style", () => {
  assert.equal(findings(themeOf('style "s" { stock["id"] = { } }')), ["1:31 syntax-error"]);
});

test("a style that is its own parent loses its properties", () => {
  const theme = themeOf('style "s" { GtkWidget::focus-padding = 4 } style "s" = "s" {} class "*" style "s"');
  assert.is(theme.style(subjectOf()).number("focus-padding"), 1);
});

test("recovers to report each later error once", () => {
  const gtkrc = `style "s" {
    bg[normal] = { 1, 2, 3 }
    xthickness = 1;
    ythickness = 3
    fg[NORMAL] = }
  class "X" = "s"
  class "*" style "s"
  binding "b" { bind "a" { "x" (1 2) } }
  class "*" binding "c"`;
  const theme = themeOf(gtkrc, { recover: true });
  const lines = theme.diagnostics.map(({ at }) => at.line);
  assert.equal(lines, [2, 3, 5, 6, 8, 9]);
  assert.is(theme.style(subjectOf()).ythickness, 3);
});

test("refuses nesting past the limit", () => {
  assert.throws(() => themeOf(inStyle(`bg[NORMAL] = ${"darker (".repeat(300)}`)), /nested more than 200/);
  assert.throws(() => themeOf(`aa = ${"{".repeat(300)}`), /nested more than 200/);
});

test.run();
