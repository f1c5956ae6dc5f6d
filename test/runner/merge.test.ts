import { test } from "uvu";
import * as assert from "uvu/assert";
import { mergeResults } from "../../harness/runner/results/merge.ts";
import { failureOf, GTKRC, Project, themeText, windowUi } from "../support/project.ts";

async function sharded(count) {
  const project = await Project.recorded({ "scenes/old.ui": windowUi() });
  project.remove("scenes/old.ui");
  project.write("scenes/c.ui", windowUi());
  project.write(GTKRC, themeText("#123456", 'engine "unheard-of" {}'));
  for (let index = 1; index <= count; index++)
    await project.run("test", { shard: { index, count }, out: `parts/${index}` });
  return project;
}

const merge = (project, ...folders) => mergeResults(folders.map(project.path), project.path("merged"));

test("merged shards equal one run, file for file", async () => {
  const project = await sharded(4);
  await project.run("test", { out: "whole" });
  merge(project, "parts/3", "parts/1", "parts/4", "parts/2");
  assert.equal(project.contents("merged"), project.contents("whole"));
  merge(project, "parts");
  assert.equal(project.contents("merged"), project.contents("whole"));
});

test("shards must be all there, once each, and of one run", async () => {
  const project = await sharded(2);
  assert.is(await failureOf(() => merge(project, "parts/1")), "shard 2/2 is missing");
  assert.is(await failureOf(() => merge(project, "parts/1", "parts")), "shard 1/2 is there more than once");
  project.write("scenes/d.ui", windowUi());
  await project.run("test", { shard: { index: 2, count: 2 }, out: "parts/2" });
  assert.match(await failureOf(() => merge(project, "parts")), "are not shards of the same run");
});

test("other runs merge if they share no shot", async () => {
  const project = new Project();
  for (const out of ["a", "b"]) await project.run("test", { filter: [`/${out}`], out });
  assert.equal(
    merge(project, "a", "b").shots.map(({ name }) => name),
    ["theme/a", "theme/b"],
  );
  assert.is(await failureOf(() => merge(project, "a", "a")), "more than one of the runs took the shot theme/a");
});

test("a shard is not merged onto itself", async () => {
  const project = await sharded(1);
  assert.match(
    await failureOf(() => mergeResults([project.path("parts/1")], project.path("parts/1"))),
    "is one of the folders to merge",
  );
});

test.run();
