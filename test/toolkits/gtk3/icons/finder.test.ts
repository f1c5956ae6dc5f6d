import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createBitmap } from "../../../../harness/graphics/images/bitmap.ts";
import { encodePng } from "../../../../harness/graphics/images/encode-png.ts";
import { ImageStore } from "../../../../harness/graphics/images/store.ts";
import { IconTheme } from "../../../../harness/toolkits/common/icons/icon-theme.ts";
import { IconFinder } from "../../../../harness/toolkits/gtk3/icons/finder.ts";
import { folderWith } from "../../../support/render.ts";
import { nodeAt, themeFor } from "../css/support.ts";

function square(side, color) {
  const bitmap = createBitmap(side, side);
  for (let at = 0; at < bitmap.data.length; at += 4) bitmap.data.set([...color, 255], at);
  return encodePng(bitmap);
}

const ICONS = folderWith({
  "Own/index.theme": `[Icon Theme]\nInherits=Base\nDirectories=16,48\nScaledDirectories=16@2
    [16]\nSize=16\nType=Fixed\n[48]\nSize=48\nType=Fixed\n[16@2]\nSize=16\nScale=2\nType=Fixed`,
  "Own/16/fruit.png": square(16, [1, 0, 0]),
  "Own/48/fruit.png": square(48, [2, 0, 0]),
  "Own/16@2/fruit.png": square(32, [3, 0, 0]),
  "Own/16/fruit-rtl.png": square(16, [4, 0, 0]),
  "Own/16/image-missing.png": square(16, [5, 0, 0]),
  "Base/index.theme": "[Icon Theme]\nDirectories=16\n[16]\nSize=16\nType=Fixed",
  "Base/16/fruit-symbolic.symbolic.png": square(16, [0, 0, 0]),
  "Base/16/alarm-symbolic.symbolic.png": square(16, [0, 0, 255]),
});

/** An icon's width with its first pixel, and the rules of what was reported. */
function find(name, { css = "", scale = 1, hasTheme = true, ...request } = {}) {
  const loaded = themeFor(`image { color: #102030; ${css} }`);
  const { files } = loaded;
  const rules = [];
  const report = ({ rule }) => rules.push(rule);
  const theme = hasTheme ? new IconTheme(join(ICONS, "Own"), files) : undefined;
  const finder = new IconFinder({ theme, files, images: new ImageStore().source(files, report), scale, report });
  const icon = finder.named(loaded.styles({}).of(nodeAt("image")), name, { size: 16, direction: "ltr", ...request });
  return { icon, rules, seen: [icon.width, ...icon.bitmap.data.subarray(0, 4)] };
}

test("a fixed icon keeps its size, and a larger one is preferred to a smaller", () => {
  assert.equal(find("fruit").seen, [16, 1, 0, 0, 255]);
  assert.equal(find("fruit", { size: 20 }).seen, [48, 2, 0, 0, 255]);
  assert.is(find("fruit", { size: 20, forceSize: true }).icon.width, 20);
});

test("a dense screen takes the folder for its scale", () => {
  assert.equal(find("fruit", { scale: 2 }).seen, [16, 3, 0, 0, 255]);
});

test("the name for the direction comes first", () => {
  assert.equal(find("fruit", { direction: "rtl" }).seen, [16, 4, 0, 0, 255]);
});

test("a shorter name is tried only when asked for", () => {
  assert.equal(find("fruit-ripe", { fallback: true }).seen, [16, 1, 0, 0, 255]);
  assert.equal(find("fruit-ripe").seen, [16, 5, 0, 0, 255]);
});

test("an inherited symbolic icon beats the theme's own plain one, unless the style is regular", () => {
  assert.equal(find("fruit-symbolic").seen, [16, 0x10, 0x20, 0x30, 255]);
  assert.equal(find("fruit", { css: "-gtk-icon-style: symbolic" }).seen, [16, 0x10, 0x20, 0x30, 255]);
  assert.equal(find("fruit-symbolic", { css: "-gtk-icon-style: regular" }).seen, [16, 1, 0, 0, 255]);
});

test("a symbolic icon takes the palette, and no effect", () => {
  const css = "-gtk-icon-palette: error #ff8000; -gtk-icon-effect: dim";
  assert.equal(find("alarm-symbolic", { css }).seen, [16, 255, 128, 0, 255]);
  assert.equal(find("fruit", { css }).seen, [16, 1, 0, 0, 128]);
});

test("for an icon that only GTK carries, a stand-in of its size is drawn and named", () => {
  const { icon, rules } = find("gtk-ok");
  assert.equal([icon.width, rules], [20, ["stand-in-icon"]]);
});

test("with no icon theme, an arrow to the end of the line is mirrored from right to left", () => {
  const [ltr, rtl] = ["ltr", "rtl"].map((direction) => find("pan-end-symbolic", { hasTheme: false, direction }).icon);
  assert.not.equal(ltr.bitmap.data, rtl.bitmap.data);
  assert.equal(rtl.bitmap.data, find("pan-start-symbolic", { hasTheme: false }).icon.bitmap.data);
});

test.run();
