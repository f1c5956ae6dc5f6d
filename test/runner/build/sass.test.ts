// Blame and coverage for CSS that is compiled from Sass.
import { compile } from "sass";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeCause } from "../../../harness/analysis/blame/cause.ts";
import { acceptShots } from "../../../harness/runner/results/accept.ts";
import { configText, Project, windowUi } from "../../support/project.ts";

const CSS = "gtk-3.0/gtk.css";
const BASE = {
  "themeshot.config.ts": configText({ specimens: false }),
  "scenes/a.ui": windowUi(20, 20).replace("<interface>", '<interface><requires lib="gtk+" version="3.20"/>'),
};
const SASS = {
  "sass/_colors.scss": "$base: #808080;\n$edge: darken($base, 20%);\n$unused: red;\n",
  "sass/_drawing.scss": "@mixin frame($width) {\n  border: $width solid $edge;\n}\n",
  "sass/gtk.scss": `@import "colors", "drawing";
label {
  @include frame(7px);
}
window {
  background-color: $base;
  @include frame(2px);
}
`,
};

function build(project) {
  const { css } = compile(project.path("sass/gtk.scss"), { logger: { warn() {} }, style: "compressed" });
  project.write(CSS, css.replaceAll("}", "}\n"));
}

async function recorded() {
  const project = new Project(SASS, BASE);
  build(project);
  await project.run("update");
  return project;
}

function replace(project, file, before, after) {
  assert.ok(project.read(file).includes(before));
  project.write(file, project.read(file).toString().replace(before, after));
  if (file.endsWith(".scss")) build(project);
}

const causesOf = async (project, flags) =>
  (await project.run("test", flags)).shots.flatMap(({ causes }) => causes.map(describeCause));
const placesOf = async (project, flags) => (await causesOf(project, flags)).map((cause) => cause.split(" ")[0]);

test("an edited variable is one cause, with its old value, also after lines have moved", async () => {
  const project = await recorded();
  replace(project, "sass/_colors.scss", "$base: #808080", "// Greys\n\n$base: #909090");
  assert.equal(await causesOf(project), ["sass/_colors.scss:3 $base #808080 → #909090"]);
});

test("a line of a mixin is blamed, and not an edit that it does not depend on", async () => {
  const project = await recorded();
  replace(project, "sass/_colors.scss", "red", "blue");
  replace(project, "sass/_drawing.scss", "$edge", "#ff0000");
  assert.equal(await placesOf(project), ["sass/_drawing.scss:2"]);
});

test("of two edited includes, the one in the shot's rule is blamed", async () => {
  const project = await recorded();
  replace(project, "sass/gtk.scss", "7px", "8px");
  replace(project, "sass/gtk.scss", "2px", "3px");
  assert.equal(await placesOf(project), ["sass/gtk.scss:7"]);
});

test("an include that now gives other properties is still one cause", async () => {
  const project = new Project({ ...SASS, "sass/_fill.scss": "@mixin fill { background-image: image(red); }" }, BASE);
  replace(project, "sass/gtk.scss", '"drawing"', '"drawing", "fill"');
  await project.run("update");
  replace(project, "sass/gtk.scss", "frame(2px)", "fill");
  assert.equal(await placesOf(project), ["sass/gtk.scss:7"]);
});

test("accept renews the record, and baselines without one get the declaration's line", async () => {
  const project = await recorded();
  replace(project, "sass/_colors.scss", "20%", "30%");
  const { out, baselines } = await project.settings();
  await project.run();
  acceptShots(out, baselines, [], project.root);
  replace(project, "sass/_colors.scss", "#808080", "#a0a0a0");
  assert.equal(await placesOf(project), ["sass/_colors.scss:1"]);
  project.remove("baselines/sass-lines.txt");
  assert.equal((await placesOf(project)).sort(), ["sass/_drawing.scss:2", "sass/gtk.scss:6"]);
});

test("--against finds the variable without a record", async () => {
  const project = new Project(SASS, BASE);
  build(project);
  project.git("init", "-q");
  project.git("add", ".");
  project.git("commit", "-qm", "first");
  replace(project, "sass/_colors.scss", "20%", "30%");
  const expected = "sass/_colors.scss:2 $edge darken($base, 20%) → darken($base, 30%)";
  assert.equal(await causesOf(project, { against: "HEAD" }), [expected]);
});

test("compiled CSS that is edited by hand keeps its own line", async () => {
  const project = await recorded();
  replace(project, CSS, "background-color:gray", "background-color:red");
  assert.equal(await placesOf(project), [`${CSS}:2`]);
});

test("in plain CSS, a @define-color is the one cause of all that reads it", async () => {
  const css = "@define-color base #808080;\n@define-color edge shade(@base, 0.5);\n";
  const project = await Project.recorded(
    { [CSS]: `${css}window { background: @base; border: 2px solid @edge; }` },
    BASE,
  );
  replace(project, CSS, "#808080", "#909090");
  assert.equal(await placesOf(project), [`${CSS}:1`]);
});

test.run();
