import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatColorShort } from "../../../../harness/base/color/color.ts";
import { defaultRcFiles } from "../../../../harness/toolkits/gtk2/rc/default-files.ts";
import { folderWith } from "../../../support/render.ts";
import { findings, styleWith, subjectOf, themeOf } from "../../../support/theme.ts";

const thick = (n, priority = "") => `style "s${n}" { xthickness = ${n} } class "GtkButton" style ${priority} "s${n}"\n`;
const thickness = (gtkrc, options) => themeOf(gtkrc, options).style(subjectOf()).xthickness;
const inline = (text) => [{ text, at: { file: "<scene>", line: 1, column: 1 } }];

test("an include is looked for beside each open file, innermost first", () => {
  const files = { "sub/a": 'include "b" include "c"', "sub/b": thick(3), b: thick(4), c: "gtk-menu-images = 0" };
  const theme = themeOf('include "sub/a"', { files });
  assert.is(theme.style(subjectOf()).xthickness, 3);
  assert.is(theme.settings.flag("gtk-menu-images"), false);
});

test("a file that includes itself is read once", () => {
  assert.equal(findings(themeOf('include "gtkrc" include "./gtkrc"')), []);
});

test("refuses includes that multiply", () => {
  const files = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [n, `include "${n + 1}" include "${n + 1}"`]));
  assert.throws(() => themeOf('include "0"', { files }), /more than 1000 includes/);
});

test("refuses styles that copy without end", () => {
  const properties = Array.from({ length: 2000 }, (_, n) => `My::p${n} = 1`).join(" ");
  const children = 'style "child" = "big" {} '.repeat(501);
  assert.throws(() => themeOf(`style "big" { ${properties} } ${children}`), /more than 1000000 values/);
});

test("refuses a flood of styles or warnings", () => {
  assert.throws(() => themeOf("module_path '' ".repeat(10_001)), /more than 10000 warnings/);
  const styles = Array.from({ length: 50_001 }, (_, n) => `style "${n}" {}`);
  assert.throws(() => themeOf(styles.join("")), /more than 50000 styles/);
});

test("a missing theme file is refused", () => {
  assert.throws(() => themeOf("", { rc: ["gone"] }), /there is no gtkrc file at .*gone/);
});

test("the parent of a linked folder is the real one", () => {
  const folder = folderWith({ "real/gtk-2.0/gtkrc": 'include "../common"', "real/common": thick(5), common: thick(6) });
  symlinkSync(join(folder, "real/gtk-2.0"), join(folder, "link"));
  assert.is(thickness("", { gtkrc: join(folder, "link/gtkrc") }), 5);
});

test("names the right letter case", () => {
  const theme = themeOf('include "apps/Panel.rc"', { files: { "Apps/panel.rc": thick(3) } });
  assert.equal(findings(theme), ["1:9 path-case"]);
  assert.match(theme.diagnostics[0].message, '"Apps/panel.rc"');
});

test("reads the most exact locale variant only", () => {
  const files = { "gtkrc.ja": thick(3, ": highest"), "gtkrc.ja_JP": thick(4) };
  assert.is(thickness(thick(1), { files, locale: "ja_JP.UTF-8" }), 4);
  assert.is(thickness(thick(1), { files, locale: "ja_XX@euro" }), 3);
  assert.is(thickness(thick(1), { files }), 1);
});

test("CRLF and Latin-1 give the same as clean text", () => {
  const gtkrc = 'style "é" {\n font_name = "Café 9" }\nclass "*" style "é"\n';
  const font = (text) => themeOf(text).style(subjectOf()).font;
  assert.equal(font(Buffer.from(gtkrc.replaceAll("\n", "\r\n"), "latin1")), font(gtkrc));
  assert.is(font(gtkrc).family, "Café");
});

test("a user's file and inline text beat the theme, which beats application priority", () => {
  assert.is(thickness(thick(1), { files: { user: thick(3) }, rc: ["user"] }), 3);
  assert.is(thickness(thick(1), { files: { user: thick(3) }, rc: ["user"], inline: inline(thick(4)) }), 4);
  assert.is(thickness(thick(1), { inline: inline(thick(4, ": application")) }), 1);
});

test("the theme's settings replace a user's, and inline ones the theme's", () => {
  const options = { files: { user: "gtk-timeout-repeat = 1" }, rc: ["user"] };
  const repeat = (more) =>
    themeOf("gtk_timeout_repeat = 2", { ...options, ...more }).settings.number("gtk-timeout-repeat");
  assert.is(repeat({}), 2);
  assert.is(repeat({ inline: inline("gtk-timeout-repeat = 3") }), 3);
});

test("a scheme in inline text makes GTK read everything again", () => {
  const gtkrc = 'style "s" { bg[NORMAL] = @paper } class "*" style "s"';
  const theme = themeOf(gtkrc, { inline: inline('gtk-color-scheme = "paper:#123"') });
  assert.is(formatColorShort(theme.style(subjectOf()).bg("normal")), "#112233");
  assert.equal(findings(theme), ["1:27 undefined-color"], "the first reading still fails");
});

test("a user's file picks the theme and the key theme by name", () => {
  const files = {
    user: 'gtk-theme-name = "Other" gtk-key-theme-name = "Keys"',
    "Other/gtk-2.0/gtkrc": thick(5),
    "Keys/gtk-2.0-key/gtkrc": 'binding "keys" {}',
  };
  const theme = themeOf(thick(1), { files, rc: ["user"] });
  assert.is(theme.style(subjectOf()).xthickness, 5);
  assert.ok(theme.bindingSets.has("keys"));
  assert.equal(findings(theme), ["1:1 replaced-theme"]);
});

test("a key theme that was asked for must exist", () => {
  assert.throws(() => themeOf("", { keyTheme: "Gone" }), /no theme "Gone" with a gtk-2.0-key/);
});

test("default files are read only on request", () => {
  const home = folderWith({ mine: thick(6) });
  assert.is(thickness(thick(1), { environment: { GTK2_RC_FILES: `${home}/gone:${home}/mine` } }), 6);
  assert.is(defaultRcFiles({ HOME: home }).at(-1), join(home, ".gtkrc-2.0"));
});

test("pixmap_path comes before the file's folder, and only when absolute", () => {
  const elsewhere = folderWith({ "a.png": "" });
  const files = { "a.png": "", "sub/b.png": "" };
  const theme = themeOf(`pixmap_path "sub:${elsewhere}"`, { files });
  assert.is(theme.findPixmap("a.png"), join(elsewhere, "a.png"));
  assert.is(theme.findPixmap("b.png"), undefined);
  assert.is(theme.findPixmap("sub/b.png"), join(theme.folder, "sub/b.png"));
});

test("an absolute image path is not found", () => {
  const image = join(folderWith({ "a.png": "" }), "a.png");
  assert.is(styleWith(`bg_pixmap[NORMAL] = "${image}"`).bgPixmap("normal"), undefined);
});

test("keeps bindings as data", () => {
  const theme = themeOf(`binding "b" { bind "<ctrl>a" { "go" (-1, 2.5, "x", words) "stop" () } }
    binding "b" { unbind "Home" } widget "*" binding : gtk "b"`);
  const [bound, unbound] = theme.bindingSets.get("b");
  assert.equal(
    bound.signals[0].args.map(({ kind, value }) => `${kind} ${value}`),
    ["int -1", "float 2.5", "string x", "word words"],
  );
  assert.is(bound.origin.text, '"go" (-1, 2.5, "x", words) "stop" ()');
  assert.equal([unbound.kind, unbound.accelerator], ["unbind", "Home"]);
  assert.equal(
    theme.bindingRules.map(({ type, priority, target }) => [type, priority, target]),
    [["widget", "gtk", "b"]],
  );
});

test("keeps the stock sources whose files exist", () => {
  const body = 'stock["id"] = { { "a.png", RTL, *, "gtk-menu" }, { "gone.png" }, { @"name", *, ACTIVE } }';
  const [file, named, ...rest] = styleWith(body, { files: { "a.png": "" } }).stock("id").value;
  assert.equal([file.direction, file.state, file.size], ["rtl", undefined, "gtk-menu"]);
  assert.equal([named.iconName, named.state, rest], ["name", "active", []]);
});

test.run();
