import { existsSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { decodePng } from "../../harness/graphics/images/formats/png.ts";
import { hasFailed } from "../../harness/runner/results/results.ts";
import { configText, GTKRC, Project, sceneModule, statuses, themeText, windowUi } from "../support/project.ts";
import { folderWith } from "../support/render.ts";

const A_PNG = "baselines/theme/a.png";
const LFS_POINTER = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 99\n";
const BOTH = ["theme/a.png", "theme/a.txt", "theme/b.png", "theme/b.txt"];

const firstPixel = (project, file) => [...decodePng(project.read(file)).data.subarray(0, 3)];
const identities = (project) =>
  project.list("baselines").map((file) => statSync(project.path(`baselines/${file}`)).ino);

async function rewrittenByUpdate(project) {
  const before = identities(project);
  await project.run("update");
  return identities(project).flatMap((id, index) => (id === before[index] ? [] : BOTH[index]));
}

test("a missing baseline fails, and test writes none", async () => {
  const project = new Project();
  const run = await project.run();
  assert.equal([statuses(run), hasFailed(run)], [{ "theme/a": "new", "theme/b": "new" }, true]);
  assert.not.ok(existsSync(project.path("baselines")));
});

test("update records, and test then passes", async () => {
  const project = new Project();
  assert.not.ok(hasFailed(await project.run("update")));
  assert.equal([project.list("baselines"), firstPixel(project, A_PNG)], [BOTH, [128, 128, 128]]);
  assert.equal(statuses(await project.run()), { "theme/a": "passed", "theme/b": "passed" });
  assert.equal(project.list("themeshot-results"), ["results.json"]);
});

test("1/255 fails, with three pictures", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, themeText("#808081"));
  await project.run();
  const [{ name, theme, scene, status, pixels, pictures, causes }] = JSON.parse(
    project.read("themeshot-results/results.json"),
  ).shots;
  assert.equal([name, theme, scene, status, pixels], ["theme/a", "theme", "a", "changed", 32]);
  const colors = ["expected", "actual", "diff"].map((kind) =>
    firstPixel(project, `themeshot-results/${pictures[kind]}`),
  );
  assert.equal(colors, [
    [128, 128, 128],
    [128, 128, 129],
    [255, 0, 0],
  ]);
  const [{ file, line, property, before, after }] = causes;
  assert.equal([file, line, property, before, after], [GTKRC, 2, "bg[NORMAL]", "#808080", "#808081"]);
});

test("a changed size", async () => {
  const project = await Project.recorded();
  project.write("scenes/a.ui", windowUi(9, 4));
  const [{ status, pixels, size, expectedSize, pictures }] = (await project.run("test", { maxPixels: 99 })).shots;
  assert.equal([status, pixels, size.width, expectedSize.width], ["changed", 4, 9, 8]);
  assert.is(decodePng(project.read(`themeshot-results/${pictures.diff}`)).width, 9);
});

test("tolerance by flag, config and scene", async () => {
  const project = await Project.recorded({
    "scenes/c.ts": sceneModule(undefined, "{ tolerance: { threshold: 0.1 } }"),
  });
  project.write(GTKRC, themeText("#808081"));
  const found = async (flags) => Object.values(statuses(await project.run("test", flags)));
  assert.equal(await found(), ["changed", "changed", "passed"]);
  assert.equal(await found({ maxPixels: 32 }), ["passed", "changed", "passed"]);
  project.write("themeshot.config.ts", configText({ tolerance: { threshold: 0.1 } }));
  assert.equal(await found(), ["passed", "passed", "passed"]);
});

test("baselines do not depend on where the checkout lies", async () => {
  const files = { "scenes/c.ts": sceneModule() };
  const [one, other] = [await Project.recorded(files), await Project.recorded(files)];
  assert.equal(one.contents("baselines"), other.contents("baselines"));
});

test("update touches only what changed", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, `# Lines merely move.\n${themeText()}`);
  assert.equal(await rewrittenByUpdate(project), []);
  project.write("scenes/b.ui", windowUi(7, 7));
  assert.equal(await rewrittenByUpdate(project), ["theme/b.png", "theme/b.txt"]);
  project.write("scenes/a.ui", `${windowUi()}\n`);
  assert.equal(await rewrittenByUpdate(project), ["theme/a.txt"]);
});

test("a PNG with other bytes and the same pixels passes, and is kept", async () => {
  const project = await Project.recorded();
  project.write(A_PNG, Buffer.concat([project.read(A_PNG), Buffer.from("optimized")]));
  assert.not.ok(hasFailed(await project.run()));
  assert.equal(await rewrittenByUpdate(project), ["theme/a.txt"]);
});

test("a PNG without its snapshot is still compared", async () => {
  const project = await Project.recorded();
  project.remove("baselines/theme/a.txt");
  assert.not.ok(hasFailed(await project.run()));
  project.write(GTKRC, themeText("#000"));
  assert.is((await project.run()).shots[0].status, "changed");
});

test("a corrupt baseline is named, and update repairs it", async () => {
  const project = await Project.recorded();
  const sound = project.read(A_PNG);
  for (const bytes of [sound.subarray(0, 50), "", "text"]) {
    project.write(A_PNG, bytes);
    const { shots } = await project.run();
    assert.match(shots[0].error, /^the baseline baselines\/theme\/a.png is (a )?corrupt.*themeshot update/);
    assert.equal([shots[0].status, shots[1].status], ["error", "passed"]);
  }
  await project.run("update");
  assert.ok(project.read(A_PNG).equals(sound));
});

test("a Git LFS pointer is named, and never recorded over", async () => {
  const project = await Project.recorded();
  project.write(A_PNG, LFS_POINTER);
  for (const command of ["test", "update"]) {
    assert.match(
      (await project.run(command)).shots[0].error,
      "a.png is a Git LFS pointer, not an image; run `git lfs pull`",
    );
  }
  assert.is(project.read(A_PNG).toString(), LFS_POINTER);
});

test("a syntax error is reported once, draws, and fails", async () => {
  const project = await Project.recorded();
  project.write(GTKRC, `${themeText()}style {`);
  const run = await project.run();
  assert.equal(
    run.diagnostics.map(({ severity, file, line }) => [severity, file, line]),
    [["error", GTKRC, 6]],
  );
  assert.equal([Object.values(statuses(run)), hasFailed(run)], [["passed", "passed"], true]);
});

test("a warning does not fail", async () => {
  const run = await (await Project.recorded({ [GTKRC]: themeText("#888", 'engine "unheard-of" {}') })).run();
  assert.equal([run.diagnostics.map(({ severity }) => severity), hasFailed(run)], [["warning"], false]);
});

test("bad scenes do not stop the rest", async () => {
  const project = new Project({
    "scenes/a.ui": "<interface",
    "scenes/c.ts": 'throw new Error("broken");',
    "scenes/d.ts": sceneModule(undefined, '{ directions: ["up"] }'),
  });
  const { shots } = await project.run();
  assert.equal(
    shots.map(({ status }) => status),
    ["error", "new", "error", "error"],
  );
  assert.equal([shots[2].error, shots[3].error], ["broken", 'directions[0] must be "ltr" or "rtl", not "up"']);
});

test("a theme that reaches outside leaks nothing, and does not stop the rest", async () => {
  const outside = `${folderWith({ "private.txt": "confidential words" })}/private.txt`;
  const files = {
    "scenes/a.ui": windowUi(),
    "themes/Bad/gtkrc": `include "${outside}"`,
    "themes/Good/gtkrc": "",
    "themes/Link/README": "",
  };
  const project = new Project(files, {});
  symlinkSync(outside, project.path("themes/Link/gtkrc"));
  const { stdout, stderr, code } = await project.command(["test"]);
  assert.match(stderr, /^themes\/Bad\/gtkrc:1:9: error: .*private.txt is not read: it lies outside the project/m);
  assert.not.match(stderr, "themes/Bad/gtkrc:1:1");
  assert.match(stderr, "themes/Link/gtkrc is not read: it is a link");
  assert.match(stdout, "new       Good/a");
  assert.not.match(stdout + stderr + project.read("themeshot-results/results.json"), "confidential");
  assert.is(code, 1);
  for (const command of [["test", "--verbose"], ["lint"], ["coverage"]]) {
    const printed = await project.command(command);
    assert.not.match(printed.stdout + printed.stderr, "confidential");
  }
});

test("links among the baselines lead nowhere", async () => {
  const [project, outside] = [await Project.recorded(), folderWith()];
  project.remove("baselines/theme");
  symlinkSync(outside, project.path("baselines/theme"));
  assert.match((await project.run("update")).shots[0].error, "baselines/theme is a link to a place outside");
  assert.equal(readdirSync(outside), []);
});

test("the output folder keeps other people's files", async () => {
  const project = new Project({ "out/shots/theme/mine.png": "x", "out/notes.txt": "x" });
  for (const command of ["update", "test"]) await project.run(command, { out: "out" });
  assert.equal(project.list("out"), ["notes.txt", "results.json", "shots/theme/mine.png"]);
});

test.run();
