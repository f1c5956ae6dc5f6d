import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { WHITE } from "../../../../harness/base/color/color.ts";
import { describeStyle } from "../../../../harness/toolkits/gtk2/style/describe.ts";
import { styleWith, subjectOf, themeOf } from "../../../support/theme.ts";

const GTKRC = `gtk-color-scheme = "ink:#000
paper:#fff"
gtk-font-name = "Serif 8"
style "base" {
  color["face"] = darker (@paper)
  bg[NORMAL] = @face
}
style "button" = "base" { font_name = "12" }
class "GtkButton" style "button"`;

test("a value keeps its line through parents and symbolic colours", () => {
  const style = themeOf(GTKRC).style(subjectOf());
  style.dark("normal");
  const { text, origin, rule } = style.reads.get("bg[NORMAL]");
  const [face] = origin.uses;
  assert.equal([text, origin.style, rule.property], ["#b332b332b332", "base", 'class "GtkButton"']);
  assert.equal(
    [origin, face, face.uses[0], rule].map(({ at }) => at.line),
    [6, 5, 2, 9],
  );
});

test("each colour of a scheme has its own column", () => {
  const { declarations } = themeOf('gtk-color-scheme = "my_fg:red\\nfg:red;fg:blue"').sheet;
  assert.equal(
    declarations.slice(-3).map(({ at }) => at.column),
    [21, 32, 39],
  );
});

test("a style keeps the line that names its parent", () => {
  const { text, at } = themeOf(GTKRC).sheet.styles.get("button").parent;
  assert.equal([text, at.line], ['"base"', 8]);
});

test("each part of a font has its own line", () => {
  const style = themeOf(GTKRC).style(subjectOf());
  assert.is(style.font.family, "Serif");
  const parts = [...style.reads.values()].map(({ key, text, origin }) => `${key} ${text} ${origin.at.line}`);
  assert.equal(parts, ["font.family Serif 3", "font.size 12 8", "font.face Normal 8"]);
});

test("only what is asked for is recorded, widget by widget", () => {
  const theme = themeOf(GTKRC);
  const [first, second] = [theme.style(subjectOf()), theme.style(subjectOf())];
  describeStyle(first);
  first.number("focus-padding");
  first.settings.flag("gtk-button-images");
  first.asClass("GtkMenuItem").number("toggle-spacing");
  assert.equal([...first.reads.keys()], ["focus-padding", "gtk-button-images", "GtkMenuItem::toggle-spacing"]);
  assert.is(second.reads.size, 0);
  assert.is(second.resolved, first.resolved);
});

test("shades follow from bg, text and base", () => {
  const style = styleWith("bg[NORMAL] = { 10001, 10001, 10001 }");
  const shades = [style.light("normal"), style.dark("normal"), style.mid("normal"), style.textAa("normal")];
  assert.equal(
    shades.map(({ red }) => red),
    [13001, 7000, 10000, 32767],
  );
});

test("the application's own values beat every priority", () => {
  const theme = themeOf('style "s" { bg[NORMAL] = "red" xthickness = 5 } widget "*" style : highest "s"');
  const style = theme.style({ ...subjectOf(), overrides: { bg: { normal: WHITE }, xthickness: 0 } });
  assert.equal([style.bg("normal"), style.xthickness], [WHITE, 0]);
  assert.is(theme.style(subjectOf()).xthickness, 5);
});

test("a background image is recorded by its content", () => {
  const read = (content) => {
    const style = styleWith('bg_pixmap[NORMAL] = "a.png"', { files: { "a.png": content } });
    assert.is(style.bgPixmap("normal").value, join(style.reads.get("bg_pixmap[NORMAL]").origin.at.file, "../a.png"));
    return style.reads.get("bg_pixmap[NORMAL]").text;
  };
  assert.is(read("one"), read("one"));
  assert.is.not(read("one"), read("two"));
});

test("<none> hides a weaker background", () => {
  const gtkrc = `style "a" { bg_pixmap[NORMAL] = "<parent>" bg_pixmap[ACTIVE] = "<parent>" } class "*" style "a"
    style "b" { bg_pixmap[NORMAL] = "<none>" } widget "*" style "b"`;
  const style = themeOf(gtkrc).style(subjectOf());
  assert.equal([style.bgPixmap("normal"), style.bgPixmap("active").value], [undefined, "<parent>"]);
});

test("a theme cannot turn animations on", () => {
  assert.is(themeOf("gtk-enable-animations = 1").settings.flag("gtk-enable-animations"), false);
});

test("a requisition has a width and a height", () => {
  const style = styleWith("GtkOptionMenu::indicator-size = { 5, 9 }");
  assert.equal(style.asClass("GtkOptionMenu").size("indicator-size"), { width: 5, height: 9 });
});

test.run();
