import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { button, loadTheme, parseTheme, scene, window } from "../../../harness/app/index.ts";
import { folderWith } from "../../support/render.ts";

const BUTTON = { classPath: "GtkWindow.GtkButton" };
const painted = (color) => `style "s" { bg[NORMAL] = "${color}" }\nwidget "*" style "s"\n`;

test("resolves a style by paths and in a scene", async () => {
  const theme = await parseTheme(
    'style "s" { bg[NORMAL] = "#f00" GtkButton::inner-border = { 1, 2, 3, 4 } }\nwidget "*.save" style "s"',
  );
  const style = theme.styleByPaths({ ...BUTTON, path: "GtkWindow.save" });
  assert.equal([style.bg.normal, style.properties["inner-border"]], ["#ffff00000000", [1, 2, 3, 4]]);
  assert.equal(await theme.styleOf(scene(window({}, button({ id: "b", name: "save" }))), "b"), style);
  assert.is(theme.styleByPaths(BUTTON).bg.normal, "#dcdcdadad5d5");
});

test("text has diagnostics, and finds files beside its name", async () => {
  const folder = folderWith({ "dot.png": "" });
  const theme = await parseTheme("\nstyle {", { file: join(folder, "gtkrc") });
  assert.equal(
    theme.diagnostics.map(({ severity, at }) => [severity, at.line]),
    [["error", 2]],
  );
  assert.equal([theme.findPixmap("dot.png"), theme.findPixmap("no.png")], [join(folder, "dot.png"), undefined]);
});

test("looks up keys and icons", async () => {
  const theme = await parseTheme(`binding "b" { bind "F2" { "clicked" () } }
    style "s" { stock["x"] = { { @"any" }, { @"lit", *, PRELIGHT } } }
    class "GtkButton" binding "b"
    class "GtkButton" style "s"`);
  const { signals, set, at } = theme.lookUpKey(BUTTON, "F2");
  assert.equal([signals, set, at.line], [[["clicked"]], "b", 1]);
  assert.equal(
    [{}, { state: "prelight" }].map((request) => theme.lookUpIcon(BUTTON, "x", request).iconName),
    ["any", "lit"],
  );
  assert.is(theme.lookUpIcon(BUTTON, "y"), undefined);
});

test("reloads when an include changes or appears", async () => {
  const folder = folderWith({ "gtk-2.0/gtkrc": 'include "colors.rc"' });
  const theme = await loadTheme(folder);
  assert.is(theme.reload(), false);
  for (const [color, resolved] of [
    ["#00f", "#00000000ffff"],
    ["#0f0", "#0000ffff0000"],
  ]) {
    writeFileSync(join(folder, "gtk-2.0/colors.rc"), painted(color));
    assert.equal([theme.reload(), theme.reload(), theme.styleByPaths(BUTTON).bg.normal], [true, false, resolved]);
  }
});

test("renders to SVG and to PNG", async () => {
  const theme = await parseTheme(painted("#123456"));
  const empty = scene(window({ widthRequest: 3, heightRequest: 2 }));
  assert.match((await theme.renderSvg(empty)).data, 'fill="#123456"');
  const png = PNG.sync.read(Buffer.from((await theme.renderPng(empty)).data));
  await theme.close();
  assert.equal([png.width, png.height, ...png.data.subarray(0, 4)], [3, 2, 0x12, 0x34, 0x56, 0xff]);
});

test.run();
