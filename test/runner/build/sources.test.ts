import { symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { groupByCause, placeOf } from "../../../harness/analysis/blame/cause.ts";
import { builtProject, edit, gtkrcOf, MAIN_RC } from "../../support/built.ts";
import { dotPng, Project, windowUi } from "../../support/project.ts";

const MAIN = "src/gtk-2.0/main.rc";

/** The place of each cause of the change, with its number of shots. */
async function blamed(project, change) {
  await project.run("update");
  change();
  const { shots } = await project.run();
  return groupByCause(shots).map(({ cause, shots }) => [placeOf(cause), shots.length]);
}

/** Each variant's gtkrc is what `command` prints. */
function generated(command, files) {
  const install = `set -e\nfor v in light dark; do\n  mkdir -p "$THEMESHOT_DEST/$v/gtk-2.0"\n  (${command}) > "$THEMESHOT_DEST/$v/gtk-2.0/gtkrc"\ndone\n`;
  return builtProject({ "install.sh": install, ...files });
}

const TEMPLATE = {
  "src/gtkrc.in":
    '## A note that the build drops.\n## And another.\nstyle "all" {\n  fg[NORMAL] = "@FG@"\n  bg[NORMAL] = "@BG@"\n}\nclass "GtkWidget" style "all"\n',
  "src/light.sh": "FG=#111111\nBG=#fafafa\n",
  "src/dark.sh": "FG=#f0f0f0\nBG=#202020\n",
};
const FILL = '. src/$v.sh; echo "# Generated"; sed -e "/^##/d" -e "s/@FG@/$FG/" -e "s/@BG@/$BG/" src/gtkrc.in';

test("a renamed copy", async () => {
  const project = builtProject();
  assert.equal(await blamed(project, () => edit(project, "src/gtk-2.0/gtkrc-dark", "#333333", "#444444")), [
    ["src/gtk-2.0/gtkrc-dark:1", 1],
  ]);
});

test("one edit is one cause, whatever it comes to in each variant", async () => {
  const project = builtProject();
  assert.equal(await blamed(project, () => edit(project, MAIN, "1.0", "0.5")), [[`${MAIN}:3`, 2]]);
});

test("the same without git, and in several threads", async () => {
  const project = builtProject();
  project.remove(".git");
  await project.run("update");
  edit(project, MAIN, "1.0", "0.5");
  const { stdout } = await project.command(["test", "--workers", "2"]);
  assert.match(stdout, /cause +src\/gtk-2.0\/main.rc:3 .*2 shots/);
});

test("a renamed image", async () => {
  const project = builtProject({ [MAIN]: MAIN_RC.replace(/bg\[.*/, 'bg_pixmap[NORMAL] = "assets/tile.png"') });
  await project.run("update");
  project.write("src/gtk-2.0/assets-dark/tile.png", dotPng(9, 9, 9));
  const [{ file, line, property }] = (await project.run()).shots[0].causes;
  assert.equal([file, line, property], [MAIN, 3, "src/gtk-2.0/assets-dark/tile.png"]);
});

test("a template's line, with the text that its author sees", async () => {
  const project = generated(FILL, TEMPLATE);
  assert.equal(await blamed(project, () => edit(project, "src/gtkrc.in", '"@BG@"', 'shade(0.5, "@BG@")')), [
    ["src/gtkrc.in:5", 2],
  ]);
  assert.is((await project.run()).shots[0].causes[0].source, 'bg[NORMAL] = shade(0.5, "@BG@")');
});

test("a value that is filled in is blamed where it is given, but another placeholder is not", async () => {
  const project = generated(FILL, TEMPLATE);
  assert.equal(await blamed(project, () => edit(project, "src/dark.sh", "#202020", "#303030")), [["src/dark.sh:2", 1]]);
  assert.equal(await blamed(project, () => edit(project, "src/gtkrc.in", "@BG@", "@FG@")), [["src/gtkrc.in:5", 2]]);
});

test("a template that comes to use a value is the one that was edited", async () => {
  const project = generated(FILL, { ...TEMPLATE, "src/gtkrc.in": TEMPLATE["src/gtkrc.in"].replace("@BG@", "#123456") });
  assert.equal(await blamed(project, () => edit(project, "src/gtkrc.in", "#123456", "@BG@")), [["src/gtkrc.in:5", 2]]);
});

test("files that are joined", async () => {
  const project = generated(`head -n 1 src/gtk-2.0/gtkrc-$v; cat src/more.rc ${MAIN}`, {
    "src/more.rc": 'style "other" {\n  xthickness = 3\n}\n',
  });
  assert.equal(await blamed(project, () => edit(project, MAIN, "1.0", "0.5")), [[`${MAIN}:3`, 2]]);
  assert.equal(await blamed(project, () => edit(project, "src/gtk-2.0/gtkrc-light", "#eeeeee", "#dddddd")), [
    ["src/gtk-2.0/gtkrc-light:1", 1],
  ]);
});

test("what the build writes into the project is no source", async () => {
  const build = `mkdir -p made/gtk-2.0 && sed 's/@.G@/#808080/' src/gtkrc.in > made/gtk-2.0/gtkrc && ln -s "$PWD/made" "$THEMESHOT_DEST/Made"`;
  const project = builtProject(TEMPLATE, { build });
  assert.equal(await blamed(project, () => edit(project, "src/gtkrc.in", '"@BG@"', '"#123456"')), [
    ["src/gtkrc.in:5", 1],
  ]);
});

test("a link, with no build", async () => {
  const files = {
    "scenes/a.ui": windowUi(),
    "shared/main.rc": MAIN_RC,
    "themes/A/gtk-2.0/gtkrc": gtkrcOf("#eeeeee"),
    "themes/B/gtk-2.0/gtkrc": gtkrcOf("#333333"),
  };
  const project = new Project(files, {});
  for (const theme of "AB") symlinkSync("../../../shared/main.rc", project.path(`themes/${theme}/gtk-2.0/main.rc`));
  assert.equal(
    (await blamed(project, () => edit(project, "shared/main.rc", "1.0", "0.5"))).map(([place]) => place),
    ["shared/main.rc:3"],
  );
});

test("of two equal files, the one beside the theme's other sources", async () => {
  const faulty = `${MAIN_RC}include "nowhere.rc"\n`;
  const files = {
    "one/gtk-2.0/gtkrc": gtkrcOf("#111111"),
    "one/gtk-2.0/main.rc": faulty,
    "two/gtk-2.0/gtkrc": gtkrcOf("#222222"),
    "two/gtk-2.0/main.rc": faulty,
  };
  const project = builtProject(files, { build: 'cp -r two "$THEMESHOT_DEST/Demo"' });
  assert.equal(
    (await project.run("update")).diagnostics.map(({ file }) => file),
    ["two/gtk-2.0/main.rc"],
  );
});

test("annotations, lint, coverage, explain and render name the source, once", async () => {
  const project = builtProject(
    { [MAIN]: `${MAIN_RC}include "nowhere.rc"\n` },
    { lint: { "missing-include": "error" } },
  );
  await project.run("update");
  edit(project, MAIN, "1.0", "0.5");
  const [tested, linted, covered, explained, rendered] = await Promise.all([
    project.command(["test"], { env: { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: "", GITHUB_STEP_SUMMARY: "" } }),
    project.command(["lint", "--no-render"]),
    project.command(["coverage", "--format", "lcov"]),
    project.command(["explain", "--theme", "Demo-dark", "--type", "GtkButton", "--value", "bg[NORMAL]", "--json"]),
    project.command(["render", "scenes/a.ui", "--theme", "Demo-dark", "--out", "drawn"]),
  ]);
  assert.equal(tested.stdout.match(/(?<=^::\w+ file=)[^,]+,line=\d+/gm).sort(), [`${MAIN},line=3`, `${MAIN},line=6`]);
  assert.equal(linted.stdout.match(/^\S+(?=: error: the include)/gm), [`${MAIN}:6:9`]);
  assert.equal(covered.stdout.match(/(?<=^SF:).*/gm), ["src/gtk-2.0/gtkrc-dark", "src/gtk-2.0/gtkrc-light", MAIN]);
  assert.match(covered.stdout, "DA:3,2");
  const { winner } = JSON.parse(explained.stdout).values[0];
  assert.equal([winner.file, winner.line, winner.uses[0].file], [MAIN, 3, "src/gtk-2.0/gtkrc-dark"]);
  assert.match(rendered.stderr, `${MAIN}:6:9: warning`);
});

test.run();
