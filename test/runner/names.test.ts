import { linkSync, renameSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withSlashes } from "../../harness/base/files/glob.ts";
import { BaselineStore } from "../../harness/runner/baselines/store.ts";
import { acceptShots } from "../../harness/runner/results/accept.ts";
import { GTKRC, Project, statuses, themeText, windowUi } from "../support/project.ts";

const withScene = (name) => ({ [GTKRC]: themeText(), [`scenes/${name}.ui`]: windowUi() });
const rename = (project, from, to) => renameSync(project.path(from), project.path(to));

test("a scene that is renamed in letter case alone ends with one baseline", async () => {
  const byUpdate = (project) => project.run("update");
  const byAccept = (project) => acceptShots(project.path("themeshot-results"), project.path("baselines"));
  for (const record of [byUpdate, byAccept]) {
    const project = await Project.recorded({}, withScene("Main"));
    rename(project, "scenes/Main.ui", "scenes/main.ui");
    assert.is(statuses(await project.run())["theme/Main"], "obsolete");
    await record(project);
    assert.equal(project.list("baselines"), ["theme/main.png", "theme/main.txt"]);
  }
});

test("where both spellings are the same files, those are not removed", async () => {
  const project = await Project.recorded({}, withScene("main"));
  // Hard links stand in for a file system that ignores letter case.
  const file = (name) => project.path(`baselines/theme/${name}`);
  for (const ending of ["png", "txt"]) linkSync(file(`main.${ending}`), file(`Main.${ending}`));
  const store = new BaselineStore(project.path("baselines"));
  store.prune(["theme/Main"], ["theme/main"]);
  assert.equal(store.names(), ["theme/Main", "theme/main"]);
});

test("a name that Windows refuses gets one that it takes", async () => {
  const scenes = Object.fromEntries(['a:b?"c"', "aux", "auxiliary"].map((name) => [`scenes/${name}.ui`, windowUi()]));
  const project = new Project(scenes, { "themes/A|B./gtk-2.0/gtkrc": themeText() });
  assert.equal(Object.keys(statuses(await project.run("update"))), ["A_B_/a_b__c_", "A_B_/aux_", "A_B_/auxiliary"]);
});

test("a shot that was recorded under such a name keeps it, with a notice", async () => {
  const project = await Project.recorded({}, withScene("a:b"));
  for (const end of ["png", "txt"]) rename(project, `baselines/theme/a_b.${end}`, `baselines/theme/a:b.${end}`);
  const run = await project.run();
  assert.equal(
    [statuses(run), run.diagnostics.map(({ rule }) => rule)],
    [{ "theme/a:b": "passed" }, ["unportable-name"]],
  );
});

test("a backslash in a glob parts folders on Windows, and escapes elsewhere", () => {
  assert.equal([withSlashes("themes\\*", "\\"), withSlashes("themes\\*", "/")], ["themes/*", "themes\\*"]);
});

test.run();
