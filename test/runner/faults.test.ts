import { readdirSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { ends, watchedBrowser } from "../support/browser.ts";
import { GTKRC, Project, statuses, themeText, windowUi } from "../support/project.ts";
import { folderWith } from "../support/render.ts";

const SABOTAGE = ["--import", new URL("fixtures/sabotage.mjs", import.meta.url).href];
const MANY = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`scenes/s${index}.ui`, windowUi(index + 1)]));
const EDITED = { [GTKRC]: themeText("#123456") };

let updated: Promise<Project> | undefined;

/** Updates an edited theme with a fault in the way, and checks that every baseline is whole and the browser gone. */
async function updateWith(fault) {
  updated ??= Project.recorded({ ...MANY, ...EDITED });
  const [project, browser, temporary] = [await Project.recorded(MANY), await watchedBrowser(), folderWith()];
  const [before, after] = [project.contents("baselines"), (await updated).contents("baselines")];
  project.write(GTKRC, EDITED[GTKRC]);
  const env = { SABOTAGE: fault, TMPDIR: temporary };
  const ended = await project.command(["update", "--browser", browser.path], { node: SABOTAGE, env });
  const now = project.contents("baselines");
  for (const file of Object.keys(before)) assert.ok([before[file], after[file]].includes(now[file]), file);
  assert.equal(await Promise.all(browser.pids().map(ends)), [true]);
  const litter = Object.keys(now).filter((file) => !(file in before));
  return { ...ended, project, litter, temporary: readdirSync(temporary), after };
}

test("a kill in the middle of a write", async () => {
  const { signal, project, litter, after } = await updateWith("writeFileSync 3 SIGKILL");
  assert.equal([signal, litter.length], ["SIGKILL", 1]);
  await project.run("update");
  assert.equal(project.contents("baselines"), after);
});

test("a kill between a picture and its snapshot", async () => {
  const { project } = await updateWith("renameSync 2 SIGKILL");
  assert.is(statuses(await project.run())["theme/a"], "passed");
  project.write(GTKRC, themeText());
  assert.is(statuses(await project.run())["theme/a"], "changed");
});

test("Ctrl-C", async () => {
  const { signal, litter, temporary } = await updateWith("writeFileSync 1 SIGINT");
  assert.equal([signal, litter, temporary], ["SIGINT", [], []]);
});

test("a full disk", async () => {
  const { code, stderr, litter, temporary } = await updateWith("writeFileSync 4 ENOSPC");
  assert.match(stderr, /^error: cannot write \S*baselines\/theme\/b.png: the disk is full\n$/);
  assert.equal([code, litter, temporary], [2, [], []]);
});

test("two runs at once", async () => {
  const project = new Project(MANY);
  const runs = await Promise.all([project.command(["update"]), project.command(["update"])]);
  assert.equal(
    runs.map(({ code, stderr }) => [code, stderr]),
    [
      [0, ""],
      [0, ""],
    ],
  );
  assert.is(project.list("baselines").length, 88);
  assert.not.ok(hasFailed(await project.run("test", { cache: false })));
});

test.run();
