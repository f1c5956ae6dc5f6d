import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatFontDescription } from "../../../../harness/graphics/text/font-description.ts";
import { parseXlfd } from "../../../../harness/toolkits/gtk2/rc/xlfd.ts";
import { folderWith } from "../../../support/render.ts";
import { findings, styleWith, subjectOf, themeOf } from "../../../support/theme.ts";

const named = (xlfd) => formatFontDescription(parseXlfd(xlfd));
const fontOf = (style) => formatFontDescription(style.font);
const BOLD = 'font = "-adobe-helvetica-bold-r-normal--*-120-*-*-*-*-*-*"';

test("pixels come before decipoints", () => {
  assert.is(named("-Adobe-Times-Bold-I-Normal--14-100-100-100-P-76-ISO8859-1"), "times Bold Italic 14px");
  assert.is(named("-*-lucida-medium-o-semicondensed-*-*-105-*-*-*-*-*-*"), "lucida Oblique Semi-Condensed 10.5");
});

test("wildcards leave the family and the size unset", () => {
  assert.is(named("-*-*-bold-r-*-*-*-*-*-*-*-*-*-*"), "Bold");
});

test("a star stands for several fields", () => {
  assert.is(named("-*-helvetica-medium-r-*-120-*"), "helvetica 12");
  assert.is(named("*-courier-bold-r-*--14-*"), "courier Bold 14px");
});

test("fixed fonts are monospaced", () => {
  assert.equal(["fixed", "9x15bold", "-*-*-*-*-*-*-12-*-*-*-c-*-*-*"].map(named), [
    "Monospace 13px",
    "Monospace Bold 15px",
    "Monospace 12px",
  ]);
});

test("other names are no XLFD", () => {
  assert.equal(["Sans 10", "", "-adobe-times"].map(parseXlfd), [undefined, undefined, undefined]);
});

test("GTK 2 ignores font and GTK 1 reads it", () => {
  assert.is(fontOf(styleWith(BOLD)), "Sans 10");
  assert.is(fontOf(styleWith(BOLD, { dialect: "gtk1" })), "helvetica Bold 12");
});

test("a fontset gives its first font", () => {
  assert.is(fontOf(styleWith('fontset = "nonsense, 7x14, fixed"', { dialect: "gtk1" })), "Monospace 14px");
});

test("the path gtk/gtkrc chooses GTK 1", () => {
  const folder = folderWith({ "gtk/gtkrc": `module_path "/x" style "s" { ${BOLD} } class "*" style "s"` });
  const theme = themeOf("", { gtkrc: join(folder, "gtk/gtkrc") });
  assert.is(fontOf(theme.style(subjectOf())), "helvetica Bold 12");
  assert.equal(findings(theme), []);
});

test("GTK 1 warns of a font that is no XLFD", () => {
  assert.equal(findings(themeOf('style "s" { font = "Sans 10" }', { dialect: "gtk1" })), ["1:13 invalid-font"]);
});

test.run();
