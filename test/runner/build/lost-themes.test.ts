import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasFailed } from "../../../harness/runner/results/results.ts";
import { configText, Project, themeText, windowUi } from "../../support/project.ts";

const SCENES = {
  "scenes/a.ui": windowUi(),
  "scenes/b.ui": windowUi().replace("<interface>", '<interface><requires lib="gtk+" version="3.20"/>'),
};
const THEMES = {
  "themes/One/gtk-2.0/gtkrc": themeText(),
  "themes/One/gtk-3.0/gtk.css": "window { background: red; }",
  "themes/Two/gtk-2.0/gtkrc": themeText(),
};
const BUILT = { ...SCENES, "themeshot.config.ts": configText({ build: 'cp -R themes/. "$THEMESHOT_DEST"' }) };

async function lossesOf(project, flags?) {
  const { results } = await project.run("test", flags);
  const losses = results.diagnostics.filter(({ rule }) => rule === "lost-theme");
  assert.is(hasFailed(results), losses.length > 0);
  return losses.map(({ message }) => message.split(";")[0]);
}

const TWO_IS_LOST = ['the build no longer gives the theme "Two"'];
const PART_IS_LOST = ['the theme "One" no longer has its gtk3 part'];

test("a theme that vanishes from the build fails each run that asks for it, until update", async () => {
  const project = await Project.recorded(THEMES, BUILT);
  project.remove("themes/Two");
  for (const flags of [{}, { filter: ["*/a"] }, { shard: { index: 1, count: 2 } }]) {
    assert.equal(await lossesOf(project, flags), TWO_IS_LOST);
  }
  for (const flags of [{ theme: ["One"] }, { filter: ["One/"] }, { shard: { index: 2, count: 2 } }]) {
    assert.equal(await lossesOf(project, flags), []);
  }
  assert.not.ok(hasFailed(await project.run("update")));
  assert.equal(await lossesOf(project), []);
});

test("so does one that the revision's build had", async () => {
  const project = new Project(THEMES, BUILT);
  project.git("init", "-q");
  project.git("add", ".");
  project.git("commit", "-qm", "first");
  project.remove("themes/Two");
  assert.equal(await lossesOf(project, { against: "HEAD" }), TWO_IS_LOST);
});

test("without a build, only a lost GTK 3 part fails, unless a file is named as the theme", async () => {
  const project = await Project.recorded(THEMES, SCENES);
  project.remove("themes/Two");
  assert.equal(await lossesOf(project), []);
  assert.equal(await lossesOf(project, { theme: ["themes/One/gtk-2.0/gtkrc"] }), []);
  project.remove("themes/One/gtk-3.0");
  assert.equal(await lossesOf(project), PART_IS_LOST);
  assert.equal(await lossesOf(project, { theme: ["themes/One"] }), PART_IS_LOST);
});

test.run();
