import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dotPng, failureOf, GTKRC, Project, statuses, themeText, windowUi } from "../../support/project.ts";

const HEAD = { against: "HEAD" };

function committed(files, base) {
  const project = new Project({ ".gitignore": "themeshot-results\n", ...files }, base);
  project.git("init");
  project.git("add", ".");
  project.git("commit", "-m", "First");
  return project;
}

test("an unchanged theme passes with no baselines and no browser", async () => {
  const run = await committed().run("test", HEAD);
  assert.equal([statuses(run), run.drawn, run.against], [{ "theme/a": "passed", "theme/b": "passed" }, 0, "HEAD"]);
});

test("an edit is found and blamed, and the work tree and index are left alone", async () => {
  const project = committed();
  project.write(GTKRC, themeText("#111111"));
  project.git("add", ".");
  project.write(GTKRC, themeText("#808081"));
  const before = project.contents(".git");
  const [{ status, pixels, causes, pictures }] = (await project.run("test", HEAD)).shots;
  assert.equal([status, pixels, Object.keys(pictures)], ["changed", 32, ["expected", "actual", "diff"]]);
  assert.equal([causes[0].file, causes[0].line, causes[0].before], [GTKRC, 2, "#808080"]);
  assert.equal(project.contents(".git"), before);
  assert.is(project.read(GTKRC).toString(), themeText("#808081"));
  assert.not.ok(existsSync(project.path("baselines")));
});

test("images come from the revision too, whatever an archive would leave out", async () => {
  const project = committed({
    [GTKRC]: themeText("#888", 'bg_pixmap[NORMAL] = "../art/tile.png"'),
    "art/tile.png": dotPng(1, 2, 3),
    ".gitattributes": "art export-ignore\n",
  });
  assert.is((await project.run("test", HEAD)).shots[0].status, "passed");
  project.write("art/tile.png", dotPng(3, 2, 1));
  assert.is((await project.run("test", HEAD)).shots[0].status, "changed");
});

test("a project inside a repository, with a new scene and a new theme", async () => {
  const project = committed({ "sub/themes/Old/gtkrc": themeText() }, {});
  project.write("sub/scenes/a.ui", windowUi());
  project.write("sub/themes/New/gtkrc", "");
  const run = await project.run("test", { ...HEAD, cwd: project.path("sub") });
  assert.equal(statuses(run), { "New/a": "new", "Old/a": "passed" });
});

test("a revision is never a flag or a command", async () => {
  const project = committed();
  for (const against of ["nope", "--all", "HEAD; touch made", ""]) {
    assert.match(await failureOf(project.run("test", { against })), `git knows no revision "${against}"`);
  }
  assert.not.ok(existsSync(project.path("made")));
});

test("no repository", async () => {
  assert.match(await failureOf(new Project().run("test", HEAD)), "--against needs a git repository");
});

test("a theme outside the repository cannot pass unseen", async () => {
  const failure = await failureOf(committed().run("test", { ...HEAD, theme: [new Project().root] }));
  assert.match(failure, "which lies outside the git repository");
});

test.run();
