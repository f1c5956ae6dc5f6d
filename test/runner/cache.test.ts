import { readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Cache } from "../../harness/runner/cache/cache.ts";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { configText, dotPng, GTKRC, Project, sceneModule, statuses, themeText, windowUi } from "../support/project.ts";
import { folderWith } from "../support/render.ts";

/** DejaVu Sans with another em size, which scales all its glyphs. */
function font(unitsPerEm) {
  const bytes = readFileSync(createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));
  bytes.writeUInt16BE(unitsPerEm, bytes.readUInt32BE(bytes.indexOf("head") + 8) + 18);
  return bytes;
}

const CONFIG = "themeshot.config.ts";
const TILED = { [GTKRC]: themeText("#888", 'bg_pixmap[NORMAL] = "tile.png"') };
const IMPORTING = {
  "scenes/c.ts": sceneModule("label({ label: text })", "{}", 'import { text } from "../lib/words";'),
  "lib/words.ts": 'export { text } from "./deep.ts";',
  "lib/deep.ts": 'export const text = "A";',
};

test("an unchanged run renders and draws nothing", async () => {
  const { rendered, drawn, results } = await (await Project.recorded(IMPORTING)).run();
  assert.equal([rendered, drawn, hasFailed(results)], [0, 0, false]);
});

test("an unchanged run loads no scene", async () => {
  const { info } = console;
  let loads = 0;
  console.info = () => loads++;
  const project = await Project.recorded({ "scenes/c.ts": sceneModule(undefined, "{}", "console.info();") });
  await project.run();
  const cached = loads;
  await project.run("test", { cache: false });
  console.info = info;
  assert.equal([cached, loads], [1, 2]);
});

test("a fresh checkout needs no browser", async () => {
  const [recorded, clone] = [await Project.recorded(), new Project()];
  for (const file of recorded.list("baselines")) clone.write(`baselines/${file}`, recorded.read(`baselines/${file}`));
  const { rendered, drawn, results } = await clone.run();
  assert.equal([rendered, drawn, hasFailed(results)], [2, 0, false]);
});

test("without the cache: all the work, and the same results", async () => {
  const project = await Project.recorded({ [GTKRC]: themeText("#888", 'engine "unheard-of" {}') });
  project.write("scenes/b.ui", windowUi(3, 3));
  const [cached, full] = [await project.run(), await project.run("test", { cache: false })];
  assert.equal([cached.rendered, cached.drawn, full.rendered, full.drawn], [1, 1, 2, 2]);
  assert.equal(cached.results, full.results);
  assert.is(cached.diagnostics.length, 1);
});

for (const [title, before, after] of [
  [
    "an include",
    { [GTKRC]: 'include "part.rc"', "gtk-2.0/part.rc": themeText() },
    { "gtk-2.0/part.rc": themeText("#000") },
  ],
  ["an include that appears", { [GTKRC]: `${themeText()}include "part.rc"` }, { "gtk-2.0/part.rc": themeText("#000") }],
  ["an image", { ...TILED, "gtk-2.0/tile.png": dotPng(1, 2, 3) }, { "gtk-2.0/tile.png": dotPng(1, 2, 4) }],
  ["an image that appears", TILED, { "gtk-2.0/tile.png": dotPng(1, 2, 3) }],
  ["a GtkBuilder scene", {}, { "scenes/a.ui": windowUi(4, 8) }],
  ["a scene's import", IMPORTING, { "lib/deep.ts": 'export const text = "B";' }],
  ["an import that another file takes over", IMPORTING, { "lib/words.js": 'export const text = "B";' }],
  [
    "the GtkBuilder file of a scene",
    {
      "scenes/c.ts": 'import { builderScene } from "themeshot";\nexport default builderScene("../c.ui");',
      "c.ui": windowUi(),
    },
    { "c.ui": windowUi(2, 2) },
  ],
  [
    "a file that a scene reads by itself",
    {
      "scenes/c.ts": sceneModule(
        'label({ label: readFileSync(__dirname + "/text", "utf8") })',
        "{}",
        'import { readFileSync } from "node:fs";',
      ),
      "scenes/text": "A",
    },
    { "scenes/text": "B" },
  ],
  [
    "a variant",
    { ...IMPORTING, [CONFIG]: configText({ variants: { x: { dpi: 96 } } }) },
    { [CONFIG]: configText({ variants: { x: { dpi: 120 } } }) },
  ],
  [
    "a config's import",
    {
      [CONFIG]: 'import rc from "./rc.ts";\nexport default { rc };',
      "rc.ts": "export default [];",
      "app.rc": themeText("#000").replaceAll('"all"', '"app"'),
    },
    { "rc.ts": 'export default ["app.rc"];' },
  ],
  [
    "a locale's file that appears",
    { [CONFIG]: configText({ variants: { ja: { locale: "ja" } } }) },
    { "gtk-2.0/gtkrc.ja": themeText("#000") },
  ],
  [
    "a font",
    {
      ...IMPORTING,
      [GTKRC]: themeText("#888", 'font_name = "DejaVu Sans 12"'),
      [CONFIG]: configText({ fonts: ["a.ttf"] }),
      "a.ttf": font(2048),
    },
    { "a.ttf": font(1024) },
  ],
  ["a baseline", {}, { "baselines/theme/a.png": dotPng(0, 0, 0) }],
]) {
  test(`never missed: ${title}`, async () => {
    const project = await Project.recorded(before);
    assert.not.ok(hasFailed(await project.run()));
    for (const [name, content] of Object.entries(after)) project.write(name, content);
    const cached = await project.run();
    assert.ok(Object.values(statuses(cached)).includes("changed"));
    assert.equal(cached.results, (await project.run("test", { cache: false })).results);
  });
}

test("never missed: a removed baseline", async () => {
  const project = await Project.recorded();
  project.remove("baselines/theme/a.png");
  assert.is((await project.run()).shots[0].status, "new");
});

test("never missed: an edit that keeps the size and the time", async () => {
  const project = await Project.recorded();
  const { atime, mtime } = statSync(project.path(GTKRC));
  project.write(GTKRC, themeText("#808081"));
  utimesSync(project.path(GTKRC), atime, mtime);
  assert.is((await project.run()).shots[0].status, "changed");
});

test("never missed: the same bytes behind a link out of the project", async () => {
  const project = await Project.recorded();
  project.remove(GTKRC);
  symlinkSync(`${folderWith({ gtkrc: themeText() })}/gtkrc`, project.path(GTKRC));
  assert.ok(hasFailed(await project.run()));
});

for (const [title, disturb, expected] of [
  ["a value is kept", () => {}, 1],
  ["not if an input was edited during the run", (project) => project.write(GTKRC, ""), undefined],
  ["not if an input was removed during the run", (project) => project.remove(GTKRC), undefined],
]) {
  test(title, async () => {
    const project = new Project();
    await sleep(25);
    const cache = new Cache(true);
    disturb(project);
    cache.put(project.root, 1, [project.path(GTKRC)]);
    assert.is(new Cache(true).get(project.root)?.value, expected);
  });
}

test("another build of themeshot starts afresh", async () => {
  const { root } = new Project();
  new Cache(true, { build: () => "one" }).put(root, 1, []);
  assert.equal(
    ["one", "two"].map((build) => new Cache(true, { build: () => build }).get(root)?.value),
    [1, undefined],
  );
});

test.run();
