import { test } from "uvu";
import * as assert from "uvu/assert";
import { findThemes } from "../../harness/runner/plan/themes.ts";
import { commitAll } from "../support/built.ts";
import { configText, failureOf, GTKRC, Project, statuses, themeText, windowUi } from "../support/project.ts";

const inFolders = (...folders) => Object.fromEntries(folders.map((folder) => [`${folder}/${GTKRC}`, themeText()]));
const themesOf = async (project, flags) => findThemes(await project.settings(flags));
const names = async (files, flags) => (await themesOf(new Project(files, {}), flags)).map(({ name }) => name);

test("themes at any depth have their folders' names", async () => {
  assert.equal(await names(inFolders("Theme/Old", "files/usr/share/themes/Test", "light", "src/Whole")), [
    "Old",
    "Test",
    "light",
    "Whole",
  ]);
});

test("folders of one name are told apart, and a theme in the usual place keeps its own", async () => {
  assert.equal(await names(inFolders("themes/Dark", "flat/dark", "a/round/Blue", "b/round/Blue")), [
    "Dark",
    "a-round-Blue",
    "b-round-Blue",
    "flat-dark",
  ]);
});

test("other people's files, test data, templates and pieces are no themes", async () => {
  const files = {
    ...inFolders(
      "Real",
      "node_modules/x",
      "baselines/x",
      "tests/data/x",
      "a/fixtures/x",
      ".cache/x",
      "build/x",
      "template",
      "src",
      "common",
      "Extras/override",
    ),
    "Real/xfce-notify-4.0/gtkrc": "",
    "parts/gtk-2.0/dark/gtkrc": "",
    [`Filled/${GTKRC}`]: themeText("@BG@"),
  };
  assert.equal(await names(files), ["Real"]);
  assert.match(await failureOf(names(inFolders("src"))), 'give the command that installs them as "build"');
});

test("nor is what git ignores", async () => {
  const project = commitAll(new Project({ ...inFolders("Real", "usr/share/themes/Made"), ".gitignore": "/usr\n" }, {}));
  assert.equal(
    (await themesOf(project)).map(({ name }) => name),
    ["Real"],
  );
});

test("a flag picks one by its name", async () => {
  assert.equal(await names(inFolders("a/One", "a/Two"), { theme: ["Two"] }), ["Two"]);
});

test("a theme that is only now found is left out until it is recorded", async () => {
  const base = { "scenes/a.ui": windowUi(), "themeshot.config.ts": configText({ specimens: false }) };
  const project = await Project.recorded({ [GTKRC]: themeText() }, base);
  project.write(`variants/Dark/${GTKRC}`, "not a gtkrc {");
  const run = await project.run();
  assert.equal([statuses(run), run.diagnostics.map(({ rule }) => rule)], [{ "theme/a": "passed" }, ["not-recorded"]]);

  // The first release found nothing here, so a new theme is the user's.
  const deep = await Project.recorded(inFolders("a/One"), base);
  deep.write(`a/Two/${GTKRC}`, themeText());
  assert.equal(statuses(await deep.run()), { "One/a": "passed", "Two/a": "new" });
});

test.run();
