import { test } from "uvu";
import * as assert from "uvu/assert";
import { planRun } from "../../harness/runner/plan/plan.ts";
import { configText, failureOf, GTKRC, Project, sceneModule, windowUi } from "../support/project.ts";

const A = { "scenes/a.ui": windowUi() };
const TWO_THEMES = { ...A, "themes/One/gtk-2.0/gtkrc": "", "themes/Two/gtk/gtkrc": "", "themes/README": "" };

const plan = async (files, flags) => planRun(await new Project(files, {}).settings(flags));
const names = async (files, flags) => (await plan(files, flags)).shots.map(({ name }) => name);
const config = (settings) => ({ "themeshot.config.ts": configText(settings) });

test("the project's own theme is not named after the checkout", async () => {
  for (const theme of [undefined, ["."], ["gtk-2.0"], [GTKRC]]) {
    assert.equal(await names({ ...A, [GTKRC]: "" }, { theme }), ["theme/a"]);
  }
});

test("each theme in themes/", async () => {
  assert.equal(await names(TWO_THEMES), ["One/a", "Two/a"]);
});

test("a theme has one name, however it is given", async () => {
  const theme = ["themes/One", "themes/One/gtk-2.0/", "themes/One/gtk-2.0/gtkrc", "themes/O*"];
  assert.equal(await names(TWO_THEMES, { theme }), ["One/a"]);
});

test("other files than gtkrc", async () => {
  const files = { "blue.gtkrc": "", "X/gtk-2.0/dark.rc": "" };
  assert.equal(await names({ ...A, ...files }, { theme: Object.keys(files) }), ["blue/a", "X-dark/a"]);
});

test("an installed theme, and a misspelt one", async () => {
  const { XDG_DATA_DIRS: before = "" } = process.env;
  process.env.XDG_DATA_DIRS = new Project({ "themes/Installed/gtk-2.0/gtkrc": "" }).root;
  const found = [await names(A, { theme: ["Installed"] }), await failureOf(names(A, { theme: ["Instaled"] }))];
  process.env.XDG_DATA_DIRS = before;
  assert.equal(found, [
    ["Installed/a"],
    '"Instaled" is not a gtkrc, a theme\'s folder or an installed theme; did you mean "Installed"?',
  ]);
});

test("no theme", async () => {
  assert.match(await failureOf(names(A)), "name one with --theme");
});

test("two themes of one name", async () => {
  const files = { ...A, "x/Same/gtkrc": "", "y/same/gtkrc": "" };
  assert.match(
    await failureOf(names(files, { theme: ["x/Same", "y/same"] })),
    'would share the name "same" among the themes',
  );
});

test("a flag picks a configured theme with its name and options", async () => {
  const themes = ["themes/Two", { path: "themes/One", name: "First", rc: "app.rc", dialect: "gtk1" }];
  for (const theme of ["First", "themes/One"]) {
    const { shots, render } = await plan({ ...TWO_THEMES, ...config({ themes }) }, { theme: [theme] });
    const found = shots.map(({ name, theme: { source } }) => [
      name,
      source.gtkrc.layers.rc,
      source.gtkrc.options.dialect,
    ]);
    assert.equal(found, [["First/a", [`${render.root}/app.rc`], "gtk1"]]);
  }
});

test("the gallery, where there are no scenes", async () => {
  assert.ok((await names({ [GTKRC]: "" })).includes("theme/buttons@rtl"));
});

test("scenes by folder, glob or file", async () => {
  const files = { [GTKRC]: "", ...A, "ui/b.glade": "", "ui/deep/c.ui": "", "ui/_draft.ui": "", "ui/notes.txt": "" };
  assert.equal(await names(files, { scenes: ["ui"] }), ["theme/b", "theme/c"]);
  assert.equal(await names(files, { scenes: ["**/*.ui"] }), ["theme/a", "theme/c"]);
  assert.equal(await names(files, { scenes: ["ui/_draft.ui"] }), ["theme/_draft"]);
  assert.is(
    await failureOf(names(files, { scenes: ["nowhere"] })),
    "there is no TypeScript or GtkBuilder scene at nowhere",
  );
});

test("parts of scenes are not scenes", async () => {
  const files = {
    [GTKRC]: "",
    "scenes/words.ts": 'export const text = "x";',
    "scenes/a.ts": sceneModule("label({ label: text })", "{}", 'import { text } from "./words.ts";'),
    "scenes/b.ts": 'import { builderScene } from "themeshot";\nexport default builderScene("b.ui");',
    "scenes/b.ui": windowUi(),
  };
  assert.equal(await names(files), ["theme/a", "theme/b"]);
});

test("variants and directions", async () => {
  const variants = { rtl: { direction: "rtl" }, big: { dpi: 192 }, ja: { locale: "ja_JP", direction: "ltr" } };
  const both = { "scenes/b.ts": sceneModule(undefined, '{ directions: ["ltr", "rtl"] }') };
  const { shots } = await plan({ [GTKRC]: "", ...A, ...both, ...config({ variants }) });
  const endings = ["a", "b", "b@rtl", "a@rtl", "a@big", "b@big", "b@big@rtl", "a@ja", "b@ja"];
  assert.equal(
    shots.map(({ name }) => name),
    endings.map((ending) => `theme/${ending}`),
  );
  assert.equal(shots[6].variant, { dpi: 192, direction: "rtl" });
});

test("filters are texts or globs", async () => {
  const files = { ...TWO_THEMES, "scenes/ab.ui": "" };
  assert.equal(await names(files, { filter: ["One"] }), ["One/a", "One/ab"]);
  assert.equal(await names(files, { filter: ["*b", "T*/a"] }), ["One/ab", "Two/a", "Two/ab"]);
  assert.is(await failureOf(names(files, { filter: ["z"] })), 'no shot matches the filter "z"; names look like One/a');
});

test("shards cover each shot once", async () => {
  const files = { ...TWO_THEMES, "scenes/b.ui": "", "scenes/c.ui": "" };
  for (const count of [1, 4, 7]) {
    const shards = await Promise.all(
      Array.from({ length: count }, (_, index) => names(files, { shard: { index: index + 1, count } })),
    );
    assert.equal(shards.flat(), await names(files));
  }
});

test.run();
