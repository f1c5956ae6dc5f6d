import { basename } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { image, scene, window } from "../../../../harness/app/index.ts";
import { createBitmap } from "../../../../harness/graphics/images/bitmap.ts";
import { encodePng } from "../../../../harness/graphics/images/encode-png.ts";
import { IconSizes } from "../../../../harness/toolkits/gtk2/icons/sizes.ts";
import { folderWith, render } from "../../../support/render.ts";

function square(side) {
  const bitmap = createBitmap(side, side);
  bitmap.data.fill(200);
  return encodePng(bitmap);
}

const files = { "a.png": square(10), "b.png": square(11), "c.png": square(12) };
const stock = (sources) => `style "s" { stock["x"] = { ${sources} } }\nwidget "*" style "s"`;

async function shown(props, options = {}, sceneOptions = {}) {
  const shot = await render(scene(window({}, image(props)), sceneOptions), { files, ...options });
  const file = [...shot.widgets[1].style.reads.values()].find((read) => read.file)?.file;
  return [file && basename(file), shot.width];
}

test("chooses by direction, then state, then size", async () => {
  const gtkrc = stock('{ "a.png", RTL, *, * }, { "b.png", *, INSENSITIVE, * }, { "c.png", *, *, "gtk-menu" }');
  const props = { stock: "x", size: "gtk-menu" };
  assert.equal(await shown({ ...props, sensitive: false }, { gtkrc, direction: "rtl" }), ["a.png", 16]);
  assert.equal(await shown({ ...props, sensitive: false }, { gtkrc }), ["b.png", 16]);
  assert.equal(await shown(props, { gtkrc }), ["c.png", 12]);
});

test("of equal sources the later wins", async () => {
  assert.equal(await shown({ stock: "x" }, { gtkrc: stock('{ "a.png" }, { "b.png" }') }), ["b.png", 20]);
});

test("only a source for any state is dimmed", async () => {
  const svg = async (source, state) =>
    (await render(scene(window({}, image({ stock: "x", state }))), { files, gtkrc: stock(source) })).svg;
  const plain = await svg('{ "a.png" }', "normal");
  assert.is(await svg('{ "a.png", *, INSENSITIVE, * }', "insensitive"), plain);
  assert.is.not(await svg('{ "a.png" }', "insensitive"), plain);
});

test("sizes come from GTK, the scene and the theme", async () => {
  const gtkrc = `gtk-icon-sizes = "gtk-menu=22,22:panel=40,40"\n${stock('{ "a.png" }, { "b.png", *, *, "dock" }')}`;
  const iconSizes = { dock: { width: 30, height: 30 } };
  assert.equal(await shown({ stock: "x", size: "gtk-menu" }, { gtkrc }, { iconSizes }), ["a.png", 22]);
  assert.equal(await shown({ stock: "x", size: "panel" }, { gtkrc }, { iconSizes }), ["a.png", 40]);
  assert.equal(await shown({ stock: "x", size: "dock" }, { gtkrc }, { iconSizes }), ["b.png", 11]);
});

test("finds a size by number and C name, and stops at a bad setting", () => {
  const sizes = new IconSizes();
  assert.equal(
    ["2", "GTK_ICON_SIZE_DND", "menu"].map((text) => sizes.find(text).name),
    ["gtk-small-toolbar", "gtk-dnd", "gtk-menu"],
  );
  assert.equal([...sizes.all("a=1,2 : b=3:c=4,4").keys()].slice(6), ["a"]);
});

test("a stand-in has the size of GTK's own icon", async () => {
  const widths = [];
  for (const id of ["gtk-open", "gtk-ok", "gtk-dialog-error"])
    widths.push((await shown({ stock: id, size: "gtk-small-toolbar" }))[1]);
  assert.equal(widths, [16, 20, 18]);
});

test("looks a name up in the icon theme and in what it inherits", async () => {
  const index = (inherits) =>
    `[Icon Theme]\nInherits=${inherits}\nDirectories=16,32\n[16]\nSize=16\nType=Fixed\n[32]\nSize=32\nType=Threshold\n`;
  const icons = {
    "icons/child/index.theme": index("base"),
    "icons/child/16/near.png": square(16),
    "icons/base/index.theme": index("child"),
    "icons/base/16/far.png": square(16),
    "icons/base/32/far.png": square(32),
  };
  const find = (name) =>
    shown({ stock: "x" }, { files: icons, iconTheme: "icons/child", gtkrc: stock(`{ @"${name}" }`) });
  assert.equal(await find("near"), ["near.png", 16]);
  assert.equal(await find("far"), ["far.png", 20]);
});

test("says when an icon needs an icon theme", async () => {
  const shot = await render(scene(window({}, image({ stock: "x" }))), { gtkrc: stock('{ @"go-up" }') });
  assert.equal(
    shot.diagnostics.map(({ rule }) => rule),
    ["no-icon-theme"],
  );
});

test("GTK's own icons keep their size only when it is within two pixels of the one asked for", async () => {
  const width = async (stock, side) => {
    const root = window({}, image({ id: "icon", stock, size: "gtk-menu" }));
    return (await render(scene(root), { gtkrc: `gtk-icon-sizes = "gtk-menu=${side},${side}"` })).rect("icon")[2];
  };
  const widths = (stock) => Promise.all([15, 19, 22, 25].map((side) => width(stock, side)));
  assert.equal(await widths("gtk-ok"), [15, 20, 20, 25]);
  assert.equal(await widths("gtk-close"), [16, 20, 20, 24]);
  assert.equal(await widths("gtk-open"), [16, 19, 24, 24]);
});

test("finds icons in the user's folders: inherited themes, a theme in two places, and pixmaps", async () => {
  const index = (inherits) => `[Icon Theme]\nInherits=${inherits}\nDirectories=16\n[16]\nSize=16\nType=Fixed\n`;
  const data = folderWith({
    "home/icons/Mine/index.theme": index(""),
    "home/icons/Mine/16/inherited.png": square(16),
    "system/icons/Mine/16/elsewhere.png": square(16),
    "system/pixmaps/large.png": square(40),
    "system/pixmaps/small.png": square(10),
  });
  const options = { files: { "icons/child/index.theme": index("Mine") }, iconTheme: "icons/child" };
  const usual = process.env;
  process.env = { ...usual, XDG_DATA_HOME: `${data}/home`, XDG_DATA_DIRS: `${data}/system` };
  try {
    for (const [name, side] of Object.entries({ inherited: 16, elsewhere: 16, large: 20, small: 10 })) {
      assert.equal(await shown({ stock: "x" }, { ...options, gtkrc: stock(`{ @"${name}" }`) }), [`${name}.png`, side]);
    }
  } finally {
    process.env = usual;
  }
});

test.run();
