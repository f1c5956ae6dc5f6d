import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { GTKRC, Project, sceneModule, statuses, themeText, windowUi } from "../support/project.ts";

const pictures = (project) => project.list("baselines").filter((file) => file.endsWith(".png"));

async function withoutSceneB() {
  const project = await Project.recorded();
  project.remove("scenes/b.ui");
  return project;
}

test("test lists them, passes, and removes nothing", async () => {
  const project = await withoutSceneB();
  const run = await project.run();
  assert.equal([statuses(run), hasFailed(run)], [{ "theme/a": "passed", "theme/b": "obsolete" }, false]);
  assert.equal(pictures(project), ["theme/a.png", "theme/b.png"]);
});

test("a full update removes ours, and nobody else's", async () => {
  const project = await withoutSceneB();
  const others = ["README.md", "theme/logo.png", "theme/logo.txt", "theme/photo.png"];
  for (const file of others) project.write(`baselines/${file}`, "not ours");
  await project.run("update");
  assert.equal(project.list("baselines"), [...others, "theme/a.png", "theme/a.txt"].sort());
});

for (const [title, flags, files] of [
  ["a filtered run", { filter: ["a"] }, {}],
  ["a shard", { shard: { index: 1, count: 1 } }, {}],
  ["a run of some scenes", { scenes: ["scenes/a.ui"] }, { "scenes/c.ui": windowUi() }],
  ["a run with a bad scene", {}, { "scenes/c.ui": "<" }],
  ["a run with a syntax error", {}, { [GTKRC]: `${themeText()}}` }],
]) {
  test(`${title} removes nothing`, async () => {
    const project = await withoutSceneB();
    for (const [name, content] of Object.entries(files)) project.write(name, content);
    await project.run("update", flags);
    assert.equal(pictures(project), ["theme/a.png", "theme/b.png"]);
  });
}

test("naming the folder of scenes is a full run", async () => {
  const project = await withoutSceneB();
  await project.run("update", { theme: ["."], scenes: ["scenes"] });
  assert.equal(pictures(project), ["theme/a.png"]);
});

test("--theme leaves other themes alone", async () => {
  const project = await Project.recorded(
    { "themes/One/gtkrc": "", "themes/Two/gtkrc": "", "scenes/a.ui": windowUi() },
    {},
  );
  await project.run("update", { theme: ["themes/One"] });
  assert.equal(pictures(project), ["One/a.png", "Two/a.png"]);
  project.remove("themes/Two");
  await project.run("update");
  assert.equal(pictures(project), ["One/a.png"]);
});

test("a broken scene's shots are not obsolete", async () => {
  const project = await Project.recorded({ "scenes/c.ts": sceneModule(undefined, '{ directions: ["ltr", "rtl"] }') });
  project.write("scenes/c.ts", "(");
  assert.equal(statuses(await project.run()), { "theme/a": "passed", "theme/b": "passed", "theme/c": "error" });
});

test.run();
