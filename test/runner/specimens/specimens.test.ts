import { test } from "uvu";
import * as assert from "uvu/assert";
import { planRun } from "../../../harness/runner/plan/plan.ts";
import { acceptShots } from "../../../harness/runner/results/accept.ts";
import { mergeResults } from "../../../harness/runner/results/merge.ts";
import { hasFailed } from "../../../harness/runner/results/results.ts";
import { commitAll, edit } from "../../support/built.ts";
import { configText, dotPng, failureOf, GTKRC, Project, statuses, windowUi } from "../../support/project.ts";

const DOCK_RULE = 'widget_class "*HerbariumPanel*" style "dock"\n';
const MISS_RULE = 'widget "SketchWindow.*.search-no-match" style "miss"\n';
const THEME = `style "dock" { bg[NORMAL] = "#303840" }
style "miss" { base[NORMAL] = "#f0b0b0" }
style "chat" { text[NORMAL] = "#204020"  ChatSpellEntry::wave = 3 }
style "idle" { bg[NORMAL] = "#111111" }
${DOCK_RULE}${MISS_RULE}class "ChatSpellEntry" style "chat"
`;
const SHEETS = ["theme/specimens-other", "theme/specimens-panels", "theme/specimens-rules", "theme/specimens-values"];

function projectOf(gtkrc = THEME, files = {}) {
  const project = new Project(
    { [GTKRC]: gtkrc, "scenes/a.ui": windowUi(), ".gitignore": "themeshot-results\n", ...files },
    {},
  );
  project.specimens = true;
  return project;
}

async function recorded(gtkrc, files) {
  const project = projectOf(gtkrc, files);
  await project.run("update");
  return project;
}

/** Each shot that did not pass, with its first cause. */
function failures({ shots }) {
  const describe = ({ name, status, causes: [cause] }) =>
    [name.slice("theme/specimens-".length), status, cause?.kind, cause?.line, cause?.property].join(" ");
  return shots.filter(({ status }) => status !== "passed").map(describe);
}

const names = ({ shots }) => shots.map(({ name }) => name);

test("an unchanged run renders nothing, and neither a dead line nor a new order fails it", async () => {
  const project = await recorded();
  const run = await project.run();
  assert.equal([names(run), failures(run), run.rendered], [["theme/a", ...SHEETS], [], 0]);
  edit(project, GTKRC, "#111111", "#222222");
  edit(project, GTKRC, DOCK_RULE + MISS_RULE, MISS_RULE + DOCK_RULE);
  assert.equal(failures(await project.run()), []);
});

test("a changed value is blamed on its line, in a picture or on the sheet of values", async () => {
  const project = await recorded();
  edit(project, GTKRC, "#f0b0b0", "#f0b0b1");
  edit(project, GTKRC, "wave = 3", "wave = 4");
  assert.equal(failures(await project.run()), [
    "other changed changed 2 base[NORMAL]",
    "rules changed changed 3 ChatSpellEntry::wave",
    "values changed changed 3 ChatSpellEntry::wave",
  ]);
});

test("a value that a scene reads and does not show is blamed on its line", async () => {
  const bar = `<interface><object class="GtkWindow" id="window"><child><object class="GtkHScrollbar" id="bar">
    <property name="visible">True</property></object></child></object></interface>`;
  const gtkrc = `style "bar" {
    GtkScrollbar::stepper-size = 0
    GtkScrollbar::has-forward-stepper = 1
  }
  class "GtkScrollbar" style "bar"`;
  const project = await recorded(gtkrc, { "scenes/a.ui": bar });
  edit(project, GTKRC, "stepper = 1", "stepper = 0");
  assert.equal(failures(await project.run()), ["rules changed changed 3 GtkScrollbar::has-forward-stepper"]);
});

test("an icon size that no scene shows is on the sheet, though a scene reads the setting", async () => {
  const stock = `<interface><object class="GtkWindow" id="window"><child><object class="GtkImage" id="image">
    <property name="visible">True</property><property name="stock">gtk-new</property></object></child></object></interface>`;
  const project = await recorded(`gtk-icon-sizes = "gtk-button=20,20:sketch=14,14"\n${THEME}`, {
    "scenes/a.ui": stock,
  });
  edit(project, GTKRC, "14,14", "15,15");
  assert.equal(failures(await project.run()), ["values changed changed 1 gtk-icon-sizes"]);
});

test("a removed rule is a change, until accept or update lets its specimen go", async () => {
  const fresh = await recorded(THEME.replace(DOCK_RULE + MISS_RULE, ""));
  for (const how of ["accept", "update"]) {
    const project = await recorded();
    edit(project, GTKRC, DOCK_RULE + MISS_RULE, "");
    await project.command(how === "update" ? ["update", "--workers", "2"] : ["test"]);
    assert.equal(failures(JSON.parse(project.read("themeshot-results/results.json"))), [
      'other changed removed 2 widget "SketchWindow.*.search-no-match"',
      'panels changed removed 1 widget_class "*HerbariumPanel*"',
      'rules changed removed 2 widget "SketchWindow.*.search-no-match"',
    ]);
    if (how === "accept") {
      mergeResults([project.path("themeshot-results")], project.path("merged"));
      assert.equal(acceptShots(project.path("merged"), project.path("baselines")).removed, [SHEETS[1]]);
    }
    assert.equal(project.contents("baselines"), fresh.contents("baselines"), how);
  }
});

test("a rule that moves below a rival, or a block above one, is blamed though no picture holds their widget", async () => {
  const buttons = 'widget_class "*<GtkSpinButton>" style "idle"\n';
  const blocks = ["state = PRELIGHT", 'detail = "wave"'].map(
    (condition, index) => `image { function = BOX  ${condition}  file = "${index}.png" }\n`,
  );
  const chart = `style "chart" { engine "pixmap" {\n${blocks.join("")}} }\nclass "Chart" style "chart"\n`;
  const images = { "theme/gtk-2.0/0.png": dotPng(9, 9, 9), "theme/gtk-2.0/1.png": dotPng(0, 0, 9) };
  const project = await recorded(THEME.replace(DOCK_RULE, buttons + DOCK_RULE) + chart, images);
  edit(project, GTKRC, buttons + DOCK_RULE, DOCK_RULE + buttons);
  assert.equal(failures(await project.run()), ['rules changed reordered 6 widget_class "*<GtkSpinButton>"']);
  await project.run("update");
  edit(project, GTKRC, blocks.join(""), blocks.toReversed().join(""));
  assert.equal(failures(await project.run()), ["rules changed reordered 10 image"]);
});

test("an edit for an engine that is not drawn, or to an application's own signal, is blamed on its line", async () => {
  const gtkrc = `gtk-color-scheme = "ink:#102030"
style "nova" { engine "nova" {
  curvature = 3.0
  glow = shade (1.1, @ink)
  fill { style = FLAT }  edge { style = FLAT }
} }
widget_class "*<GtkMenuBar>*" style "nova"
binding "keys" { bind "<alt>x" { "sketch" ("pen") } }
class "Canvas" binding "keys"`;
  const project = await recorded(gtkrc);
  for (const [before, after, ...expected] of [
    ["3.0", "3.00"],
    ["3.0", "4.0", "rules changed changed 3 curvature"],
    ["  curvature = 3.0\n", "", "rules changed removed 2 curvature"],
    ["#102030", "#102031", "rules changed changed 1 ink"],
    ["edge { style = FLAT", "edge { style = ROUND", "rules changed changed 5 style (2)"],
    ['engine "nova"', 'engine "vega"', "rules changed changed 2 engine"],
    ['"pen"', '"brush"', 'values changed changed 8 bind "<alt>x"'],
  ]) {
    project.write(GTKRC, gtkrc.replace(before, after));
    assert.equal(failures(await project.run()), expected, `${before} → ${after}`);
  }
});

test("a mistyped rule is named where it stands", async () => {
  const project = await recorded();
  edit(project, GTKRC, "HerbariumPanel", "HerbariumPanle");
  assert.equal(failures(await project.run()), [
    'other changed added 5 widget_class "*HerbariumPanle*"',
    'panels changed changed 5 style "dock"',
    'rules changed changed 5 style "dock"',
  ]);
});

test("a theme's first rule fails, though it had no specimen before", async () => {
  const project = await recorded('style "dock" { bg[NORMAL] = "#303840" }\nclass "GtkWindow" style "dock"\n');
  project.write(GTKRC, project.read(GTKRC) + DOCK_RULE);
  const run = await project.run();
  assert.equal(
    [hasFailed(run), failures(run)],
    [
      true,
      ['panels new added 3 widget_class "*HerbariumPanel*"', 'rules changed added 3 widget_class "*HerbariumPanel*"'],
    ],
  );
});

test("--against draws the specimens of both revisions", async () => {
  const project = commitAll(projectOf());
  assert.equal(failures(await project.run("test", { against: "HEAD" })), []);
  edit(project, GTKRC, DOCK_RULE, 'class "GimpRuler" style "idle"\n');
  assert.equal(failures(await project.run("test", { against: "HEAD" })), [
    'graphics changed added 5 class "GimpRuler"',
    'panels changed removed 5 widget_class "*HerbariumPanel*"',
    'rules changed removed 5 widget_class "*HerbariumPanel*"',
  ]);
});

test("baselines from before specimens pass with one notice, and any one sheet ends that", async () => {
  const project = await recorded();
  for (const ending of ["png", "txt"])
    for (const name of SHEETS.slice(1)) project.remove(`baselines/${name}.${ending}`);
  assert.ok(hasFailed(await project.run()));
  for (const ending of ["png", "txt"]) project.remove(`baselines/${SHEETS[0]}.${ending}`);
  const run = await project.run();
  assert.equal([statuses(run), run.diagnostics.map(({ rule }) => rule)], [{ "theme/a": "passed" }, ["not-recorded"]]);
});

test("filters, shards, variants, --scenes and the config choose among the sheets", async () => {
  const config = { variants: { rtl: { direction: "rtl" } } };
  const project = await recorded(THEME, { "themeshot.config.ts": configText(config) });
  const taken = async (flags) => names(await project.run("test", flags));
  assert.equal(await taken({ filter: ["panels"] }), [SHEETS[1], `${SHEETS[1]}@rtl`]);
  assert.match(await failureOf(() => taken({ filter: ["nothing"] })), "no shot matches");
  const all = await taken();
  assert.equal(
    [...(await taken({ shard: { index: 1, count: 2 } })), ...(await taken({ shard: { index: 2, count: 2 } }))],
    all,
  );
  assert.equal(await taken({ scenes: ["scenes"] }), ["theme/a", "theme/a@rtl"]);
  project.write("themeshot.config.ts", configText({ ...config, specimens: false }));
  assert.equal(Object.values(statuses(await project.run())), ["passed", "passed", ...Array(8).fill("obsolete")]);
});

test("a run of another toolkit's part leaves the sheets alone", async () => {
  const project = await recorded(THEME, {
    "gtk-3.0/gtk.css": "",
    "themeshot.config.ts": configText({ themes: [GTKRC] }),
  });
  const { isObsolete } = await planRun(await project.settings({ theme: ["gtk-3.0/gtk.css"] }));
  assert.equal([...SHEETS, "theme/gone"].filter(isObsolete), ["theme/gone"]);
});

test("too many rules are refused, with the cure", async () => {
  const rules = Array.from({ length: 2001 }, (_, index) => `class "App${index}" style "idle"\n`);
  const { shots } = await projectOf(THEME + rules.join("")).run("update");
  assert.match(shots.at(-1).error, /^2004 rules .* the limit is 2000. Set "specimens: false"/);
});

test.run();
