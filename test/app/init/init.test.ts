import { test } from "uvu";
import * as assert from "uvu/assert";
import { initProject } from "../../../harness/app/init/init.ts";
import { GTKRC, Project, statuses, themeText } from "../../support/project.ts";

const bare = (files = {}) => new Project(files, { [GTKRC]: themeText() });

test("writes a project that runs", async () => {
  const project = bare();
  assert.is((await project.command(["init"])).code, 0);
  const written = [
    ".github/workflows/themeshot.yml",
    ".gitignore",
    "Makefile",
    GTKRC,
    "scenes/hello.ts",
    "themeshot.config.ts",
  ];
  assert.equal(project.list("."), written);
  const run = await project.run("update", { filter: ["hello", "tooltip"] });
  assert.equal([statuses(run)["theme/hello"], statuses(run)["theme/tooltip"], run.diagnostics], ["new", "new", []]);
});

test("overwrites nothing, and says what to include", () => {
  const own = ["Makefile", ".gitlab-ci.yml", ".gitignore", "themeshot.config.js", "scenes/hello.ts"];
  const project = bare(Object.fromEntries(own.map((name) => [name, "mine"])));
  assert.equal(initProject({ root: project.root }).slice(0, 9), [
    "kept   themeshot.config.js",
    "kept   scenes/hello.ts",
    "wrote  themeshot.mk",
    "wrote  .gitlab/themeshot.yml",
    "kept   .gitignore",
    "",
    "Add to Makefile:  include themeshot.mk",
    "Add to .gitlab-ci.yml:  include: .gitlab/themeshot.yml",
    "Add to .gitignore:  node_modules  themeshot-results",
  ]);
  assert.ok(own.every((name) => project.read(name).toString() === "mine"));
});

test("a second init changes nothing", () => {
  const project = bare();
  initProject({ root: project.root, ci: "gitlab" });
  const before = project.contents(".");
  initProject({ root: project.root });
  assert.equal(project.contents("."), before);
  assert.ok(".gitlab-ci.yml" in before);
});

test("names the theme that it is given, which must exist", async () => {
  const project = bare({ 'src/My "Theme"/gtk-2.0/gtkrc': themeText() });
  assert.throws(() => initProject({ root: project.root, theme: "./none" }), /is not a gtkrc/);
  initProject({ root: project.root, theme: 'src/My "Theme"', ci: "none" });
  assert.equal(
    (await project.settings()).themes.map(({ path }) => path),
    ['src/My "Theme"'],
  );
});

test.run();
