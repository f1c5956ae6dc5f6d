import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Gtk3Renderer } from "../../../../harness/toolkits/gtk3/render/renderer.ts";
import { edit } from "../../../support/built.ts";
import { Project, windowUi } from "../../../support/project.ts";
import { folderWith } from "../../../support/render.ts";

const CSS = "gtk-3.0/gtk.css";
const PANEL_RULE = "#XfcePanelWindow { border-radius: 3px; }\n";
const THEME = `@define-color wm_title #102030;
window { background-color: #808080; }
.nautilus-window .sidebar row:hover { color: #ffffff; }
${PANEL_RULE}.budgie-panel button:checked { -BudgiePanel-gap: 3; transition: all 1s; }
`;

const renderer = await Gtk3Renderer.create();
const sourceOf = (css) => ({ css: join(folderWith({ "gtk.css": css }), "gtk.css") });
const draw = (css, specimens) =>
  renderer.render(sourceOf(css), { name: "sheet", file: "", objects: () => [], options: {}, specimens });

async function recorded() {
  const project = new Project({ [CSS]: THEME, "scenes/a.ui": windowUi() }, {});
  project.specimens = true;
  await project.run("update");
  return project;
}

/** Each shot that did not pass, with its first cause. */
function failures({ shots }) {
  const describe = ({ name, status, causes: [cause] }) =>
    [name.slice("theme/gtk3.specimens-".length), status, cause?.kind, cause?.line].join(" ").trim();
  return shots.filter(({ status }) => status !== "passed").map(describe);
}

test("an edit that no scene shows is blamed on its line, even if no box shows it", async () => {
  const project = await recorded();
  edit(project, CSS, "#102030", "#102031");
  edit(project, CSS, "#ffffff", "#fffffe");
  edit(project, CSS, "3px", "4px");
  assert.equal(failures(await project.run()), [
    "file-managers changed changed 3",
    "values changed changed 1",
    "xfce changed changed 4",
  ]);
});

test("another spelling and a dead line change nothing, and an application's property does", async () => {
  const project = await recorded();
  edit(project, CSS, "#ffffff", "white");
  edit(project, CSS, "1s", "2s");
  edit(project, CSS, "gap: 3", "gap: 4");
  assert.equal(failures(await project.run()), ["values changed changed 5"]);
});

test("a rule that is removed or mistyped fails, until it is recorded", async () => {
  const project = await recorded();
  edit(project, CSS, PANEL_RULE, "");
  edit(project, CSS, ".sidebar", ".sidbar");
  const [mistyped, removed] = failures(await project.run());
  assert.is(mistyped, "file-managers changed changed 3");
  assert.match(removed, /^xfce changed removed/);
  await project.run("update");
  assert.equal(failures(await project.run()), []);
});

test("of a block's selectors, one under which the declaration wins is taken", async () => {
  const css = ".a, .b, .c { color: red } .a:dir(ltr) { color: blue }";
  const { sheets } = await renderer.findSpecimens(sourceOf(css), {}, ({ text }) => text === "blue");
  assert.equal(
    sheets.other.map(({ text }) => text),
    ["rule .b"],
  );
});

test("a selector that ends in one of GTK's widgets gets the real one, with all its parts", async () => {
  const selector = ".dock scale slider:hover";
  const shot = await draw(`${selector} { background-color: #123456; min-width: 9px; min-height: 9px }`, [
    `rule ${selector}`,
  ]);
  const slider = shot.elements().find(({ type }) => type === "slider");
  assert.is(slider.path, "window > widget > scale > contents > trough > slider");
  assert.ok(slider.reads.some(({ origin }) => origin?.text === "#123456"));
});

test("texts from a damaged baseline do no harm", async () => {
  const shot = await draw("", ["rule <svg>{", "rule", `rule ${"a ".repeat(300)}`, "what"]);
  assert.equal([shot.diagnostics, shot.width], [[], 3 * 384]);
});

test.run();
