import { existsSync, renameSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { acceptShots } from "../../harness/runner/results/accept.ts";
import { dotPng, failureOf, GTKRC, Project, statuses, themeText, windowUi } from "../support/project.ts";

const RESULTS = "themeshot-results/results.json";
const ACTUAL = "themeshot-results/shots/theme/b.actual.png";

const accept = (project, ...patterns) =>
  acceptShots(project.path("themeshot-results"), project.path("baselines"), patterns);

/** After a run in which `a` and `b` changed, `ab` is new and `old` is obsolete. */
async function afterFailure(flags) {
  const project = await Project.recorded({ "scenes/old.ui": windowUi() });
  project.remove("scenes/old.ui");
  project.write("scenes/ab.ui", windowUi());
  project.write(GTKRC, themeText("#123456"));
  await project.run("test", flags);
  return project;
}

function editResults(project, edit) {
  const results = JSON.parse(project.read(RESULTS));
  edit(results);
  project.write(RESULTS, JSON.stringify(results));
}

test("accepting all gives what update would", async () => {
  const [accepted, updated] = [await afterFailure(), await afterFailure()];
  assert.equal(accept(accepted), { recorded: ["theme/a", "theme/ab", "theme/b"], removed: ["theme/old"], kept: [] });
  await updated.run("update");
  assert.equal(accepted.contents("baselines"), updated.contents("baselines"));
});

test("a full name takes that shot alone", async () => {
  const project = await afterFailure();
  accept(project, "theme/a");
  const expected = { "theme/a": "passed", "theme/ab": "new", "theme/b": "changed", "theme/old": "obsolete" };
  assert.equal(statuses(await project.run()), expected);
});

test("a pattern takes several, and a wrong name none", async () => {
  const project = await afterFailure();
  assert.is(
    await failureOf(() => accept(project, "theme/a", "theme/odl")),
    'the run has no shot "theme/odl"; did you mean "theme/old"?',
  );
  assert.equal(accept(project, "*b").recorded, ["theme/ab", "theme/b"]);
});

test("a shard's obsolete baselines are kept", async () => {
  const project = await afterFailure({ shard: { index: 1, count: 2 } });
  assert.equal(accept(project).kept, ["theme/old"]);
  assert.ok(existsSync(project.path("baselines/theme/old.png")));
});

test("no results, or none that can be read", async () => {
  const project = new Project();
  assert.match(await failureOf(() => accept(project)), "there is no results.json in");
  project.write(RESULTS, "{");
  assert.match(await failureOf(() => accept(project)), "is not valid JSON");
  project.write(RESULTS, '{ "version": 2 }');
  assert.match(await failureOf(() => accept(project)), "version must be 1, not 2");
});

test("names cannot leave the baselines", async () => {
  const project = await afterFailure();
  for (const name of [
    "../escaped",
    "theme/../../escaped",
    project.path("escaped"),
    "a\\..\\b/c",
    ".git/config",
    "a/b\0",
  ]) {
    editResults(project, ({ shots }) => Object.assign(shots[0], { name }));
    assert.match(await failureOf(() => accept(project)), "shots[0].name must be a shot's name");
  }
});

test("paths in the results are not followed", async () => {
  const project = await afterFailure();
  project.write("other.png", dotPng(0, 0, 0));
  editResults(project, ({ shots }) => Object.assign(shots[2], { pictures: { actual: "../other.png" } }));
  accept(project);
  assert.ok(project.read("baselines/theme/b.png").equals(project.read(ACTUAL)));
});

for (const [title, tamper, expected] of [
  ["a missing picture", (project) => project.remove(ACTUAL), "is missing"],
  ["a picture that is none", (project) => project.write(ACTUAL, "text"), "is corrupt"],
  ["a swapped picture", (project) => project.write(ACTUAL, dotPng(0, 0, 0)), "is not the one that its run took"],
  [
    "a link out of the artifact",
    (project) => {
      renameSync(project.path(ACTUAL), project.path("moved.png"));
      symlinkSync(project.path("moved.png"), project.path(ACTUAL));
    },
    "it is a link to a place outside",
  ],
]) {
  test(`${title} changes no baseline`, async () => {
    const project = await afterFailure();
    const before = project.contents("baselines");
    tamper(project);
    assert.match(await failureOf(() => accept(project)), expected);
    assert.equal(project.contents("baselines"), before);
  });
}

test.run();
