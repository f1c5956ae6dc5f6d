import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { configText, dotPng, GTKRC, Project, themeText, windowUi } from "../support/project.ts";

const NO_INCLUDES = 'gtk-color-scheme = "paper:#f5f6f7"\ninclude "main.rc"\n';
const config = (settings = {}) => configText({ specimens: false, ...settings });
const projectOf = (files, settings) =>
  new Project(files, { "scenes/a.ui": windowUi(), "themeshot.config.ts": config(settings) });
const icons = (names) =>
  themeText("#888", [...names].map((name) => `stock["${name}"] = {{ "art/${name}.png" }}`).join("\n"));
const art = (names, folder = "art") =>
  Object.fromEntries([...names].map((name) => [`gtk-2.0/${folder}/${name}.png`, dotPng(1, 2, 3)]));

const UNLOADED = {
  "it styles nothing, and an include is missing": { [GTKRC]: NO_INCLUDES },
  "it styles nothing, since no line applies its styles": { [GTKRC]: 'style "a" { xthickness = 3 }' },
  "3 of its 5 images are missing": { [GTKRC]: icons("abcde"), ...art("ab") },
};

for (const [reason, files] of Object.entries(UNLOADED)) {
  test(`nothing is recorded if ${reason}`, async () => {
    const project = projectOf(files);
    const { shots, results } = await project.run("update");
    assert.equal([shots[0].status, hasFailed(results), existsSync(project.path("baselines"))], ["error", true, false]);
    assert.match(shots[0].error, `the theme did not load: ${reason}; `);
    assert.match(shots[0].error, '"build"');
  });
}

test("a style sheet without its imports, or its bundle of images", async () => {
  const images = [..."abc"].map((name) => `.${name} { background-image: url("resource:///demo/${name}.png") }`);
  const files = { "a.css": '@import url("main.css");', "b.css": images.join("\n"), "c.css": "" };
  const { shots } = await projectOf(files).run("update", { theme: Object.keys(files), scenes: ["scenes/a.ui"] });
  assert.equal(
    shots.map(({ error }) => error?.split(";")[0].replace("the theme did not load: ", "")),
    ["it styles nothing, and an include is missing", "3 of its 3 images are missing", undefined],
  );
});

test("a variant that would get another's images", async () => {
  const files = { "gtk-2.0/gtkrc-dark": icons("a"), ...art("a"), ...art("a", "art-dark") };
  const { shots } = await projectOf(files).run("update", { theme: ["gtk-2.0/gtkrc-dark"] });
  assert.match(shots[0].error, "it takes its images from gtk-2.0/art, and none from gtk-2.0/art-dark");
});

test("themes that are plain on purpose, or lack a little, have loaded", async () => {
  const keys = 'binding "b" { bind "<ctrl>a" { "select-all" (1) } }\nclass "GtkEntry" binding "b"';
  const texts = [
    "",
    "# Plain GTK\ngtk-button-images = 0",
    keys,
    `${themeText()}include "gone.rc"`,
    icons("xy"),
    icons("abcxyz"),
  ];
  const files = Object.fromEntries(texts.map((text, index) => [`gtk-2.0/${index}.rc`, text]));
  const { shots } = await projectOf({ ...files, ...art("abc") }).run("update", { theme: Object.keys(files) });
  assert.equal(
    shots.map(({ status }) => status),
    texts.map(() => "new"),
  );
});

test("the config can allow it; else its baselines fail, from the cache too, and so do lint and coverage", async () => {
  const project = projectOf({ [GTKRC]: NO_INCLUDES }, { lint: { "not-loaded": "warning" } });
  assert.not.ok(hasFailed((await project.run("update")).results));
  assert.not.ok(hasFailed((await project.run()).results));
  project.write("themeshot.config.ts", config());
  const { shots, rendered } = await project.run();
  assert.equal([shots[0].status, rendered], ["error", 0]);
  for (const args of [["lint", "--no-render"], ["coverage"]]) {
    const { code, stdout, stderr } = await project.command(args);
    assert.equal([code, /gtkrc:2:9: error: the theme did not load/.test(stdout + stderr)], [1, true]);
  }
});

test("lint levels apply to a run's diagnostics", async () => {
  const project = projectOf({ [GTKRC]: icons("x") });
  await project.run("update");
  const found = [];
  for (const level of ["off", "warning", "error"]) {
    project.write("themeshot.config.ts", config({ lint: { "missing-image": level } }));
    const { results } = await project.run();
    found.push([results.diagnostics.map(({ severity }) => severity), hasFailed(results)]);
  }
  assert.equal(found, [
    [[], false],
    [["warning"], false],
    [["error"], true],
  ]);
});

test.run();
