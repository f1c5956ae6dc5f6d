import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { parseTar } from "nanotar";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { initProject } from "../../../harness/app/init/init.ts";
import { installCommand } from "../../../harness/app/init/pipelines/setup.ts";
import { failureOf, GTKRC, Project, statuses, themeText } from "../../support/project.ts";

const CONFIG = "themeshot.config.ts";
const bare = (files = {}) => new Project(files, { [GTKRC]: themeText() });
const init = (project, flags = {}) => initProject({ root: project.root, ci: "none", ...flags });
const themesOf = async (project) => (await project.settings()).themes.map(({ path }) => path);

test("writes a project that runs", async () => {
  const project = bare();
  assert.is((await project.command(["init"])).code, 0);
  assert.equal(project.list("."), [
    ".github/workflows/themeshot.yml",
    ".gitignore",
    ".themeshot/themeshot.tgz",
    "Makefile",
    GTKRC,
    "scenes/hello.ts",
    CONFIG,
  ]);
  const run = await project.run("update", { filter: ["hello", "tooltip"] });
  assert.equal([statuses(run)["theme/hello"], statuses(run)["theme/tooltip"], run.diagnostics], ["new", "new", []]);
});

test("overwrites nothing, and says what to include", async () => {
  const own = ["Makefile", ".gitlab-ci.yml", "themeshot.config.js", "scenes/hello.ts", "package.json"];
  const content = (name) => (name.endsWith(".js") ? "export default {};" : "{}");
  const project = bare(Object.fromEntries(own.map((name) => [name, content(name)])));
  assert.equal((await init(project, { ci: undefined, package: "themeshot@1" })).slice(0, 8), [
    "kept   themeshot.config.js",
    "kept   scenes/hello.ts",
    "wrote  themeshot.mk",
    "wrote  .gitlab/themeshot.yml",
    "wrote  .gitignore",
    "",
    "Add to Makefile:  include themeshot.mk",
    "Add to .gitlab-ci.yml:  include: .gitlab/themeshot.yml",
  ]);
  assert.ok(own.every((name) => project.read(name).toString() === content(name)));
});

test("a second init changes nothing, but renews another version's package", async () => {
  const project = bare();
  await init(project, { ci: "gitlab" });
  const before = project.contents(".");
  project.write(".themeshot/themeshot.tgz", "older");
  await init(project, { ci: undefined });
  assert.equal(project.contents("."), before);
  assert.ok(".gitlab-ci.yml" in before);
  const packed = parseTar(gunzipSync(project.read(".themeshot/themeshot.tgz"))).map(({ name }) => name);
  for (const name of ["package.json", "dist/cli.js", "scenes/buttons.ts"])
    assert.ok(packed.includes(`package/${name}`));
});

test("keeps every --theme, and adds those of a second run", async () => {
  const names = ['src/My "Theme"', "src/B", "src/C"];
  const project = bare(Object.fromEntries(names.map((name) => [`${name}/${GTKRC}`, themeText()])));
  assert.is((await project.command(["init", "--ci", "none", "--theme", names[0], "--theme", names[1]])).code, 0);
  assert.equal(await themesOf(project), names.slice(0, 2));
  assert.is((await init(project, { theme: names.slice(1) }))[0], `edited ${CONFIG}`);
  assert.equal(await themesOf(project), names);
});

test("adds --theme and --build to a config that has neither", async () => {
  const project = bare({ [`src/B/${GTKRC}`]: themeText() });
  await init(project);
  await init(project, { theme: ["src/B"], build: `cp -R 'src' "$THEMESHOT_DEST"` });
  assert.equal(await themesOf(project), ["src/B"]);
  assert.match(project.read(CONFIG).toString(), String.raw`build: "cp -R 'src' \"$THEMESHOT_DEST\"",`);
});

test("says why it cannot add a theme to the owner's own list", async () => {
  const config = 'export default { themes: [{ path: ".", name: "Mine" }] };';
  const project = bare({ [`src/B/${GTKRC}`]: themeText(), [CONFIG]: config });
  const said = await init(project, { theme: ["src/B"] });
  assert.ok(
    said.includes(`--theme is not applied, since ${CONFIG} is not as init writes it. Put there:  themes: ["src/B"],`),
  );
  assert.is(project.read(CONFIG).toString(), config);
});

test("fails, and writes nothing, where there is no theme", async () => {
  const project = new Project({ "README.md": "" }, {});
  assert.is((await project.command(["init"])).code, 2);
  assert.match(await failureOf(init(project, { theme: ["./none"] })), "is not a gtkrc");
  assert.equal(project.list("."), ["README.md"]);
});

test("proposes the project's own build, and does not run it", async () => {
  const script = (more) => `#!/bin/sh\ntouch ran\n${more}`;
  const options =
    "option('colors', type: 'array', choices: ['a'])\noption(\n'parts', type: 'array', choices: ['gtk2', 'gtk3', 'gtk4'])";
  const meson = (more) => `meson setup "DEST/.build" --prefix "DEST"${more} && meson install -C "DEST/.build"`;
  for (const [files, command] of [
    [{ "meson.build": "" }, meson("")],
    [{ "meson.build": "", "meson_options.txt": options }, meson(" -Dparts=gtk2,gtk3")],
    [{ "install.sh": script("case $1 in --dest) ;; esac") }, './install.sh --dest "DEST"'],
    [{ "install.sh": script("[ -d ~/.themes ]") }, 'HOME="DEST" ./install.sh'],
    [{ "autogen.sh": script("") }, 'bash autogen.sh --prefix="DEST" && make install'],
    [{ Makefile: "all: pages\ninstall:\n\ttouch ran $(DESTDIR)/a\n" }, 'make && make install DESTDIR="DEST"'],
    [{ Makefile: "install:\n\ttouch ran $(DESTDIR)/a\n" }, 'make install DESTDIR="DEST"'],
    [{ Makefile: "all:\n\ttouch ran\nclean:\n\trm -rf usr\n" }, 'make && cp -R usr/. "DEST"'],
  ]) {
    const project = new Project(files, {});
    if ("install.sh" in files) chmodSync(project.path("install.sh"), 0o755);
    const line = `build: '${command.replaceAll('"DEST', () => '"$THEMESHOT_DEST')}',`;
    assert.is((await init(project)).at(-2), `  ${line}`);
    assert.ok(project.read(CONFIG).includes(`\n  // ${line}\n`));
    assert.not.ok(existsSync(project.path("ran")));
  }
});

test("git add takes neither node_modules nor results, whatever .gitignore said", async () => {
  for (const ignored of ["# node_modules, themeshot-results", "*.o", "node_modules\n!node_modules\n"]) {
    const project = bare({ ".gitignore": ignored, "node_modules/a/b.js": "", "themeshot-results/results.json": "" });
    project.git("init", "-q");
    await init(project);
    project.git("add", ".");
    assert.not.match(project.git("ls-files"), /node_modules|themeshot-results/);
    assert.ok(project.read(".gitignore").toString().startsWith(ignored));
  }
});

test("writes through no link", async () => {
  const project = bare({ elsewhere: "" });
  symlinkSync("elsewhere", project.path(".gitignore"));
  assert.match((await init(project)).join("\n"), "a .gitignore that is a link");
  assert.is(project.read("elsewhere").length, 0);
});

test("in a sub-folder, the workflow goes to the repository's root", async () => {
  const project = new Project({ [`art/my theme/${GTKRC}`]: themeText() }, {});
  project.git("init", "-q");
  const said = await initProject({ root: project.path("art/my theme") });
  assert.ok(said.includes("wrote  ../../.github/workflows/themeshot.yml"));
  assert.equal(project.list(".github"), ["workflows/themeshot.yml"]);
});

test("the pipeline's install names the package as current npm wants it", () => {
  const specs = [".themeshot/a.tgz", "themeshot@1", "git+https://example.org/a.git#v1", "https://example.org/a.tgz"];
  assert.equal(
    specs.map((spec) => installCommand(spec, "it's here").replace("npm install --global ", "")),
    [
      String.raw`'./it'\''s here/.themeshot/a.tgz'`,
      "themeshot@1",
      "--allow-git=all 'git+https://example.org/a.git#v1'",
      "--allow-remote=all https://example.org/a.tgz",
    ],
  );
});

test.run();
