import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { button, scene, window } from "../../../harness/app/gtk3.ts";
import * as themeshot from "../../../harness/app/index.ts";
import { failureOf, themeText } from "../../support/project.ts";
import { folderWith } from "../../support/render.ts";

const { loadTheme, parseTheme } = themeshot;
const SCENE = scene(window({}, button({ id: "ok", label: "OK", state: "hover" })));
const colorOf = async (theme, ...args) => (await theme.styleOfNode(...args)).color;

test("resolves a node's style at a path and in a scene, and draws", async () => {
  const theme = await parseTheme("\nbutton:hover { color: red; }\na { colr: red }", { toolkit: "gtk3" });
  const { value, at } = await colorOf(theme, "button label", SCENE);
  assert.equal([value, at.line, theme.diagnostics[0].at.line], ["rgb(255,0,0)", 2, 3]);
  assert.equal(await colorOf(theme, "window button label"), { value: "rgb(255,255,255)", at: undefined });
  assert.is((await theme.renderSvg(SCENE, { scale: 2 })).width, 2 * (await theme.renderSvg(SCENE)).width);
});

test("finds a widget by its id, and a path may ask for a place that it has", async () => {
  const theme = await parseTheme("button:hover, button:first-child { color: red; }", { toolkit: "gtk3" });
  assert.is((await colorOf(theme, "ok", SCENE)).value, "rgb(255,0,0)");
  assert.is((await colorOf(theme, "box button:first-child:not(.flat)")).value, "rgb(255,0,0)");
  assert.match(await failureOf(theme.styleOfNode("box button:nth-child(2)")), 'siblings with "+"');
  assert.match(await failureOf(theme.renderSvg(SCENE, { dpi: 192 })), 'use "scale"');
  assert.match(await failureOf(parseTheme("", { toolkit: "gtk4" })), "must be gtk2 or gtk3");
});

test("a folder gives its gtkrc unless it has none or GTK 3 is asked for", async () => {
  const sheet = { "gtk-3.0/gtk.css": "label { color: red; }" };
  const [both, only] = [folderWith({ ...sheet, "gtk-2.0/gtkrc": themeText() }), folderWith(sheet)];
  assert.match(await failureOf((await loadTheme(both)).renderSvg(SCENE)), 'toolkit: "gtk3"');
  for (const args of [[both, { toolkit: "gtk3" }], [only], [join(both, "gtk-3.0/gtk.css")]]) {
    assert.is((await colorOf(await loadTheme(...args), "label")).value, "rgb(255,0,0)");
  }
});

test("reloads an import, and refuses what is GTK 2's", async () => {
  const folder = folderWith({ "gtk.css": '@import "more.css";', "more.css": "label { color: red; }" });
  const theme = await loadTheme(join(folder, "gtk.css"));
  assert.is(theme.reload(), false);
  writeFileSync(join(folder, "more.css"), "label { color: blue; }");
  assert.equal([theme.reload(), (await colorOf(theme, "label")).value], [true, "rgb(0,0,255)"]);
  assert.throws(() => theme.styleByPaths({ classPath: "GtkWindow" }), /is for GTK 2/);
  assert.match(await failureOf(theme.renderSvg(themeshot.scene(themeshot.window({})))), "themeshot/gtk3");
});

test.run();
