// A theme's GTK 2 and GTK 3 parts in one run.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { planRun } from "../../harness/runner/plan/plan.ts";
import { configText, GTKRC, Project, statuses, themeText, windowUi } from "../support/project.ts";

const CSS = "gtk-3.0/gtk.css";
const sheet = (color = "#808080") => `window {\n  background-color: ${color};\n}\n`;
const forGtk3 = (xml) => xml.replace("<interface>", '<interface><requires lib="gtk+" version="3.20"/>');
const config = (settings = {}) => ({ "themeshot.config.ts": configText({ specimens: false, ...settings }) });
const GTK2 = { ...config(), [GTKRC]: themeText(), "scenes/a.ui": windowUi() };
const GTK3 = { ...config(), [CSS]: sheet(), "scenes/new/a.ui": forGtk3(windowUi()) };

const names = async (files, flags) =>
  (await planRun(await new Project(files, {}).settings(flags))).shots.map(({ name }) => name);

test("scenes of one name in both toolkits are two shots", async () => {
  const { shots } = await new Project({ ...GTK2, ...GTK3 }, {}).run("update");
  assert.equal(shots.map(({ name, toolkit }) => `${name} ${toolkit}`).sort(), ["theme/a gtk2", "theme/gtk3.a gtk3"]);
});

test("a colour that changes by 1/255 fails, and its line is named", async () => {
  const project = await Project.recorded({ ...GTK2, ...GTK3 }, {});
  project.write(CSS, sheet("#808081"));
  const result = await project.run();
  assert.equal(statuses(result), { "theme/a": "passed", "theme/gtk3.a": "changed" });
  const [{ file, line }] = result.shots.flatMap(({ causes = [] }) => causes);
  assert.equal([file, line], [CSS, 2]);
});

test("a project that has only GTK 2's baselines still passes, with a notice", async () => {
  const project = await Project.recorded(GTK2, {});
  project.write(CSS, "not css {{");
  const result = await project.run();
  assert.equal(
    [statuses(result), result.diagnostics.map(({ rule }) => rule)],
    [{ "theme/a": "passed" }, ["not-recorded"]],
  );
});

test("a style sheet named alone leaves GTK 2's baselines be", async () => {
  const project = await Project.recorded({ ...GTK2, ...GTK3 }, {});
  assert.equal(statuses(await project.run("test", { theme: [CSS] })), { "theme/gtk3.a": "passed" });
});

test("the gallery stands in where no scene is for GTK 3, unless it is refused", async () => {
  const files = { ...GTK2, [CSS]: sheet() };
  assert.ok((await names(files)).includes("theme/gtk3.buttons"));
  assert.equal(await names({ ...files, ...config({ gallery: false }) }), ["theme/a"]);
});

test("a Glade file for no particular version follows a theme that has only GTK 3", async () => {
  assert.equal(await names({ ...config(), [CSS]: sheet(), "scenes/a.ui": windowUi() }), ["theme/gtk3.a"]);
});

test("the dark style sheet is a theme of its own, but not when one sheet is named", async () => {
  const files = { ...GTK3, "gtk-3.0/gtk-dark.css": "" };
  assert.equal(await names(files), ["theme/gtk3.a", "theme-gtk-dark/gtk3.a"]);
  assert.equal(await names(files, { theme: [CSS] }), ["theme/gtk3.a"]);
});

test("a variant applies to the toolkits that know its settings", async () => {
  const variants = { big: { dpi: 192 }, sharp: { scale: 2 }, rtl: { direction: "rtl" } };
  const all = await names({ ...GTK2, ...GTK3, ...config({ variants }) });
  assert.equal(all.filter((name) => name.includes("@")).sort(), [
    "theme/a@big",
    "theme/a@rtl",
    "theme/gtk3.a@rtl",
    "theme/gtk3.a@sharp",
  ]);
});

test("a scene that no longer loads keeps its baselines", async () => {
  const project = await Project.recorded({ ...GTK2, ...GTK3, "scenes/b.ui": forGtk3(windowUi()) }, {});
  project.write("scenes/b.ui", "<interface");
  assert.not.ok(Object.values(statuses(await project.run())).includes("obsolete"));
});

test("render draws a sheet with a syntax error, shows the place and exits with 1", async () => {
  const project = new Project({ ...GTK3, [CSS]: "window { colour: red; }" }, {});
  const { code, stderr } = await project.command([
    "render",
    "--theme",
    CSS,
    "--json",
    "--out",
    "out",
    "scenes/new/a.ui",
  ]);
  assert.is(code, 1);
  assert.match(stderr, /gtk\.css:1:\d+: error[\s\S]*colour: red[\s\S]*\^/);
  assert.equal(project.list("out"), ["a.json", "a.png", "a.svg"]);
});

test("render refuses a scene or a flag that is for the other toolkit", async () => {
  const project = new Project({ ...GTK2, ...GTK3 }, {});
  const failure = async (...args) =>
    (await project.command(["render", "--theme", GTKRC, "--out", "out", ...args])).stderr;
  assert.match(await failure("scenes/new/a.ui"), "this is a scene for GTK 3, and the theme has no gtk-3.0/gtk.css");
  assert.match(await failure("--scale", "2", "scenes/a.ui"), "--scale does not apply");
});

test.run();
