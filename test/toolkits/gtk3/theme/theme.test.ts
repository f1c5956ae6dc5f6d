import { test } from "uvu";
import * as assert from "uvu/assert";
import { findStyleSheets } from "../../../../harness/toolkits/gtk3/theme/find.ts";
import { themeFor } from "../css/support.ts";
import { bundleOf, libraryOf } from "./bundles.ts";

const IMPORT = '@import url("resource:///org/theme/main.css");';
const FILES = { "main.css": 'a { background: url("img/../a b.png") }', "a b.png": "pixels" };

function imageIn(theme) {
  const [file] = theme.sheet.rules[0].block.declarations[0].files;
  return [file, theme.files.read(file).toString()];
}

test("takes the newest folder that GTK 3.24 looks in, for each sheet on its own", () => {
  const find = (...paths) => findStyleSheets("/t", { isFile: (path) => paths.includes(path.slice(3)) });
  assert.equal(find("gtk-3.0/gtk.css", "gtk-3.20/gtk.css", "gtk-3.26/gtk.css", "gtk-3.0/gtk-dark.css"), {
    css: "/t/gtk-3.20/gtk.css",
    dark: "/t/gtk-3.0/gtk-dark.css",
  });
  assert.is(find("gtk-3.12/gtk.css", "gtk-4.0/gtk.css"), undefined);
});

for (const compressed of [false, true]) {
  test(`reads the gtk.gresource beside the sheet, ${compressed ? "compressed" : "plain"}`, () => {
    const theme = themeFor(IMPORT, { "gtk.gresource": bundleOf(FILES, { compressed }) });
    assert.equal(imageIn(theme), ["/theme/gtk.gresource/org/theme/a b.png", "pixels"]);
  });
}

test("reads the bundles of a library that is given", () => {
  const theme = themeFor(IMPORT, { "lib.so": libraryOf(bundleOf(FILES)) }, ["/theme/lib.so"]);
  assert.equal(imageIn(theme), ["/theme/lib.so/org/theme/a b.png", "pixels"]);
});

test("a bundle that is missing, damaged or empty is refused", () => {
  assert.throws(() => themeFor("", {}, ["/theme/none"]), /there is no resource bundle/);
  assert.throws(
    () => themeFor(IMPORT, { "gtk.gresource": bundleOf(FILES).subarray(0, 50) }),
    /not a usable resource bundle/,
  );
  assert.throws(() => themeFor(IMPORT, { "a.so": libraryOf(bundleOf(FILES), ".text") }, ["/theme/a.so"]), /holds none/);
});

test("an import of GTK's own theme says what to pass, and another missing resource is GTK's error", () => {
  assert.throws(
    () => themeFor('\n@import url("resource:///org/gtk/libgtk/theme/Adwaita/gtk-contained.css");'),
    ({ message, at }) => message.includes("--resources") && at.line === 2,
  );
  assert.equal(
    themeFor(IMPORT).errors.map(({ line, severity }) => [line, severity]),
    [[1, "error"]],
  );
});

test("an address on the web is never read", () => {
  const { sheet, files } = themeFor('a { background: url("https://example.org/a.png") }');
  assert.is(files.read(sheet.rules[0].block.declarations[0].files[0]), undefined);
});

test("settings.ini gives the lines of [Settings], or nothing if one line is wrong", () => {
  const ini = "# Ours\n[Other]\na = 1\n[Settings]\ngtk_button_images = 1\r\n";
  const { settings } = themeFor("", { "settings.ini": ini });
  assert.equal(
    [...settings].map(([name, { text, at }]) => [name, text, at.line]),
    [["gtk-button-images", "1", 5]],
  );
  const broken = themeFor("", { "settings.ini": `${ini}nonsense` });
  assert.equal([broken.settings.size, broken.diagnostics[0].at.line, broken.errors], [0, 6, []]);
});

test.run();
