import { test } from "uvu";
import * as assert from "uvu/assert";
import { describeCause, groupByCause } from "../../../../harness/analysis/blame/cause.ts";
import { isOnlyListed } from "../../../../harness/analysis/coverage/coverage.ts";
import { formatCoverage } from "../../../../harness/analysis/coverage/text.ts";
import { measureCoverage } from "../../../../harness/runner/coverage.ts";
import { edit } from "../../../support/built.ts";
import { Project, windowUi } from "../../../support/project.ts";
import { draw, renderer, sourceOf } from "./support.ts";

const CSS = "gtk-3.0/gtk.css";
const DARK = "gtk-3.0/gtk-dark.css";
const PANEL_RULE = "#XfcePanelWindow { border-radius: 3px; }\n";
const THEME = `@define-color wm_title #102030;
window { background-color: #808080; }
.nautilus-window .sidebar row:hover { color: #ffffff; }
${PANEL_RULE}.budgie-panel button:checked { -BudgiePanel-gap: 3; transition: all 1s; }
`;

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
    "rules changed changed 1",
    "values changed changed 1",
    "xfce changed changed 4",
  ]);
});

test("another spelling changes nothing, and a transition does", async () => {
  const project = await recorded();
  edit(project, CSS, "#ffffff", "white");
  edit(project, CSS, "1s", "2s");
  assert.equal(failures(await project.run()), ["rules changed changed 5", "values changed changed 5"]);
});

test("a rule that is removed or mistyped fails, until it is recorded", async () => {
  const project = await recorded();
  edit(project, CSS, PANEL_RULE, "");
  edit(project, CSS, ".sidebar", ".sidbar");
  const [mistyped, , removed] = failures(await project.run());
  assert.is(mistyped, "file-managers changed changed 3");
  assert.match(removed, /^xfce changed removed/);
  await project.run("update");
  assert.equal(failures(await project.run()), []);
});

test("the edit that the sheet of rules finds is the run's first cause, for a selector without a card too", async () => {
  const project = await recorded();
  const firstCause = async () => describeCause(groupByCause((await project.run()).shots)[0].cause);
  edit(project, CSS, "window {", "window, .a-long-name {");
  assert.is(await firstCause(), `${CSS}:2 .a-long-name selector (added)`);
  edit(project, CSS, "window, .a-long-name { background-color: #808080; }\n", "");
  assert.is(await firstCause(), `${CSS}:2 window selector (removed)`);
});

test("an edit to the dark sheet fails its own shots, and its removal fails the theme's", async () => {
  const project = new Project({ [CSS]: THEME, [DARK]: THEME, "scenes/a.ui": windowUi() }, {});
  project.specimens = true;
  await project.run("update");
  const causes = async () =>
    (await project.run()).shots.flatMap(({ name, causes }) => causes.map((cause) => `${name} ${describeCause(cause)}`));
  edit(project, DARK, "window {", "window, .a-long-name {");
  assert.equal(await causes(), [`theme-gtk-dark/gtk3.specimens-rules ${DARK}:2 .a-long-name selector (added)`]);
  project.remove(DARK);
  assert.equal(await causes(), [`theme/gtk3.specimens-rules ${CSS}:1 gtk-dark.css file (removed)`]);
});

test("sheets of an earlier edition are left out with a notice, until they are recorded anew", async () => {
  const project = await recorded();
  edit(project, "baselines/theme/gtk3.specimens-values.txt", "scene specimens-1.2", "scene specimens-1");
  project.remove("baselines/theme/gtk3.specimens-rules.png");
  project.remove("baselines/theme/gtk3.specimens-rules.txt");
  const { shots, diagnostics } = await project.run();
  assert.equal(
    [shots.map(({ name }) => name), diagnostics.map(({ rule }) => rule)],
    [["theme/gtk3.a"], ["not-recorded"]],
  );
  await project.run("update");
  edit(project, CSS, "1s", "2s");
  assert.equal(failures(await project.run()), ["rules changed changed 5", "values changed changed 5"]);
});

test("of a block's selectors, one under which the declaration wins is taken", async () => {
  const css = ".a, .b, .c { color: red } .a:dir(ltr) { color: blue }";
  const { sheets } = await renderer.findSpecimens(sourceOf(css), {}, ({ text }) => text === "blue");
  assert.equal(
    sheets.other.map(({ text }) => text),
    ["rule .b"],
  );
});

test("the cards do not depend on the order of a block's selectors", async () => {
  const cardsOf = async (list) =>
    (await renderer.findSpecimens(sourceOf(`${list} { color: red }`), {}, () => false)).sheets.other;
  for (const list of [".b, .x .y, .a", ".x .y, .a, .b"])
    assert.equal(
      (await cardsOf(list)).map(({ text }) => text),
      ["rule .a"],
    );
});

for (const [selector, path] of [
  [".dock scale slider:hover", "widget > scale > contents > trough > slider"],
  ["headerbar.selection-mode .pill > button:active", "headerbar > widget > button"],
  [".dock notebook > header.left tab:checked label", "widget > notebook > header > tabs > tab > label"],
  [".dock row:selected switch slider", "widget > list > row > switch > slider"],
  [".dock check:checked", "widget > checkbutton > check"],
  [".dock menuitem:hover radio", "widget > menu > menuitem > radio"],
  ["toolbar.osd button", "toolbar > toolitem > button"],
  ["popover.dock modelbutton check", "popover > modelbutton > check"],
  ["treeview.view header button", "treeview > header > button"],
  ["flowbox headerbar flowboxchild", "flowbox > flowboxchild > headerbar > flowboxchild"],
  ["entry.dock > stranger", "entry > stranger"],
]) {
  test(`draws ${selector} in ${path}`, async () => {
    const css = `${selector} { background-color: #123456; min-width: 9px; min-height: 9px }`;
    const shot = await draw(css, [`rule ${selector}`]);
    const readers = shot.elements().filter(({ reads }) => reads.some(({ origin }) => origin?.text === "#123456"));
    assert.is(readers[0].path, `window > ${path}`);
    assert.match(shot.svg, "#123456");
  });
}

test("a tree view has a row with text", async () => {
  assert.match((await draw("treeview.view { color: #123456 }", ["rule treeview.view"])).svg, '<g fill="#123456">');
});

test("a value that the picture does not need is listed under it", async () => {
  const shot = await draw("scale slider { color: red; min-width: 9px }", ["rule scale slider"]);
  const listed = shot.elements().flatMap(({ isListing, reads }) => (isListing ? reads : []));
  assert.equal(
    listed.map(({ key, text }) => `${key} ${text}`),
    ["color rgb(255,0,0)"],
  );
});

test("coverage tells the lines that are only listed from those that are drawn", async () => {
  const project = new Project({ [CSS]: THEME, "scenes/a.ui": windowUi() }, {});
  project.specimens = true;
  const coverage = await measureCoverage(await project.settings());
  const listed = [...coverage.files.values()].flat().filter(isOnlyListed);
  assert.equal(
    listed.map(({ origin }) => origin.property),
    ["wm_title", "border-radius", "-BudgiePanel-gap", "transition"],
  );
  assert.match(formatCoverage(coverage), /6 of 6 declarations.*\n {2}Of the declarations, 4 are only listed as text/);
});

test("texts from a damaged baseline do no harm", async () => {
  const shot = await draw("", ["rule <svg>{", "rule", `rule ${"a ".repeat(300)}`, "what"]);
  assert.equal([shot.diagnostics, shot.width], [[], 3 * 170]);
});

test.run();
