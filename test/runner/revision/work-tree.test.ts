// What `--against` must and must not take from the work tree.
import { createHash } from "node:crypto";
import { existsSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtProject, commitAll, edit, MAIN_RC } from "../../support/built.ts";
import { configText, dotPng, failureOf, GTKRC, Project, statuses, themeText, windowUi } from "../../support/project.ts";

const HEAD = { against: "HEAD" };
const TILED = themeText("#888", 'bg_pixmap[NORMAL] = "art/tile.png"');

function projectWith(files) {
  const base = {
    ".gitignore": "themeshot-results\n",
    "themeshot.config.ts": configText({ specimens: false }),
    "scenes/a.ui": windowUi(),
  };
  return new Project(files, base);
}

const statusOf = async (project, flags = {}) => (await project.run("test", { ...HEAD, ...flags })).shots[0].status;

const WAYS_TO_MAIN = {
  "an absolute include": (project) => project.write(GTKRC, `include "${project.path("main.rc")}"`),
  "an absolute link": (project) => symlinkSync(project.path("main.rc"), project.path(GTKRC)),
  "a link outside that leads back": (project) => {
    const outside = new Project({}, {});
    symlinkSync(project.root, outside.path("installed"));
    project.write(GTKRC, `include "${outside.path("installed/main.rc")}"`);
  },
};

for (const [way, prepare] of Object.entries(WAYS_TO_MAIN)) {
  test(`${way} is read from the revision`, async () => {
    const project = projectWith({ "main.rc": themeText(), "gtk-2.0/README": "" });
    prepare(project);
    assert.is(await statusOf(commitAll(project)), "passed");
    project.write("main.rc", themeText("#111111"));
    const [{ status, causes }] = (await project.run("test", HEAD)).shots;
    assert.equal([status, causes[0].file, causes[0].before], ["changed", "main.rc", "#808080"]);
  });
}

test("relative includes and links that leave the repository still arrive", async () => {
  const outer = new Project(
    { "base/a.rc": themeText("#111111"), "base/b.rc": themeText("#222222").replaceAll("all", "b") },
    {},
  );
  outer.write("repo/scenes/a.ui", windowUi());
  outer.write("repo/themeshot.config.ts", configText({ allow: ["../base"], specimens: false }));
  outer.write(`repo/${GTKRC}`, 'include "../../base/a.rc"\ninclude "b.rc"');
  symlinkSync("../../base/b.rc", outer.path("repo/gtk-2.0/b.rc"));
  for (const args of [["init"], ["add", "."], ["commit", "-m", "First"]]) outer.git("-C", "repo", ...args);
  const run = await outer.run("test", { ...HEAD, cwd: outer.path("repo") });
  assert.equal([statuses(run), run.drawn], [{ "theme/a": "passed" }, 0]);
});

test("a new scene's images are today's", async () => {
  const project = commitAll(projectWith({ [GTKRC]: themeText() }));
  project.write("scenes/dot.png", dotPng(1, 2, 3));
  const image = '<child><object class="GtkImage" id="i"><property name="pixbuf">dot.png</property></object></child>';
  project.write("scenes/a.ui", windowUi().replace("</object>", `${image}</object>`));
  assert.is(await statusOf(project), "passed");
});

test("a submodule is taken at the revision's commit", async () => {
  const art = commitAll(new Project({ "tile.png": dotPng(1, 2, 3) }, {}));
  const project = commitAll(projectWith({ [GTKRC]: TILED }));
  project.git("-c", "protocol.file.allow=always", "submodule", "add", art.root, "gtk-2.0/art");
  assert.is(await statusOf(commitAll(project)), "passed");
  project.write("gtk-2.0/art/tile.png", dotPng(3, 2, 1));
  project.git("-C", "gtk-2.0/art", "commit", "-am", "Another tile");
  assert.is(await statusOf(project), "changed");
});

test("ignored images are no change, and are named as not compared", async () => {
  const files = { [GTKRC]: TILED, "gtk-2.0/art/tile.png": dotPng(1, 2, 3), "gtk-2.0/.gitignore": "*.png\n" };
  const project = commitAll(projectWith(files));
  const { shots, diagnostics } = await project.run("test", HEAD);
  assert.equal([shots[0].status, diagnostics[0].severity], ["passed", "warning"]);
  assert.match(diagnostics[0].message, "cannot see changes in 1 file that git ignores, such as gtk-2.0/art/tile.png");
});

test("a generated gtkrc cannot pass for a tree that has changed", async () => {
  const project = commitAll(
    projectWith({ [GTKRC]: themeText(), "gtkrc.in": themeText(), "gtk-2.0/.gitignore": "gtkrc\n" }),
  );
  const severity = async () => (await project.run("test", HEAD)).diagnostics[0].severity;
  assert.is(await severity(), "warning");
  project.write("gtkrc.in", themeText("#111111"));
  assert.is(await severity(), "error");
});

test("a hook's variables do not move the top of the work tree", async () => {
  const project = commitAll(
    new Project(
      { [`sub/${GTKRC}`]: themeText(), "sub/scenes/a.ui": windowUi(), "sub/themeshot.config.ts": configText({}) },
      {},
    ),
  );
  for (const GIT_DIR of [".git", project.path(".git")]) {
    const args = ["test", "--against", "HEAD", "--config", "sub/themeshot.config.ts"];
    assert.is((await project.command(args, { env: { GIT_DIR, GIT_INDEX_FILE: ".git/index" } })).code, 0);
  }
});

test("Git LFS is asked only for files that the theme reads and that have changed", async () => {
  const store = new Project({}, {});
  const images = { "gtk-2.0/art/tile.png": dotPng(1, 2, 3), "docs/large.png": dotPng(4, 5, 6) };
  const project = projectWith({ [GTKRC]: TILED, ".gitattributes": "*.png filter=lfs\n" });
  for (const [name, bytes] of Object.entries(images)) {
    store.write(name, bytes);
    project.write(
      name,
      `version https://git-lfs.github.com/spec/v1\noid sha256:${createHash("sha256").update(bytes).digest("hex")}\n`,
    );
  }
  project.git("init");
  // A stand-in for Git LFS, which notes what it is asked for.
  const filter = { clean: "cat", smudge: `cat >/dev/null; echo %f >> ${store.path("asked")}; cat ${store.root}/%f` };
  const env = { GIT_CONFIG_NOSYSTEM: "1", GIT_CONFIG_GLOBAL: store.path("none") };
  for (const [name, command] of Object.entries(filter)) project.git("config", `filter.lfs.${name}`, command);
  const unfiltered = ["-c", "filter.lfs.process=", "-c", "filter.lfs.required=false"];
  project.git(...unfiltered, "add", ".");
  project.git(...unfiltered, "commit", "-m", "First");
  const run = async () => (await project.command(["test", "--against", "HEAD"], { env })).stdout;

  project.write("gtk-2.0/art/tile.png", images["gtk-2.0/art/tile.png"]);
  project.write("docs/large.png", dotPng(0, 0, 0));
  assert.match(await run(), "1 passed");
  assert.not.ok(existsSync(store.path("asked")));
  project.write("gtk-2.0/art/tile.png", dotPng(3, 2, 1));
  assert.match(await run(), "art/tile.png has new content");
  assert.is(store.read("asked").toString(), "gtk-2.0/art/tile.png\n");
});

test("the revision is built apart from the work tree, and its lines are named by their source", async () => {
  const project = builtProject();
  // It names the project's folder, asks git, and writes where it runs.
  const build = `git describe --always >> ran && cd ${project.root} && sh install.sh`;
  assert.equal(statuses(await project.run("test", { ...HEAD, build })), {
    "Demo-dark/a": "passed",
    "Demo-light/a": "passed",
  });
  assert.is(project.read("ran").toString(), project.git("describe", "--always"));
  project.write("src/gtk-2.0/main.rc", MAIN_RC.replace(/bg\[.*/, ""));
  const [{ kind, file, line }] = (await project.run("test", { ...HEAD, build })).shots[0].causes;
  assert.equal([kind, file, line], ["removed", "src/gtk-2.0/main.rc", 3]);
});

test("the revision's build makes its own ignored files, with the project's packages", async () => {
  const files = { ".gitignore": "themeshot-results\nnode_modules\n/made.rc\n", "node_modules/tool/index.js": "" };
  const project = builtProject(files, { build: `node -e 'require("tool")' && sh install.sh` });
  edit(project, "install.sh", "for v", "[ -f made.rc ] || cp src/gtk-2.0/main.rc made.rc\nfor v");
  edit(project, "install.sh", 'cp src/gtk-2.0/main.rc "$to"', 'cp made.rc "$to/main.rc"');
  commitAll(project);
  edit(project, "src/gtk-2.0/main.rc", "1.0", "0.5");
  assert.is(await statusOf(project), "changed");
});

test("a revision that does not build says so", async () => {
  const project = builtProject({ "install.sh": "exit 4" });
  project.write("install.sh", builtProject().read("install.sh"));
  assert.is(await failureOf(project.run("test", HEAD)), "the build of HEAD failed with exit code 4: sh install.sh");
});

test.run();
