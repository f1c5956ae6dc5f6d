import { existsSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtProject, edit, MAIN_RC } from "../../support/built.ts";
import { configText, failureOf, Project, statuses, themeText } from "../../support/project.ts";

const BOTH = (status) => ({ "Demo-dark/a": status, "Demo-light/a": status });
const TILED = {
  "src/gtk-2.0/main.rc": MAIN_RC.replace("bg[NORMAL] = shade(1.0, @paper)", 'bg_pixmap[NORMAL] = "assets/tile.png"'),
};

test("built themes are recorded as they are when installed by hand", async () => {
  const project = builtProject(TILED);
  assert.equal(statuses(await project.run("update")), BOTH("new"));
  await project.run("update", {
    build: "THEMESHOT_DEST=by-hand sh install.sh",
    theme: ["by-hand/share/themes/Demo-dark"],
    baselines: "other",
  });
  assert.equal(project.contents("other/Demo-dark"), project.contents("baselines/Demo-dark"));
  assert.not.equal(project.read("baselines/Demo-dark/a.png"), project.read("baselines/Demo-light/a.png"));
});

test("an unchanged build passes from the cache, even if its files name their folder", async () => {
  const project = builtProject({ "src/gtk-2.0/extra.rc": 'include "nowhere.rc"\n' });
  const more = 'cp src/gtk-2.0/extra.rc "$to"; echo "include \\"$to/extra.rc\\"" >> "$to/gtkrc"\ndone';
  edit(project, "install.sh", "done", more);
  const first = await project.run("update");
  const second = await project.run();
  assert.equal([statuses(second), second.rendered], [BOTH("passed"), 0]);
  assert.equal(second.diagnostics, first.diagnostics);
  assert.equal(
    second.diagnostics.map(({ file, line }) => [file, line]),
    [["src/gtk-2.0/extra.rc", 1]],
  );
  edit(project, "src/gtk-2.0/gtkrc-dark", "#333333", "#333334");
  assert.is((await project.run()).rendered, 1);
});

test("nothing that is stored or printed names the build's folder", async () => {
  const project = builtProject();
  edit(
    project,
    "install.sh",
    "done",
    `printf 'style "x" { bg_pixmap[NORMAL] = "%s/no.png" }\\nclass "*" style "x"\\n' "$to" >> "$to/gtkrc"\ndone`,
  );
  const commands = [
    ["update"],
    ["lint", "--no-render"],
    ["coverage"],
    ["explain", "--theme", "Demo-dark", "--type", "GtkButton"],
  ];
  const printed = await Promise.all(commands.map((args) => project.command(args)));
  assert.match(printed[0].stderr, 'the image "<build>/share/themes/Demo-dark/gtk-2.0/no.png" is not found');
  const stored = ["baselines", "themeshot-results"].flatMap((folder) =>
    project.list(folder).map((name) => project.read(`${folder}/${name}`).toString()),
  );
  assert.not.match(JSON.stringify([printed, stored]), "themeshot-build-");
});

test("a failed build exits with 2 and its output, and touches no baseline", async () => {
  const project = builtProject();
  await project.run("update");
  const before = project.contents("baselines");
  edit(project, "src/gtk-2.0/gtkrc-dark", "#333333", "#000000");
  const build = "sh install.sh; echo first; echo second >&2; exit 3";
  const { code, stderr } = await project.command(["update", "--build", build]);
  assert.equal([code, stderr], [2, `error: the build failed with exit code 3: ${build}\n  | first\n  | second\n`]);
  assert.equal(project.contents("baselines"), before);
});

test("the folder is empty at first and gone at the end, and the command runs in the project's folder", async () => {
  const project = builtProject();
  const build = 'test -z "$(ls -A "$THEMESHOT_DEST")" && printf %s "$THEMESHOT_DEST" > where && sh install.sh';
  await project.run("update", { build, cwd: project.path("src"), config: "../themeshot.config.ts" });
  assert.not.ok(existsSync(project.read("where").toString()));
});

test("a build that installs no theme is an error", async () => {
  const project = new Project();
  assert.match(
    await failureOf(project.run("update", { build: "true" })),
    "left no theme in $THEMESHOT_DEST, which is empty",
  );
});

test("themes are picked among the built ones, and never in place of them", async () => {
  const project = builtProject({ "Unbuilt/gtk-2.0/gtkrc": themeText() });
  for (const theme of ["Demo-dark", "*-dark", "themes/Demo-dark/", "share/themes/Demo-dark/gtk-2.0/gtkrc"]) {
    assert.equal(statuses(await project.run("test", { theme: [theme] })), { "Demo-dark/a": "new" });
  }
  assert.is(
    await failureOf(project.run("test", { theme: ["Unbuilt"] })),
    'the build has no theme "Unbuilt"; it has Demo-dark, Demo-light',
  );
  assert.equal(statuses(await project.run("test", { theme: ["Unbuilt"], build: false })), { "Unbuilt/a": "new" });
  project.write(
    "themeshot.config.ts",
    configText({ build: "sh install.sh", specimens: false, themes: [{ path: "Demo-light", name: "Day" }] }),
  );
  assert.equal(statuses(await project.run()), { "Day/a": "new" });
});

test("a theme at the top of the folder is the project's own", async () => {
  const run = await new Project().run("test", { build: 'cp -r gtk-2.0 "$THEMESHOT_DEST"', filter: ["/a"] });
  assert.equal(statuses(run), { "theme/a": "new" });
});

test("built links may lead to the sources and to other built themes, but nowhere else", async () => {
  const project = builtProject();
  const other = new Project({ "secret.rc": "" });
  const linked = (more) =>
    `set -e; from=$PWD/src/gtk-2.0; cd "$THEMESHOT_DEST"; mkdir -p A/gtk-2.0 B/gtk-2.0
     ln -s "$from/gtkrc-light" A/gtk-2.0/gtkrc; cp "$from/main.rc" A/gtk-2.0
     cp "$from/gtkrc-dark" B/gtk-2.0/gtkrc; ${more}`;
  const build = linked("ln -s ../../A/gtk-2.0/main.rc B/gtk-2.0; ln -s . loop");
  assert.equal(statuses(await project.run("update", { build })), { "A/a": "new", "B/a": "new" });
  edit(project, "src/gtk-2.0/gtkrc-light", "#eeeeee", "#dddddd");
  const { shots } = await project.run("test", { build });
  assert.equal(
    shots.map(({ causes }) => causes[0]?.file),
    ["src/gtk-2.0/gtkrc-light", undefined],
  );
  const refused = await project.run("test", {
    build: linked(`ln -s ${other.path("secret.rc")} B/gtk-2.0/main.rc; ln -s ${other.root} C`),
  });
  for (const shot of refused.shots.slice(1)) assert.match(shot.error, "is not read: it is a link to a place outside");
  assert.is(refused.shots.length, 3);
});

test.run();
