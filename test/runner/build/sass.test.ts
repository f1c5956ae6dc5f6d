// Blame and coverage for CSS that is compiled from Sass.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "sass";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeCause } from "../../../harness/analysis/blame/cause.ts";
import { formatLcov } from "../../../harness/analysis/coverage/lcov.ts";
import { hashOf } from "../../../harness/base/files/hash.ts";
import { measureCoverage } from "../../../harness/runner/coverage.ts";
import { acceptShots, noteSources } from "../../../harness/runner/results/accept.ts";
import { configText, GTKRC, NO_SPECIMENS, Project, themeText, windowUi } from "../../support/project.ts";
import { folderWith } from "../../support/render.ts";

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
  await noteSources(out, baselines, project.root, acceptShots(out, baselines));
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

const errorsOf = async (project, ...args) =>
  (await project.run(...args)).diagnostics
    .filter(({ rule }) => rule === "stale-css")
    .map(({ severity, file, line }) => `${severity} ${file}:${line}`);

function editUncompiled(project, file, before, after) {
  project.write(file, project.read(file).toString().replace(before, after));
}

test("Sass that was edited and not compiled fails, also after an update, until it is compiled", async () => {
  const project = await recorded();
  editUncompiled(project, "sass/_colors.scss", "#808080", "#818181");
  for (const command of ["test", "test", "update", "test"]) {
    assert.equal(await errorsOf(project, command), ["error sass/_colors.scss:1"]);
  }
  build(project);
  assert.equal(await errorsOf(project), []);
  assert.equal(await placesOf(project), ["sass/_colors.scss:1"]);
});

test("so does a line that was added or deleted, also where the build only copies the CSS", async () => {
  const project = await recorded();
  const flags = { build: 'cp -R gtk-3.0 "$THEMESHOT_DEST"' };
  editUncompiled(project, "sass/gtk.scss", "  background-color: $base;\n", "");
  assert.equal(await errorsOf(project, "test", flags), ["error sass/gtk.scss:6"]);
  project.write("sass/gtk.scss", `${SASS["sass/gtk.scss"]}entry {\n  color: red;\n}\n`);
  assert.equal(await errorsOf(project, "test", flags), ["error sass/gtk.scss:10"]);
});

test("a variant that was not compiled is stale although another one was, and accept does not hide that", async () => {
  const project = new Project({ ...SASS, "sass/gtk-dark.scss": '@import "gtk";\nentry { color: white; }' }, BASE);
  build(project);
  project.write("gtk-3.0/gtk-dark.css", `${project.read(CSS)}entry{color:#fff}`);
  await project.run("update");
  replace(project, "sass/_colors.scss", "#808080", "#909090");
  assert.equal(await errorsOf(project), ["error sass/_colors.scss:1"]);
  const { out, baselines } = await project.settings();
  await noteSources(out, baselines, project.root, acceptShots(out, baselines));
  assert.equal(await errorsOf(project), ["error sass/_colors.scss:1"]);
});

test("lcov counts the lines of Sass, and a mixin's line if any shot uses it", async () => {
  const project = new Project(SASS, BASE);
  replace(project, "sass/gtk.scss", "label {", "label {\n  color: red;");
  const lcov = formatLcov(await measureCoverage(await project.settings()));
  const records = lcov.match(/(?<=^SF:.*)[^/\n]+$|^DA:.*/gm);
  assert.equal(records, ["_drawing.scss", "DA:2,1", "gtk.scss", "DA:3,0", "DA:7,1"]);
});

test("the compiler is loaded only for Sass that has changed, and none of this code for GTK 2", async () => {
  const loadedBy = async (project) => {
    const folder = folderWith({});
    await project.command(["test", "--no-cache"], { env: { NODE_V8_COVERAGE: folder } });
    const scripts = readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")).result);
    const paths = scripts.filter(({ url }) => url.startsWith("file:")).map(({ url }) => fileURLToPath(url));
    const isOwn = (path) => /[/\\]dist[/\\]/.test(path) && !path.includes("node_modules");
    return {
      compiler: paths.some((path) => path.endsWith("sass.dart.js")),
      code: paths
        .filter(isOwn)
        .some((path) => readFileSync(path, "utf8").includes("// harness/analysis/sources/sass/")),
    };
  };
  const gtk2 = await Project.recorded(NO_SPECIMENS);
  gtk2.write(GTKRC, themeText("#909090"));
  assert.equal(await loadedBy(gtk2), { compiler: false, code: false });
  assert.equal(await loadedBy(await recorded()), { compiler: false, code: true });
});

test("an edit that compiles to the same CSS is not stale, nor is CSS that was out of step before", async () => {
  const project = await recorded();
  replace(project, CSS, "7px", "9px");
  editUncompiled(project, "sass/_colors.scss", "#808080;", "gray; // A comment");
  editUncompiled(project, "sass/_colors.scss", "red", "blue");
  assert.equal(await errorsOf(project), []);
});

test("without a record or a build, --against only warns of stale CSS", async () => {
  const project = new Project(SASS, BASE);
  build(project);
  project.git("init", "-q");
  project.git("add", ".");
  project.git("commit", "-qm", "first");
  editUncompiled(project, "sass/_colors.scss", "20%", "30%");
  assert.equal(await errorsOf(project, "test", { against: "HEAD" }), ["warning sass/_colors.scss:2"]);
});

test("a deleted rule is one cause, where it stood", async () => {
  const project = await recorded();
  replace(project, "sass/gtk.scss", "  @include frame(2px);\n", "");
  assert.equal(await causesOf(project), ["sass/gtk.scss:7 @include frame(2px) (removed)"]);
  replace(project, "sass/gtk.scss", "window {\n  background-color: $base;\n}\n", "");
  assert.equal([...new Set(await placesOf(project))], ["sass/gtk.scss:5"]);
});

test("without a record, a deleted rule is named in the CSS, and not on some line of the Sass", async () => {
  const project = await recorded();
  project.remove("baselines/sass-lines.txt");
  replace(project, "sass/gtk.scss", "window {", "nothing-like-it-by-a-long-way-at-all {\n  margin: 0;\n}\n%unused {");
  assert.equal([...new Set(await placesOf(project))], [`${CSS}:1`]);
});

test("Sass that the build copies and fills in is blamed in the project, and only that is recorded", async () => {
  const { "sass/_colors.scss": colors, ...others } = SASS;
  const script = `import fs from "node:fs";
const dest = process.env.THEMESHOT_DEST;
fs.cpSync("sass", dest + "/sass", { recursive: true });
fs.writeFileSync(dest + "/sass/_colors.scss", fs.readFileSync("_colors.scss.in", "utf8").replace("@RED@", "red"));
fs.cpSync("made", dest + "/gtk-3.0", { recursive: true });`;
  const template = colors.replace("red", "@RED@");
  const project = new Project({ ...others, "_colors.scss.in": template, "build.mjs": script }, BASE);
  const flags = { build: "node build.mjs" };
  const make = (base, edge) =>
    project.write(
      "made/gtk.css",
      `label { border: 7px solid ${edge}; }\nwindow {\nbackground-color: ${base};\nborder: 2px solid ${edge}; }`,
    );
  make("#808080", "#4d4d4d");
  await project.run("update", flags);
  assert.not.match(project.read("baselines/sass-lines.txt").toString(), "file sass/_colors");
  project.write("_colors.scss.in", template.replace("#808080", "#909090"));
  make("#909090", "#5d5d5d");
  assert.equal(await causesOf(project, flags), ["_colors.scss.in:1 $base #808080 → #909090"]);
});

test("a record of version 1 still gives the variable, and update renews it", async () => {
  const project = await recorded();
  const marks = (line) => (line.startsWith("$") ? `\n${line}\n` : hashOf(line.trim()).slice(0, 5));
  const files = Object.entries(SASS).map(([name, text]) => `file ${name}\n${text.split("\n").map(marks).join("")}\n`);
  project.write("baselines/sass-lines.txt", `themeshot sass lines 1\n\n${files.join("\n")}`);
  replace(project, "sass/_colors.scss", "#808080", "#909090");
  assert.equal(await causesOf(project), ["sass/_colors.scss:1 $base #808080 → #909090"]);
  await project.run("update");
  assert.match(project.read("baselines/sass-lines.txt").toString(), /^themeshot sass lines 2\n/);
});

test.run();
